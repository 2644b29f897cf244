import type { ErrorHandler, Feature } from '@siltkit/core'
import type { Bitmap, Painter, Simulation } from '@siltkit/elements'
import type { Editor } from '@siltkit/elements/editor'
import type { Input } from '@siltkit/input'
import type { Ui } from '@siltkit/ui'
import type { Preferences } from './graphics/preferences'
import type { LuaScreen } from './graphics/screen'
import type { Fault } from './host/faults'
import type { Placement } from './interface/placement'
import type { Files } from './system/files/files'
import type { Platform } from './system/platform'

/** The options of `createLua`. */
export interface LuaOptions {
  sim: Simulation
  /** The tools, brush, history and zoom that mods share with the application. Without one, the host has its own. */
  editor?: Editor
  /** What mods' key and mouse handlers hear, ahead of the widgets. Without one, mods' dialogs cancel themselves. */
  input?: Input
  /** Where mods' widgets and windows go. It needs `input`. Without one, the host runs its own, which is not drawn. */
  ui?: Ui
  /** Where Powder Toy's 629 × 424 screen lies in the page. It is asked often. At (0, 0) and unscaled unless told. */
  placement?: () => Placement
  /** Opens or closes the application's console, for `interface.console`. */
  showConsole?: (isOpen: boolean) => void
  /** Opens the application's current file again, for `sim.reloadSave`. */
  reloadSave?: () => void
  /** The one that shows the simulation, such as `view.painter`. Without it, Lua paints each frame with its own. */
  painter?: Painter
  /** Gets the arguments of each `print`, as text. By default they go to the console. */
  print?: (values: readonly string[]) => void
  /** Gets what is written to `io.stdout` and `io.stderr`. By default each line goes to `print`. */
  write?: (bytes: Uint8Array, stream: 'stdout' | 'stderr') => void
  /** The clipboard and the opening of links, for the `platform` table. */
  platform?: Platform
  /** The bytes that `files` may hold, with 1 kB counted for each file and folder. 32 MB unless told. */
  fileLimit?: number
  /** Is told of errors in callbacks, once for each failing line. */
  onError?: ErrorHandler
  /** A mod has called `os.exit`. That ends the call that it was in, and nothing else. */
  onExit?: (code: number) => void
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
  readonly files: Files
  /** What mods have drawn over everything. `createLuaView` of `@siltkit/lua/pixi` shows it. */
  readonly screen: LuaScreen
  readonly preferences: Preferences
  /** Paints the field afresh, draw events and all, and returns a copy with the screen on top. It has no glow. */
  picture(): Bitmap
}
