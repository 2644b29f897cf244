import type { Thread } from './c-api'
import { LuaError, type StopReason } from './errors'
import type { Frames } from './frames'
import { guardLargeAllocations } from './large-allocations'
import type { Machine } from './machine'
import type { Stack } from './stack'

const COUNT_MASK = 8
const INSTRUCTIONS_BETWEEN_CHECKS = 400
const GC_COLLECT = 2
const GC_KILOBYTES = 3

export type Watchdog = ReturnType<typeof createWatchdog>

/** Ends calls that take too long or too much. Once one is stopped, its every instruction fails, so no `pcall` saves it. */
export function createWatchdog(machine: Machine, stack: Stack, frames: Frames, memoryLimit: number) {
  const { api, heap, running } = machine
  /** For each call under way, outermost first. A start of 0 is filled in at the first check, which spares the clock. */
  const allowances: number[] = []
  const starts: number[] = []
  let depth = 0
  let stopping: { readonly depth: number; readonly error: LuaError } | undefined
  let memoryAllowed = memoryLimit

  function stop(reason: StopReason, message: string, atDepth = depth) {
    if (atDepth > 0 && !(stopping && stopping.depth <= atDepth))
      stopping = { depth: atDepth, error: new LuaError(frames.where() + message, reason) }
  }

  const stopForMemory = () => stop('memory', `not enough memory: mods may use ${memoryLimit / 2 ** 20} MB in all`)

  function checkTime() {
    const now = performance.now()
    for (let call = 0; call < depth; call++) {
      starts[call] ||= now
      if (now - starts[call] > allowances[call] * 1000) stop('timeout', 'Error: Script not responding', call + 1)
    }
  }

  const memoryUsed = () => api.lua_gc(running.thread, GC_KILOBYTES, 0) * 1024

  function checkMemory() {
    if (heap.bytes.length < memoryLimit) return
    if (memoryUsed() < memoryLimit / 2) memoryAllowed = memoryLimit
    if (memoryUsed() <= memoryAllowed) return
    api.lua_gc(running.thread, GC_COLLECT, 0)
    if (memoryUsed() > 0.9 * memoryAllowed) stopForMemory()
  }

  function onInstructions(thread: Thread) {
    const outer = running.thread
    running.thread = thread
    checkTime()
    if (!stopping) checkMemory()
    if (stopping) stack.push(stopping.error.message)
    running.thread = outer
    watch(thread)
    if (stopping) api.lua_error(thread)
  }

  const hook = machine.addressOf(onInstructions, 2, false)
  // A coroutine takes over the hook of the thread that makes it.
  const watch = (thread: Thread) =>
    api.lua_sethook(thread, hook, COUNT_MASK, stopping ? 1 : INSTRUCTIONS_BETWEEN_CHECKS)
  watch(running.thread)

  /** For a native that works for long: throws if its call is over time. */
  function check() {
    checkTime()
    if (!stopping) return
    watch(running.thread)
    throw stopping.error
  }

  // One instruction on a long string can take as long as millions of others.
  guardLargeAllocations(machine, () => {
    if (stopping) return false
    checkTime()
    return true
  })

  /** What a stopped mod still holds must not get the next call stopped too. */
  function recoverMemory() {
    api.lua_gc(running.thread, GC_COLLECT, 0)
    memoryAllowed = Math.max(memoryLimit, memoryUsed() + memoryLimit / 4)
  }

  return {
    stopForMemory,
    isStopping: () => stopping !== undefined,
    enter(seconds: number) {
      allowances[depth] = seconds
      starts[depth++] = 0
    },
    /** Returns the error if the call was stopped. */
    leave() {
      const ending = stopping
      depth--
      if (!ending) return undefined
      if (ending.depth <= depth) return new LuaError(ending.error.message, 'outer')
      stopping = undefined
      if (ending.error.stopped === 'memory') recoverMemory()
      return ending.error
    },
    check,
    /** For a native that builds a string outside Lua's memory: throws if that would be too large. */
    checkRoom(bytes: number) {
      if (bytes > memoryLimit) stopForMemory()
      if (bytes > 2 ** 16) check()
    },
    /** For a native that has waited for the user. */
    restartClock: () => void starts.fill(0),
    /** Ends every call under way. */
    exit(): never {
      stop('exit', 'exit', 1)
      watch(running.thread)
      throw stopping?.error
    },
  }
}
