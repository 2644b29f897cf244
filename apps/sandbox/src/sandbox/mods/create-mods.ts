import type { Phase } from '@siltkit/core'
import { messageOf } from '../../app/errors'
import type { Studio } from '../studio'
import type { Runtime } from './shelf'

const MOST_LINES = 200
const LONGEST_LINE = 1000

export interface ConsoleLine {
  readonly text: string
  readonly kind: 'typed' | 'printed' | 'error'
}

export type Mods = ReturnType<typeof createMods>

/** Runs the mods that are switched on, and keeps what they print and how they fail. */
export function createMods(studio: Studio, showConsole: (isOpen: boolean) => void) {
  const { shelf, notices } = studio
  const failures = new Map<string, string>()
  const lines: ConsoleLine[] = []
  /** Mods that ran out of time or memory, to be unloaded once Lua has returned. */
  const runaways = new Map<string, string>()
  let host: ReturnType<Runtime['startLua']> | undefined
  let isDisposed = false

  function log(kind: ConsoleLine['kind'], text: string) {
    if (lines.push({ kind, text: text.slice(0, LONGEST_LINE) }) > MOST_LINES) lines.shift()
  }

  const hasRunAway = (error: unknown) =>
    shelf.runtime !== undefined && error instanceof shelf.runtime.LuaError && error.stopped !== undefined

  function onError(error: unknown) {
    const message = messageOf(error)
    const mod = host?.lua.faults().findLast((fault) => fault.message === message)?.mod
    log('error', message)
    notices.warn(message)
    if (mod && hasRunAway(error)) runaways.set(mod, message)
  }

  function luaOf({ startLua }: Runtime) {
    host ??= startLua(studio, { print: (values) => log('printed', values.join(', ')), onError, showConsole })
    return host.lua
  }

  function switchOff(name: string) {
    host?.lua.unload(name)
    failures.delete(name)
    if (shelf.mods.has(name)) shelf.put(name, { isOn: false })
  }

  function load(runtime: Runtime, name: string) {
    const lua = luaOf(runtime)
    failures.delete(name)
    try {
      shelf.whileStarting(name, () => lua.load(name, shelf.mods.get(name)?.source ?? ''))
    } catch (error) {
      // A typing mistake leaves the version before it running.
      if (!lua.mods().includes(name)) switchOff(name)
      failures.set(name, messageOf(error))
      log('error', messageOf(error))
    }
  }

  async function withRuntime(work: (runtime: Runtime) => void) {
    const runtime = await shelf.runtimeOrWarning()
    if (runtime && !isDisposed) work(runtime)
  }

  return {
    lines: lines as readonly ConsoleLine[],
    preferences: () => host?.lua.preferences,
    switchOff,

    /** The latest error of a mod. It starts with the file and the line. */
    errorOf(name: string) {
      const fault = host?.lua.faults().findLast(({ mod }) => mod === name)
      return failures.get(name) ?? (fault && (fault.count > 1 ? `${fault.message} (again and again)` : fault.message))
    },
    start() {
      for (const [name, { isOn }] of shelf.mods) if (isOn && shelf.runtime) load(shelf.runtime, name)
      for (const [name, message] of failures) notices.warn(`${name} is switched off: ${message}`)
    },
    /** Loads a mod, or loads it again. */
    switchOn(name: string) {
      shelf.put(name, { isOn: true })
      return withRuntime((runtime) => load(runtime, name))
    },
    evaluate: (line: string) =>
      withRuntime((runtime) => {
        log('typed', `> ${line}`)
        try {
          const results = luaOf(runtime).evaluate(line)
          if (results.length > 0) log('printed', results.join(', '))
        } catch (error) {
          log('error', messageOf(error))
        }
      }),

    run(...phases: Phase[]) {
      for (const [name, message] of runaways) {
        switchOff(name)
        failures.set(name, message)
        notices.warn(`${name} is switched off: ${message}`)
      }
      runaways.clear()
      for (const phase of phases) host?.run(phase)
    },
    dispose() {
      isDisposed = true
      host?.dispose()
    },
  }
}
