import type { ErrorHandler, Feature, Listener } from '@siltkit/core'
import type { Vector } from '../../field/vector'
import type { Brush } from '../brush/create-brush'
import type { Toolbox, ToolRef } from '../toolbox/create-toolbox'
import type { MenuTool, Slot } from '../toolbox/menu-tool'
import type { Clipboard } from './clipboard'
import type { History, HistoryLimits } from './history'
import type { EditorSettings } from './settings'
import type { EditorPointer } from './strokes'
import type { Zoom } from './zoom'

/** The options of `createEditor`. */
export interface EditorOptions {
  settings?: Partial<EditorSettings>
  history?: HistoryLimits
  /** Is told what tools and listeners throw. */
  onError?: ErrorHandler
}

/** What a tool needs the application to ask the player. */
export type Prompt =
  /** The text of a new sign. */
  | { readonly for: 'sign'; readonly at: Readonly<Vector> }
  /** A field and a value, for `parseProperty` and the setting `property`. */
  | { readonly for: 'property' }
  /** A new variant, such as a rule of Life. `like` is a particle that was picked and has no tool yet. */
  | { readonly for: 'variant'; readonly like?: number }

/** The events of an editor, with their data. None can be cancelled. */
export interface EditorEvents {
  /** Something that an application shows is different now, whoever changed it. */
  change: { readonly part: 'settings' | 'selection' | 'tools' | 'history' | 'zoom' | 'clipboard' }
  /** The field was changed by a stroke that has ended, by a change given to `history.record`, or by undo or redo. */
  edit: Editor
  prompt: Prompt
}

/** The player's side of one simulation, which an application and its mods share. */
export interface Editor extends Feature {
  /** `update` keeps a held stroke pouring. */
  readonly systems: { readonly update: () => void }
  /** Frozen, and the same object until one of them changes. */
  readonly settings: EditorSettings
  /** Makes all the changes, or none if one of them is refused. */
  configure(changes: Partial<EditorSettings>): void
  readonly tools: Toolbox
  /** While a selected tool does not exist, this is the one that the slot started with. */
  selected(slot: Slot): MenuTool
  select(slot: Slot, tool: ToolRef): void
  /** It has the shape and size of the settings. */
  readonly brush: Brush
  /** Grows the brush, or shrinks it for negative steps, between 0 and 200. A `coarse` step is a fifth of the radius. */
  resizeBrush(steps: number, options?: { readonly only?: 'x' | 'y'; readonly coarse?: boolean }): void
  readonly pointer: EditorPointer
  readonly history: History
  readonly clipboard: Clipboard
  readonly zoom: Zoom
  /** Empties the field with `clearField`, as a step of the history. */
  clear(): void
  listen<Type extends keyof EditorEvents>(type: Type, listener: Listener<EditorEvents[Type]>): () => void
}
