import type { Scene } from '@siltkit/core'
import type { Simulation } from '@siltkit/elements'
import type { Rebinding } from '@siltkit/input/rebinding'
import type { Size } from '@siltkit/ui'
import type { App } from '../app/app'
import type { Control } from '../app/controls'
import type { FieldView } from '../field/field-view'
import type { Records } from '../storage/records'
import type { Autosave } from './keeping/autosave'
import type { Packer } from './keeping/packing'
import type { ModShelf } from './mods/shelf'
import type { Notices } from './panels/notices'
import type { Session } from './session'

/** Something to put on a field: a scene, a file or earlier work. */
export interface Opening extends Size {
  readonly name: string
  /** Throws if `fill` would, and changes nothing. */
  check?(sim: Simulation): unknown
  /** Replaces all that the field holds. Returns what the player should be told. */
  fill(sim: Simulation): readonly string[]
}

/** What outlasts a field, and a visit to another scene. */
export interface Belongings {
  readonly records: Records
  readonly pack: Packer
  readonly autosave: Autosave
  readonly shelf: ModShelf
  readonly rebinding: Rebinding<Control>
  readonly notices: Notices
}

/** What the parts of the sandbox share while one field is shown. */
export interface Studio extends App, Belongings, Session {
  readonly scene: Scene
  readonly field: FieldView
  /** What was opened last, whose name a save starts with. */
  opened: Opening
  /** Opens it as a step that can be undone, or on a new field if its size is another. */
  open(opening: Opening): void
}
