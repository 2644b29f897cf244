import * as host from '../host'
import { blocked, heatBlocked } from '../memory/grids'
import { hooks } from '../memory/tables'
import { AIRTIGHT_NOW } from '../shared/hooks'
import { HEAT_BLOCKED } from '../shared/limits'

/** Shuts a cell to air and to ambient heat, for the next step of the air. */
export function seal(cell: i32): void {
  blocked[cell] = 1
  heatBlocked[cell] = HEAT_BLOCKED
}

/** Whether a particle of an airtight element seals its cell at this moment. */
export function isSealing(id: i32, type: i32, x: i32, y: i32): bool {
  return !(hooks[type] & AIRTIGHT_NOW) || host.airtightNow(type, id, x, y)
}
