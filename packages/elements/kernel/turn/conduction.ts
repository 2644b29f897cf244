// How heat passes between particles, and between a particle and the air.

import { findPull, pull } from '../field/gravity'
import { idIn, lowerNeighbours, offsetOf, typesIn, upperNeighbours } from '../field/places'
import * as host from '../host'
import { airTemperature, heatBlocked, matter, watch, width } from '../memory/grids'
import { temp } from '../memory/particles'
import { hasAmbientHeat, heatTolerance, isPullPlain } from '../memory/settings'
import { conductionOdds, heatKept, heatWeight, hooks, traits } from '../memory/tables'
import { clamp, clampTemperature, gather, smaller, sumOf } from '../numbers'
import { randomBits } from '../random'
import { ALWAYS, IF_ASKED } from '../shared/codes'
import { ID_SHIFT, TYPE_COUNT, TYPE_MASK } from '../shared/entry'
import { CONDUCTS_NOW, CONVECTS_NOW, KEEPS_HEAT_FROM } from '../shared/hooks'
import { HEAT_BLOCKED } from '../shared/limits'
import { IGNORES_AMBIENT_HEAT } from '../shared/traits'
import { FLOW } from '../shared/watch'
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

function keepsHeatFrom(id: i32, type: i32, entry: i32): bool {
  const kept = heatKept[type * TYPE_COUNT + (entry & TYPE_MASK)]
  return kept === ALWAYS || (kept === IF_ASKED && host.keepsHeatFrom(type, id, idIn(entry)))
}

function mayKeepHeatFrom(type: i32, entries: v128): i32 {
  const pairs = i32x4.add(typesIn(entries), i32x4.splat(type * TYPE_COUNT))
  const firstTwo = heatKept[i32x4.extract_lane(pairs, 0)] | heatKept[i32x4.extract_lane(pairs, 1)]
  return firstTwo | heatKept[i32x4.extract_lane(pairs, 2)] | heatKept[i32x4.extract_lane(pairs, 3)]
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
    if (weight === 0 || keepsHeatFrom(id, type, entry)) continue
    const heat = weight * (temp[idIn(entry)] - temp[id])
    chosen |= 1 << side
    weights += weight
    surplus += heat
    unevenness += abs(heat)
  }
  if (unevenness <= heatTolerance * weights) return
  temp[id] = clampTemperature(temp[id] + surplus / (weights + ownWeight))
  stir(at)
  for (let side = 0; side < 8; side++) {
    if (!(chosen & (1 << side))) continue
    temp[idIn(matter[at + offsetOf(side)])] = temp[id]
    stir(at + offsetOf(side))
  }
}

// From here on an empty pixel counts as the particle with id 0, which is no entity. In a gas, a branch on whether a
// pixel is empty would be guessed wrong half of the time.

/** Gives a temperature to those of four neighbours that conduct. */
function warm(entries: v128, weights: v128, kelvin: f32): void {
  const ids = v128.and(i32x4.shr_u(entries, ID_SHIFT), f32x4.gt(weights, f32x4.splat(0)))
  temp[i32x4.extract_lane(ids, 0)] = kelvin
  temp[i32x4.extract_lane(ids, 1)] = kelvin
  temp[i32x4.extract_lane(ids, 2)] = kelvin
  temp[i32x4.extract_lane(ids, 3)] = kelvin
}

function stirConductors(at: i32): void {
  stir(at)
  for (let side = 0; side < 8; side++) {
    const near = at + offsetOf(side)
    if (heatWeight[matter[near] & TYPE_MASK] !== 0) stir(near)
  }
}

/** What four neighbours have to give to a particle at this temperature. */
function heatIn(entries: v128, weights: v128, kelvin: f32): v128 {
  return f32x4.mul(weights, f32x4.sub(gather(temp, i32x4.shr_u(entries, ID_SHIFT)), f32x4.splat(kelvin)))
}

/** The particle and all that conduct around it take their mean temperature. */
function shareWithNeighbours(id: i32, type: i32, at: i32): void {
  const upper = upperNeighbours(at)
  const lower = lowerNeighbours(at)
  if (!v128.any_true(typesIn(v128.or(upper, lower)))) return
  const upperWeights = gather(heatWeight, typesIn(upper))
  const lowerWeights = gather(heatWeight, typesIn(lower))
  const upperHeat = heatIn(upper, upperWeights, temp[id])
  const lowerHeat = heatIn(lower, lowerWeights, temp[id])
  const weights = sumOf(f32x4.add(upperWeights, lowerWeights))
  if (sumOf(f32x4.add(f32x4.abs(upperHeat), f32x4.abs(lowerHeat))) <= heatTolerance * weights) return
  const isChoosy = hooks[type] & KEEPS_HEAT_FROM && mayKeepHeatFrom(type, upper) | mayKeepHeatFrom(type, lower)
  if (isChoosy || isNaN(weights + heatWeight[type])) {
    shareWithChosen(id, type, at)
    return
  }
  const shared = clampTemperature(temp[id] + sumOf(f32x4.add(upperHeat, lowerHeat)) / (weights + heatWeight[type]))
  temp[id] = shared
  warm(upper, upperWeights, shared)
  warm(lower, lowerWeights, shared)
  const marks = watch.around(at - width) | watch.around(at) | watch.around(at + width)
  if (marks & ~(FLOW * 0x010101)) stirConductors(at)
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
