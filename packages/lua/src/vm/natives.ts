import type { Args } from './args'
import { FIRST_UPVALUE, REGISTRY, type Thread } from './c-api'
import { ArgumentError, LuaError, messageOf } from './errors'
import type { Frames } from './frames'
import { LONG_JUMP, type Machine } from './machine'
import type { Stack } from './stack'
import type { Native, Pushable } from './values'

/** Makes JavaScript functions callable from Lua. Returns the function that gives each its key in the registry. */
export function createNatives(machine: Machine, stack: Stack, args: Args, frames: Frames) {
  const { api, running } = machine
  const natives: Native[] = []
  const keys = new Map<Native, number>()

  function describe(error: unknown) {
    if (error instanceof LuaError) return error.message
    const where = frames.isCalledByLibrary() ? '' : frames.where()
    if (!(error instanceof ArgumentError)) return where + messageOf(error)
    const { name, isMethod } = frames.callee()
    const position = error.position - Number(isMethod)
    const fault = position === 0 ? `calling '${name}' on bad self` : `bad argument #${position} to '${name}'`
    return `${where}${fault} (${error.message})`
  }

  function pushResults(results: Pushable) {
    if (results === undefined) return 0
    if (!Array.isArray(results)) {
      stack.push(results)
      return 1
    }
    stack.reserve(results.length + 4)
    for (const result of results) stack.push(result)
    return results.length
  }

  function dispatch(thread: Thread) {
    const outer = running.thread
    running.thread = thread
    try {
      return pushResults(natives[api.lua_tointeger(thread, FIRST_UPVALUE)](args) as Pushable)
    } catch (error) {
      if (error === LONG_JUMP) throw error
      api.lua_settop(thread, 0)
      stack.push(describe(error))
      return api.lua_error(thread)
    } finally {
      running.thread = outer
    }
  }

  const dispatcher = machine.addressOf(dispatch, 1, true)

  return (native: Native) => {
    if (!keys.has(native)) {
      api.lua_pushnumber(running.thread, natives.push(native) - 1)
      api.lua_pushcclosure(running.thread, dispatcher, 1)
      keys.set(native, api.luaL_ref(running.thread, REGISTRY))
    }
    return keys.get(native) as number
  }
}
