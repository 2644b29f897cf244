import type { Systems } from '@siltkit/core'
import type { Input } from '@siltkit/input'
import type { Ui } from '@siltkit/ui'
import type { World } from 'bitecs'
import type { Container, Renderer } from 'pixi.js'

/** What all screens share. */
export interface App {
  readonly world: World
  readonly input: Input
  readonly ui: Ui
  readonly renderer: Renderer
  /** Behind the widgets, in CSS pixels. */
  readonly scenery: Container
  /** Ends the screen that is showing, and starts another. */
  show(createScreen: (app: App) => Screen): void
  setCursor(cursor: string): void
}

/** One page of the app. Its systems run while it shows, and `dispose` takes away all that it added. */
export interface Screen {
  readonly systems: Systems
  dispose(): void
}
