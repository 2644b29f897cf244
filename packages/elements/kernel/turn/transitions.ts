// When a change of state is due. Each `changeBy…` returns whether one was made.

import { crushIn } from '../field/gravity'
import * as host from '../host'
import { pressure } from '../memory/grids'
import { temp, types } from '../memory/particles'
import { hasNewtonianGravity } from '../memory/settings'
import {
  explodesAbove,
  highPressure,
  highTemperature,
  lowPressure,
  lowTemperature,
  safePressure,
  traits,
} from '../memory/tables'
import { HIGH_PRESSURE, HIGH_TEMPERATURE, LOW_PRESSURE, LOW_TEMPERATURE } from '../shared/codes'
import { BOILS, CONDENSES } from '../shared/traits'

/** How far pressure moves a boiling point. */
export const KELVIN_PER_PRESSURE: f32 = 2

export function changeByHeat(id: i32, type: i32, cell: i32, x: i32, y: i32): bool {
  const shifted = temp[id] - KELVIN_PER_PRESSURE * pressure[cell]
  if ((traits[type] & BOILS ? shifted : temp[id]) >= highTemperature[type])
    return host.changeState(HIGH_TEMPERATURE, id, x, y)
  if ((traits[type] & CONDENSES ? shifted : temp[id]) < lowTemperature[type])
    return host.changeState(LOW_TEMPERATURE, id, x, y)
  return false
}

/** A quick test that spares most particles `changeByPressure`. */
export function isUnderStrain(type: i32, cell: i32): bool {
  return pressure[cell] > safePressure[type] || pressure[cell] < lowPressure[type] || hasNewtonianGravity
}

export function changeByPressure(id: i32, cell: i32, x: i32, y: i32): bool {
  if (pressure[cell] > explodesAbove[types[id]]) host.explode(id, x, y)
  const type = types[id]
  const crush = crushIn(cell)
  if (type === 0) return true
  if (pressure[cell] > highPressure[type]) return host.changeState(HIGH_PRESSURE, id, x, y)
  if (pressure[cell] < lowPressure[type] && crush <= lowPressure[type]) return host.changeState(LOW_PRESSURE, id, x, y)
  return crush > highPressure[type] && host.changeState(HIGH_PRESSURE, id, x, y)
}
