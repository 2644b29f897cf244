import type { Shape } from '../field/shape'
import type { Space } from '../kernel/space'
import { ROOM_TEMPERATURE } from '../limits'

const MASKS = ['inner', 'core', 'passable', 'open', 'allOpen', 'freeAcross', 'freeDown', 'openToHeat', 'allOpenToHeat']

export function createAirState({ columns, rows }: Shape, { floats, bytes }: Space) {
  const cells = columns * rows
  return {
    pressure: floats('pressure', cells),
    vx: floats('windX', cells),
    vy: floats('windY', cells),
    temperature: floats('airTemperature', cells).fill(ROOM_TEMPERATURE),
    /** Not 0 where air cannot pass. Walls set it in each frame, and then particles may. */
    blocked: bytes('blocked', cells),
    /** From `HEAT_BLOCKED` up, ambient heat cannot pass. */
    heatBlocked: bytes('heatBlocked', cells),
  }
}

/** Makes room for the air step's own grids, and returns those that it keeps from frame to frame. */
export function createAirHistory({ columns, rows }: Shape, { floats, bytes, ints }: Space) {
  const cells = columns * rows
  for (const name of [...MASKS, 'curl', 'nextTemperature']) ints(name, cells)
  bytes('closedToHeat', cells)
  return {
    closed: bytes('closed', cells),
    pressureBefore: floats('pressureBefore', cells),
    vxBefore: floats('windXBefore', cells),
    vyBefore: floats('windYBefore', cells),
    pressureAfter: floats('pressureAfter', cells),
    vxAfter: floats('windXAfter', cells),
    vyAfter: floats('windYAfter', cells),
  }
}
