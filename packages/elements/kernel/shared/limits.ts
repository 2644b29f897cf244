/** Temperatures are kelvin, from 0 up to this. */
export const MAX_TEMPERATURE = 9999
/** The air step holds pressure and wind to this, either way. */
export const MAX_PRESSURE = 256
/** The side of a cell in pixels. Air and walls are kept by cell. */
export const CELL = 4
/** Particles die in this many pixels along each edge, so a rule can look that far without leaving the field. */
export const BORDER = 4
/** A cell blocks ambient heat once this many of its particles have failed to conduct in a frame. */
export const HEAT_BLOCKED = 8
/** Below this charge a cell of wall can take a new pulse. */
export const READY_BELOW = 8
/** How many pixels a liquid travels through its own kind in a frame, at most. */
export const LONG_FLOW = 30
