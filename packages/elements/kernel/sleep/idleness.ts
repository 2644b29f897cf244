// Judges whether a particle's turn would change nothing, its motion apart.

import { crushIn } from '../field/gravity'
import { cellOf, idIn, offsetOf } from '../field/places'
import { touchesConductingWall } from '../field/walls'
import * as host from '../host'
import { matter, pressure, width } from '../memory/grids'
import { life, temp } from '../memory/particles'
import { hasAmbientHeat, hasHeat, heatTolerance } from '../memory/settings'
import {
  highTemperature,
  hooks,
  lowPressure,
  lowTemperature,
  partners,
  pressureDrift,
  reactionReach,
  safePressure,
  traits,
} from '../memory/tables'
import { larger, smaller } from '../numbers'
import { TYPE_COUNT, TYPE_MASK } from '../shared/entry'
import { RESTS_WHEN, WITHOUT_HEAT } from '../shared/hooks'
import { BOILS, CONDENSES, FEELS_CHARGE, LIFE_COUNTS_DOWN, LIFE_KILLS, LIQUID } from '../shared/traits'
import { weightOf } from '../turn/conduction'
import { mayHavePartner } from '../turn/reactions'
import { KELVIN_PER_PRESSURE } from '../turn/transitions'

/** Set by `isIdle`: the pressures between which the particle stays so. */
export let lowestBearable: f32 = 0
export let highestBearable: f32 = 0

function isAgeing(id: i32, type: i32): bool {
  return (traits[type] & (life[id] > 0 ? LIFE_COUNTS_DOWN : LIFE_KILLS)) !== 0
}

function isEvenlyWarm(id: i32, type: i32, at: i32): bool {
  for (let side = 0; side < 8; side++) {
    const entry = matter[at + offsetOf(side)]
    const otherType = entry & TYPE_MASK
    if (otherType === 0 || abs(temp[idIn(entry)] - temp[id]) <= heatTolerance) continue
    const mayConvect = otherType === type && (traits[type] & LIQUID) !== 0
    if (mayConvect || weightOf(id, type) * weightOf(idIn(entry), otherType) > 0) return false
  }
  return true
}

function hasPartner(type: i32, at: i32): bool {
  const reach = mayHavePartner(type, at) ? reactionReach[type] : 0
  for (let dy = -reach; dy <= reach; dy++)
    for (let dx = -reach; dx <= reach; dx++) {
      const distance = max(abs(dx), abs(dy))
      if (distance > 0 && partners[type * TYPE_COUNT + (matter[at + dy * width + dx] & TYPE_MASK)] >= distance)
        return true
    }
  return false
}

/** Returns whether no change of state by heat is due, at any pressure that is left bearable. */
function narrowByHeat(id: i32, type: i32): bool {
  const belowHigh = highTemperature[type] - temp[id]
  const aboveLow = temp[id] - lowTemperature[type]
  if (traits[type] & BOILS) lowestBearable = larger(lowestBearable, (heatTolerance - belowHigh) / KELVIN_PER_PRESSURE)
  else if (belowHigh <= 0) return false
  if (traits[type] & CONDENSES) highestBearable = smaller(highestBearable, aboveLow / KELVIN_PER_PRESSURE)
  else if (aboveLow < 0) return false
  return true
}

function bearsWeather(id: i32, type: i32, cell: i32): bool {
  const here = pressure[cell]
  lowestBearable = larger(here - pressureDrift[type], lowPressure[type] < 0 ? f32.NEGATIVE_INFINITY : lowPressure[type])
  highestBearable = smaller(here + pressureDrift[type], safePressure[type])
  if (hasHeat && weightOf(id, type) > 0 && !narrowByHeat(id, type)) return false
  return crushIn(cell) <= larger(highestBearable, 0) && here >= lowestBearable && here <= highestBearable
}

export function isIdle(id: i32, type: i32, x: i32, y: i32): bool {
  const at = y * width + x
  if (isAgeing(id, type)) return false
  if (hasHeat ? hasAmbientHeat || !isEvenlyWarm(id, type, at) : (hooks[type] & WITHOUT_HEAT) !== 0) return false
  if (traits[type] & FEELS_CHARGE && touchesConductingWall(x, y)) return false
  if (!bearsWeather(id, type, cellOf(x, y)) || hasPartner(type, at)) return false
  return !(hooks[type] & RESTS_WHEN) || host.restsNow(type, id, x, y)
}
