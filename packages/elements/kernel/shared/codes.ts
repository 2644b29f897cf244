import * as Wall from './wall-kinds'

// The places of the few single numbers that both sides change, in `counters`.

export const END_WORD = 0
export const COVERED_COUNT = 1
export const CONDUCTING_CELLS = 2

// Whether an element keeps its heat from another, if it ever does.

export const ALWAYS = 1
export const IF_ASKED = 2

// The causes of a change of state.

export const LOW_TEMPERATURE = 0
export const HIGH_TEMPERATURE = 1
export const LOW_PRESSURE = 2
export const HIGH_PRESSURE = 3

/** The bit of a particle's `flags` that says that its last move was blocked. */
export const STAGNANT = 1

/** The `falldown` of what flows, as a liquid does. */
export const FLOWS = 2

/** One bit for each kind of wall that carries a charge. */
export const CONDUCTING_WALLS =
  (1 << Wall.conductive) |
  (1 << Wall.electric) |
  (1 << Wall.detector) |
  (1 << Wall.liquidOnly) |
  (1 << Wall.conductor) |
  (1 << Wall.hole) |
  (1 << Wall.stasis)
