// How heat passes between particles, and between a particle and the air.

import { findPull, pull } from '../field/gravity'
import { idIn, lowerNeighbours, offsetOf, typesIn, upperNeighbours } from '../field/places'
import * as host from '../host'
import { airTemperature, heatBlocked, matter, watch, width } from '../memory/grids'
import { temp } from '../memory/particles'
import { hasAmbientHeat, heatTolerance, isPullPlain } from '../memory/settings'
import { conductionOdds, heatWeight, hooks, traits } from '../memory/tables'
import { clamp, clampTemperature, gather, smaller, sumOf } from '../numbers'
import { randomBits } from '../random'
import { ID_SHIFT, TYPE_MASK } from '../shared/entry'
import { CONDUCTS_NOW, CONVECTS_NOW, KEEPS_HEAT_FROM } from '../shared/hooks'
import { HEAT_BLOCKED } from '../shared/limits'
import { IGNORES_AMBIENT_HEAT, INSULATES } from '../shared/traits'
import { stir } from '../sleep/waking'

/** The heat capacity of one particle at this moment, or 0 if it insulates. */
export function weightOf(id: i32, type: i32): f32 {
  return isNaN(heatWeight[type]) ? host.heatCapacityNow(type, id) : heatWeight[type]
}

function offsetUp(x: i32, y: i32): i32 {
  findPull(x, y, -2, -2)
  return clamp(i32(floor(pull[1] + 0.5)), -1, 1) * width + clamp(i32(floor(pull[0] + 0.5)), -1, 1)
}

/** Warm liquid rises, by trading temperatures with its own kind. */
export function convect(id: i32, type: i32, x: i32, y: i32): void {
  const at = y * width + x
  const above = at + (isPullPlain ? -width : offsetUp(x, y))
  if ((matter[above] & TYPE_MASK) !== type) return
  const other = idIn(matter[above])
  const warmer = temp[id]
  if (warmer - temp[other] <= heatTolerance || (hooks[type] & CONVECTS_NOW && !host.convectsNow(type, id))) return
  temp[id] = temp[other]
  temp[other] = warmer
  stir(at)
  stir(above)
}

function shareWithAir(id: i32, type: i32, cell: i32): void {
  const weight = weightOf(id, type)
  const heat = smaller(0.04, weight * 0.4) * (airTemperature[cell] - temp[id])
  temp[id] = clampTemperature(temp[id] + heat / weight)
  airTemperature[cell] = clampTemperature(airTemperature[cell] - heat)
}

/** The slow way, for where a hook has a say in who takes part. */
function shareWithChosen(id: i32, type: i32, at: i32): void {
  const ownWeight = weightOf(id, type)
  let weights: f32 = 0
  let surplus: f32 = 0
  let unevenness: f32 = 0
  let chosen = 0
  for (let side = 0; side < 8; side++) {
    const entry = matter[at + offsetOf(side)]
    const weight = weightOf(idIn(entry), entry & TYPE_MASK)
    if (weight === 0 || (hooks[type] & KEEPS_HEAT_FROM && host.keepsHeatFrom(type, id, idIn(entry)))) continue
    const heat = weight * (temp[idIn(entry)] - temp[id])
    chosen |= 1 << side
    weights += weight
    surplus += heat
    unevenness += abs(heat)
  }
  if (unevenness <= heatTolerance * weights) return
  temp[id] = clampTemperature(temp[id] + surplus / (weights + ownWeight))
  stir(at)
  for (let side = 0; side < 8; side++) if (chosen & (1 << side)) warm(at + offsetOf(side), temp[id])
}

// From here on an empty pixel counts as the particle with id 0, which is no entity. In a gas, a branch on whether a
// pixel is empty would be guessed wrong half of the time.

function warm(near: i32, kelvin: f32): void {
  const other = select(0, idIn(matter[near]), traits[matter[near] & TYPE_MASK] & INSULATES)
  temp[other] = kelvin
  if (watch[near] !== 0 && other !== 0) stir(near)
}

function warmRow(middle: i32, kelvin: f32): void {
  warm(middle - 1, kelvin)
  warm(middle, kelvin)
  warm(middle + 1, kelvin)
}

/** What four neighbours have to give to a particle at this temperature. */
function heatIn(entries: v128, weights: v128, kelvin: f32): v128 {
  return f32x4.mul(weights, f32x4.sub(gather(temp, i32x4.shr_u(entries, ID_SHIFT)), f32x4.splat(kelvin)))
}

/** The particle and all that conduct around it take their mean temperature. */
function shareWithNeighbours(id: i32, type: i32, at: i32): void {
  const upper = upperNeighbours(at)
  const lower = lowerNeighbours(at)
  const upperWeights = gather(heatWeight, typesIn(upper))
  const lowerWeights = gather(heatWeight, typesIn(lower))
  const upperHeat = heatIn(upper, upperWeights, temp[id])
  const lowerHeat = heatIn(lower, lowerWeights, temp[id])
  const weights = sumOf(f32x4.add(upperWeights, lowerWeights))
  if (sumOf(f32x4.add(f32x4.abs(upperHeat), f32x4.abs(lowerHeat))) <= heatTolerance * weights) return
  if (hooks[type] & KEEPS_HEAT_FROM || isNaN(weights + heatWeight[type])) {
    shareWithChosen(id, type, at)
    return
  }
  const shared = clampTemperature(temp[id] + sumOf(f32x4.add(upperHeat, lowerHeat)) / (weights + heatWeight[type]))
  temp[id] = shared
  stir(at)
  warmRow(at - width, shared)
  warm(at - 1, shared)
  warm(at + 1, shared)
  warmRow(at + width, shared)
}

function declines(id: i32, type: i32): bool {
  return weightOf(id, type) === 0 || ((hooks[type] & CONDUCTS_NOW) !== 0 && !host.conductsNow(type, id))
}

/** Returns whether the particle conducts in this frame. */
export function conduct(id: i32, type: i32, at: i32, cell: i32): bool {
  if ((randomBits() & 0xffff) >= conductionOdds[type] || declines(id, type)) {
    if (hasAmbientHeat && heatBlocked[cell] < HEAT_BLOCKED) heatBlocked[cell] += 1
    return false
  }
  if (hasAmbientHeat && !(traits[type] & IGNORES_AMBIENT_HEAT)) shareWithAir(id, type, cell)
  shareWithNeighbours(id, type, at)
  return true
}
