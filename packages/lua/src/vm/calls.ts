import { LuaError, messageOf } from './errors'
import type { Frames } from './frames'
import type { Machine } from './machine'
import type { Stack } from './stack'
import { type LuaFunction, type LuaValue, type Native, type Pushable, typeOf } from './values'
import type { Watchdog } from './watchdog'

const ALL_RESULTS = -1
const OUT_OF_MEMORY = 4
const NO_RESULTS: readonly LuaValue[] = []
const OWN_LINES = /^(\[silt\]:\d+: )+/
const HAS_LINE = /^.{1,300}?:\d+: /s

/** Calls functions, and throws a `LuaError` when Lua fails. */
export function createCalls(machine: Machine, stack: Stack, frames: Frames, watchdog: Watchdog, timeLimit: number) {
  const { api, running } = machine

  /** Runs where the error was raised, and so can tell the line of one that has none. */
  const locate: Native = (args) => {
    const value = running.accident === undefined || args.has(1) ? args.value(1) : messageOf(running.accident)
    running.accident = undefined
    const isText = typeof value === 'string' || typeof value === 'number'
    const message = isText ? String(value).replace(OWN_LINES, '') : `(error object is a ${typeOf(value)} value)`
    return HAS_LINE.test(message) ? message : frames.where() + message
  }

  function resultsAbove(handler: number) {
    const top = api.lua_gettop(running.thread)
    if (top === handler) return NO_RESULTS
    const results: LuaValue[] = []
    for (let index = handler + 1; index <= top; index++) results.push(stack.read(index))
    return results
  }

  function call(callee: LuaFunction, args: readonly Pushable[] = NO_RESULTS, seconds = timeLimit) {
    if (watchdog.isStopping()) throw new LuaError('The call around this one has been stopped.', 'outer')
    const L = running.thread
    const handler = api.lua_gettop(L) + 1
    try {
      stack.reserve(args.length + 6)
      stack.push(locate)
      stack.push(callee)
      for (let at = 0; at < args.length; at++) stack.push(args[at])
      watchdog.enter(seconds)
      const status = api.lua_pcall(L, args.length, ALL_RESULTS, handler)
      running.thread = L
      if (status === OUT_OF_MEMORY) watchdog.stopForMemory()
      const stopped = watchdog.leave()
      if (stopped || status !== 0) throw stopped ?? new LuaError(String(stack.read(-1)))
      return resultsAbove(handler)
    } finally {
      api.lua_settop(L, handler - 1)
    }
  }

  return { call }
}
