import type { FieldName } from '../particles/fields'
import type { Simulation } from '../simulation/simulation'

/** A kind of one element that has a tool of its own. Its particles have `variant` as their `ctype`. */
export interface ElementVariant {
  /** Of its tool. */
  readonly identifier: string
  readonly name: string
  readonly description: string
  readonly color: number
  /** What the element's `create` hook is given. */
  readonly variant: number
}

/** How the editor treats an element, where that is not as usual. A step never looks at this. */
export interface Editing {
  /** The variant that a brush of this size draws. */
  readonly brushVariant?: (radiusX: number, radiusY: number) => number
  /** A brush makes one particle, at its centre, and then none for this many frames. */
  readonly brushInterval?: (variant: number) => number
  /** A stroke makes one particle, where it ends. */
  readonly placedOnRelease?: boolean
  /** The kelvin that one dose of the heating and cooling tools is worth, if not 2. */
  readonly heatDose?: number
  /** The tools that it adds to its menu. It is asked again whenever the element is changed. */
  readonly variants?: (sim: Simulation) => readonly ElementVariant[]
  /** The `ctype` that a text stands for, when it is typed into the property tool. */
  readonly parseCtype?: (text: string) => number | undefined
  /** What signs and readouts call a particle, if not by the element's name. */
  readonly caption?: (sim: Simulation, id: number) => string | undefined
  /** The field in which it remembers the pressure. A reset of the air zeroes it. */
  readonly pressureField?: FieldName
  /** Runs once when sparks are reset, to drop the signals that it holds. */
  readonly dropSignals?: (sim: Simulation) => unknown
}
