import type { Input } from '@siltkit/input'
import type { Ui } from '@siltkit/ui'
import type { World } from 'bitecs'
import type { Container, Renderer } from 'pixi.js'
import type { Control } from './controls'

/** What all scenes share. */
export interface App {
  readonly world: World
  readonly input: Input<Control>
  readonly ui: Ui
  readonly renderer: Renderer
  /** Behind the widgets, in CSS pixels. */
  readonly scenery: Container
  setCursor(cursor: string): void
}
