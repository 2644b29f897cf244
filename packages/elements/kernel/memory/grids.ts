import { Bytes, Floats, Ints } from './arrays'
import { FIXED_BYTES } from './layout'

export let width = 0
export let height = 0
export let columns = 0
export let rows = 0

// By pixel.
export const matter = changetype<Ints>(FIXED_BYTES)
export let energy = changetype<Ints>(0)
export let watch = changetype<Bytes>(0)

// By cell: the air, the walls and the Newtonian pull.
export let pressure = changetype<Floats>(0)
export let windX = changetype<Floats>(0)
export let windY = changetype<Floats>(0)
export let airTemperature = changetype<Floats>(0)
export let blocked = changetype<Bytes>(0)
export let heatBlocked = changetype<Bytes>(0)
export let wallKind = changetype<Bytes>(0)
export let charge = changetype<Bytes>(0)
export let fanX = changetype<Floats>(0)
export let fanY = changetype<Floats>(0)
export let forceX = changetype<Floats>(0)
export let forceY = changetype<Floats>(0)

// By cell: what sleeps there.
export let sleepers = changetype<Bytes>(0)
export let windLimit = changetype<Floats>(0)
export let lowestPressure = changetype<Floats>(0)
export let highestPressure = changetype<Floats>(0)
export let windKept = changetype<Floats>(0)
export let windMade = changetype<Floats>(0)
export let sleepersPressure = changetype<Floats>(0)
export let isSealed = changetype<Bytes>(0)
export let isStale = changetype<Bytes>(0)
