import { BOOLEAN, NIL, NUMBER, REGISTRY, STRING, typeName } from './c-api'
import type { Machine } from './machine'
import { toBytes, toText } from './text'
import { LuaReference, type LuaValue, type Native, type Pushable, SelfPushing } from './values'

export type Stack = ReturnType<typeof createStack>

/** Carries values between JavaScript and the stack of the running thread. */
export function createStack({ api, heap, running, lend }: Machine, keyOfNative: (native: Native) => number) {
  const held = new Map<number, WeakRef<LuaReference>>()
  /** A finalizer can run between any two calls, so the keys wait until the next reference is made. */
  const droppedKeys: number[] = []
  const finalizer = new FinalizationRegistry(({ address, key }: { address: number; key: number }) => {
    if (!held.get(address)?.deref()) held.delete(address)
    droppedKeys.push(key)
  })

  function reserve(slots: number) {
    if (!api.lua_checkstack(running.thread, slots)) throw new RangeError('stack overflow')
  }

  function referenceAt(index: number) {
    const L = running.thread
    const address = api.lua_topointer(L, index)
    const known = held.get(address)?.deref()
    if (known) return known
    reserve(2)
    for (const key of droppedKeys.splice(0)) api.luaL_unref(L, REGISTRY, key)
    api.lua_pushvalue(L, index)
    const reference = new LuaReference(typeName(api.lua_type(L, -1)), api.luaL_ref(L, REGISTRY))
    held.set(address, new WeakRef(reference))
    finalizer.register(reference, { address, key: reference.key })
    return reference
  }

  /** A view of a string in Lua's memory, which lasts until Lua next allocates. A number is turned into its text. */
  function viewAt(index: number) {
    const start = api.lua_tolstring(running.thread, index, 0)
    return heap.bytes.subarray(start, start + api.lua_objlen(running.thread, index))
  }

  function read(index: number): LuaValue {
    const tag = api.lua_type(running.thread, index)
    if (tag <= NIL) return undefined
    if (tag === NUMBER) return api.lua_tonumber(running.thread, index)
    if (tag === BOOLEAN) return api.lua_toboolean(running.thread, index) !== 0
    return tag === STRING ? toText(viewAt(index)) : referenceAt(index)
  }

  const pushBytes = (bytes: Uint8Array) => lend(bytes, (at) => api.lua_pushlstring(running.thread, at, bytes.length))

  function pushTable(content: object) {
    reserve(4)
    api.lua_createtable(running.thread, 0, 0)
    const entries = Array.isArray(content) ? content.map((item, at) => [at + 1, item]) : Object.entries(content)
    for (const [key, item] of entries) {
      push(key)
      push(item)
      api.lua_rawset(running.thread, -3)
    }
  }

  function push(value: Pushable) {
    const L = running.thread
    if (typeof value === 'number') api.lua_pushnumber(L, value)
    else if (value === undefined || value === null) api.lua_pushnil(L)
    else if (typeof value === 'boolean') api.lua_pushboolean(L, Number(value))
    else if (value instanceof LuaReference) api.lua_rawgeti(L, REGISTRY, value.key)
    else if (typeof value === 'string') pushBytes(toBytes(value))
    else if (typeof value === 'function') api.lua_rawgeti(L, REGISTRY, keyOfNative(value))
    else if (value instanceof Uint8Array) pushBytes(value)
    else if (value instanceof SelfPushing) value.push()
    else pushTable(value)
  }

  function pop() {
    const value = read(-1)
    api.lua_settop(running.thread, -2)
    return value
  }

  /** Lets go now, and not when JavaScript next collects its garbage. Such a reference is `false` to Lua from then on. */
  function release(isUnwanted: (reference: LuaReference) => boolean) {
    for (const [address, weak] of held) {
      const reference = weak.deref()
      if (!reference || !isUnwanted(reference)) continue
      held.delete(address)
      api.lua_pushboolean(running.thread, 0)
      api.lua_rawseti(running.thread, REGISTRY, reference.key)
    }
  }

  return { release, reserve, push, pop, read, viewAt }
}
