import type { Args } from './args'
import { NIL, USERDATA } from './c-api'
import type { Machine } from './machine'
import type { Stack } from './stack'
import type { createTables } from './tables'
import { type LuaTable, type Native, type Pushable, SelfPushing } from './values'

/** A kind of userdata, each of which stands for a JavaScript object that Lua cannot see. */
export interface LuaClass<Subject> {
  /** The subject's userdata, which is the same one for as long as Lua keeps it. */
  wrap(subject: Subject): Pushable
  /** The subject of an argument, or `undefined` if that is not of this class. */
  test(position: number): Subject | undefined
  /** The same, but anything else is an error. */
  check(position: number): Subject
}

export interface ClassDefinition<Subject> {
  readonly methods?: Readonly<Record<string, Pushable>> | LuaTable
  /** An `__index` here takes the place of `methods`. */
  readonly metamethods?: Readonly<Record<string, Native>>
  /** Lua has let go of the userdata. It may run in the middle of any allocation, so it should only take note. */
  readonly collected?: (subject: Subject) => void
}

/** Returns the function that defines a class. */
export function createClasses(machine: Machine, stack: Stack, args: Args, tables: ReturnType<typeof createTables>) {
  const { api, running } = machine
  /** By address. */
  const living = tables.table()
  tables.setMetatable(living, { __mode: 'v' })

  return <Subject extends object>(name: string, definition: ClassDefinition<Subject>): LuaClass<Subject> => {
    const subjects = new Map<number, Subject>()
    const addresses = new Map<Subject, number>()

    function forget() {
      const address = api.lua_topointer(running.thread, 1)
      const subject = subjects.get(address)
      subjects.delete(address)
      if (!subject || addresses.get(subject) !== address) return
      addresses.delete(subject)
      definition.collected?.(subject)
    }

    const { methods, metamethods } = definition
    const metatable = tables.table({ __index: methods, ...metamethods, __gc: forget, __metatable: name })

    function push(subject: Subject) {
      const L = running.thread
      stack.reserve(4)
      stack.push(living)
      api.lua_rawgeti(L, -1, addresses.get(subject) ?? 0)
      if (api.lua_type(L, -1) === NIL) {
        api.lua_settop(L, -2)
        const address = api.lua_newuserdata(L, 1)
        subjects.set(address, subject)
        addresses.set(subject, address)
        stack.push(metatable)
        api.lua_setmetatable(L, -2)
        api.lua_pushvalue(L, -1)
        api.lua_rawseti(L, -3, address)
      }
      api.lua_remove(L, -2)
    }

    const test = (position: number) =>
      api.lua_type(running.thread, position) === USERDATA
        ? subjects.get(api.lua_topointer(running.thread, position))
        : undefined

    return {
      wrap: (subject) => new SelfPushing(() => push(subject)),
      test,
      check: (position) => test(position) ?? args.refuse(position, name),
    }
  }
}
