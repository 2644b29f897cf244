import type { Vector } from '../../field/vector'
import type { ElementRef } from '../../registry/properties'
import type { CreationMode } from '../../registry/rules'
import type { Simulation } from '../../simulation/simulation'
import type { Brush } from '../brush/create-brush'

export const DRAWING_MODES = ['freehand', 'line', 'box', 'fill'] as const

/** The figure that a stroke makes. */
export type DrawingMode = (typeof DRAWING_MODES)[number]

/** What can be said about one use of a tool. */
export interface UseOptions {
  /** Scales the dose of heat, air and the like. 1 unless told. */
  readonly strength?: number
  /** A line is one piece of a freehand stroke, not a ruled one. */
  readonly freehand?: boolean
  /** Elements replace, or only delete, the particles of `element`. 'NONE' stands for any. */
  readonly filter?: { readonly mode: 'replace' | 'delete'; readonly element: ElementRef }
  /** How elements are made. 'brush' unless told. */
  readonly creation?: CreationMode
  /** Runs before each stamp of a line. It can throw, to stop one that takes too long. */
  readonly beforeStamp?: () => void
  /** The type or the wall that a fill spreads over, if not the usual one. */
  readonly over?: number
}

/** What a tool is told while it is used. */
export interface Use extends UseOptions {
  readonly brush: Brush
  readonly mode: DrawingMode
  readonly strength: number
  /** Of the stamp or the box that is being applied. */
  readonly center: Readonly<Vector>
}

type AtPoint = (sim: Simulation, at: Vector, use: Use) => void
type BetweenPoints = (sim: Simulation, from: Vector, to: Vector, use: Use) => void

/** Something to draw with. Most tools need only `apply`. */
export interface Tool {
  /** Acts on one pixel of the field, for stamps, lines and boxes. */
  apply?(sim: Simulation, x: number, y: number, use: Use): void
  /** Its doses add up, so a line is a whole stamp at each step. Otherwise a pixel is done once while it stays covered. */
  readonly accumulates?: boolean
  /** Each of these three stands in for `apply` in one kind of figure. */
  readonly stamp?: AtPoint
  readonly line?: BetweenPoints
  readonly box?: BetweenPoints
  /** Without this, it cannot fill. */
  readonly fill?: AtPoint
  /** In an editor: runs in each frame while a line is being dragged out. */
  readonly drag?: BetweenPoints
  /** In an editor: runs where a freehand stroke is let go. */
  readonly click?: AtPoint
}
