// The air step's own grids, by cell.
import { Bytes, Floats, Ints } from './arrays'

// The air as the step last found it, and as it left it.
export let pressureBefore = changetype<Floats>(0)
export let windXBefore = changetype<Floats>(0)
export let windYBefore = changetype<Floats>(0)
export let pressureAfter = changetype<Floats>(0)
export let windXAfter = changetype<Floats>(0)
export let windYAfter = changetype<Floats>(0)

export let curl = changetype<Floats>(0)
export let nextTemperature = changetype<Floats>(0)
export let closed = changetype<Bytes>(0)
export let closedToHeat = changetype<Bytes>(0)

// Masks, with all bits set or none: the cells inside the outer ring, and inside the second.
export let inner = changetype<Ints>(0)
export let core = changetype<Ints>(0)
// Those that air can enter, those that take part in smoothing, and those around which all do.
export let passable = changetype<Ints>(0)
export let open = changetype<Ints>(0)
export let allOpen = changetype<Ints>(0)
// Those with no closed cell beside them, and none above or below.
export let freeAcross = changetype<Ints>(0)
export let freeDown = changetype<Ints>(0)
// As `open` and `allOpen`, for ambient heat.
export let openToHeat = changetype<Ints>(0)
export let allOpenToHeat = changetype<Ints>(0)
