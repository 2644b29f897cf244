import type { Loop } from '@siltkit/core'
import type { Input } from '@siltkit/input'
import type { Ui } from '@siltkit/ui'
import type { World } from 'bitecs'
import type { Container, Renderer } from 'pixi.js'
import type { Control } from './controls'

/** What all scenes share. */
export interface App {
  readonly world: World
  readonly loop: Loop
  readonly input: Input<Control>
  readonly ui: Ui
  readonly renderer: Renderer
  /** Behind the widgets and in front of them, in CSS pixels. */
  readonly scenery: Container
  readonly foreground: Container
  setCursor(cursor: string): void
  /** Fetches a scene if this is the first visit, and shows it. */
  goTo(scene: string): Promise<void>
}
