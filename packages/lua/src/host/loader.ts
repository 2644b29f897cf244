import { compile } from '../language/compile'
import type { LoadOptions } from '../types'
import { LuaError } from '../vm/errors'
import type { LuaFunction } from '../vm/values'
import { createGlobalsWatch } from './globals'
import type { Host } from './host'
import { createMod, type Mod } from './mods'

const CONSOLE = 'console'
const SHOW_RESULTS = `
  local select, tostring, unpack = select, tostring, unpack
  local function show(...)
    local texts = {}
    for at = 1, select('#', ...) do texts[at] = tostring((select(at, ...))) end
    return unpack(texts)
  end
  return function(chunk) return show(chunk()) end`

/** Loads and unloads mods. Make it after the libraries are installed. */
export function createLoader(host: Host) {
  const { vm, running, faults } = host
  const mods = new Map<string, Mod>()
  const watchGlobals = createGlobalsWatch(host)
  const showResults = vm.evaluate(SHOW_RESULTS)[0] as LuaFunction

  function runAs<Result>(mod: Mod, work: () => Result) {
    const outer = running.mod
    running.mod = mod
    mods.set(mod.name, mod)
    const stopWatching = watchGlobals()
    try {
      return work()
    } catch (error) {
      if (error instanceof LuaError && error.stopped === 'exit') return undefined
      throw error
    } finally {
      stopWatching()
      running.mod = outer
    }
  }

  function unload(name: string) {
    const mod = mods.get(name)
    if (!mod) return
    mod.isLoaded = false
    mods.delete(name)
    faults.forget(name)
    for (const undo of [...mod.undoings].reverse())
      try {
        if (mod.undoings.delete(undo)) undo()
      } catch (error) {
        host.onError(error, `the unloading of ${name}`)
      }
    host.releaseCallbacks()
  }

  function load(name: string, source: string | Uint8Array, { timeLimit }: LoadOptions = {}) {
    if (typeof name !== 'string') throw new TypeError("A mod's name must be a string.")
    if (typeof source !== 'string' && !(source instanceof Uint8Array))
      throw new TypeError(`The source of ${name} must be a string or a Uint8Array.`)
    // First, so that a typing mistake leaves the loaded version running.
    const chunk = compile(vm, source, `@${name}`)
    unload(name)
    try {
      runAs(createMod(name), () => vm.call(chunk, [], timeLimit))
    } catch (error) {
      unload(name)
      throw error
    }
  }

  function compileLine(line: string) {
    try {
      return compile(vm, `return ${line}`, `=${CONSOLE}`)
    } catch {
      return compile(vm, line, `=${CONSOLE}`)
    }
  }

  function evaluate(line: string) {
    const chunk = compileLine(line)
    const results = runAs(mods.get(CONSOLE) ?? createMod(CONSOLE), () => vm.call(showResults, [chunk]))
    return results?.map(String) ?? []
  }

  return { load, unload, evaluate, mods: () => [...mods.keys()] }
}
