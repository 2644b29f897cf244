import { createArgs } from './args'
import { GLOBALS } from './c-api'
import { createCalls } from './calls'
import { createChunks } from './chunks'
import { createClasses } from './classes'
import { createFrames, OWN_CHUNK } from './frames'
import { createMachine } from './machine'
import { createNatives } from './natives'
import { createStack } from './stack'
import { createTables } from './tables'
import { toBytes } from './text'
import type { LuaTable, Native, Pushable } from './values'
import { createWatchdog } from './watchdog'

export interface Limits {
  /** Seconds for one call. */
  readonly timeLimit: number
  /** Bytes. */
  readonly memoryLimit: number
}

/** What the interpreter needs for itself, its C stack above all. */
const OWN_MEMORY = 16 * 2 ** 20

export type Vm = ReturnType<typeof createVm>

/** Lua 5.1 with its base, table, string, math and debug libraries as they come. It knows nothing of Silt. */
export function createVm({ timeLimit, memoryLimit }: Limits) {
  const machine = createMachine(mayGrowTo)
  const { api, running } = machine
  const stack = createStack(machine, (native: Native): number => keyOfNative(native))
  const args = createArgs(machine, stack, (): void => watchdog.check())
  const frames = createFrames(machine)
  const keyOfNative = createNatives(machine, stack, args, frames)
  const watchdog = createWatchdog(machine, stack, frames, memoryLimit)
  const tables = createTables(machine, stack)
  const { loadChunk, toBytecode } = createChunks(machine, stack)
  const { call } = createCalls(machine, stack, frames, watchdog, timeLimit)

  /** The watchdog keeps to the limit between instructions. This is for one that asks for a great deal at once. */
  function mayGrowTo(bytes: number): boolean {
    const isAllowed = bytes <= 2 * memoryLimit + OWN_MEMORY
    if (!isAllowed) watchdog.stopForMemory()
    return isAllowed
  }

  for (const open of [api.luaopen_base, api.luaopen_table, api.luaopen_string, api.luaopen_math, api.luaopen_debug])
    open(running.thread)
  api.lua_settop(running.thread, 0)
  const globals = stack.read(GLOBALS) as LuaTable

  /** Returns the look-up of an argument among fixed words, which compares no letters. */
  function vocabulary<Meaning>(words: Readonly<Record<string, Meaning>>) {
    const meanings = new Map<number, Meaning>()
    const learn: Native = () => void meanings.set(args.wordId(1), words[args.string(1)])
    // Lua keeps one copy of each string, at one address for as long as something holds it.
    kept.push(tables.table(Object.keys(words)))
    evaluate('local learn, words = ... for _, word in ipairs(words) do learn(word) end', learn, Object.keys(words))
    return (position: number) => meanings.get(args.wordId(position))
  }

  const kept: LuaTable[] = []
  /** Runs Lua of our own, which gets the values as `...`. */
  const evaluate = (source: string, ...values: Pushable[]) =>
    call(loadChunk(toBytes(source), OWN_CHUNK), values, Number.POSITIVE_INFINITY)

  return {
    ...tables,
    machine,
    globals,
    call,
    loadChunk,
    toBytecode,
    release: stack.release,
    evaluate,
    vocabulary,
    defineClass: createClasses(machine, stack, args, tables),
    where: frames.where,
    checkTime: watchdog.check,
    checkRoom: watchdog.checkRoom,
    restartClock: watchdog.restartClock,
    isStopping: watchdog.isStopping,
    exit: watchdog.exit,
  }
}
