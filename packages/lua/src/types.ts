import type { ErrorHandler, Feature } from '@siltkit/core'
import type { Simulation } from '@siltkit/elements'
import type { Fault } from './host/faults'

/** The options of `createLua`. */
export interface LuaOptions {
  sim: Simulation
  /** Gets the arguments of each `print`, as text. By default they go to the console. */
  print?: (values: readonly string[]) => void
  /** Is told of errors in callbacks, once for each failing line. */
  onError?: ErrorHandler
  /** The seconds after which one call into Lua is stopped. 3 unless told. */
  timeLimit?: number
  /** The bytes that all mods together may hold. 256 MB unless told, and 900 MB at most. */
  memoryLimit?: number
  /** Of `math.random` outside the simulation's own callbacks. Without one, each run differs. */
  seed?: number
}

/** The options of `load`. */
export interface LoadOptions {
  /** The seconds that the top level of the file may take, if not the host's `timeLimit`. */
  timeLimit?: number
}

/** Powder Toy's Lua, on one simulation. All its mods share one global table. */
export interface Lua extends Feature {
  /**
   * Runs a mod, in place of any of the same name. Bytes may be UTF-8, Latin-1 or UTF-16. One that fails throws a
   * `LuaError` and is not loaded; if it does not even compile, the version before it stays.
   */
  load(name: string, source: string | Uint8Array, options?: LoadOptions): void
  /** Takes away a mod's elements, tools, handlers, widgets and globals, and puts back the properties that it changed. */
  unload(name: string): void
  /** The names of the loaded mods, oldest first. */
  mods(): string[]
  /** Runs an expression or statements as the mod 'console', and returns the results as text. Throws a `LuaError`. */
  evaluate(line: string): string[]
  /** The latest 100 lines that have failed in callbacks. */
  faults(): Fault[]
}
