// A pixel's entry names one particle. The others in that pixel are remembered as covered, which spares a rebuild of the
// whole field in every frame.

import { Ints } from '../memory/arrays'
import { energy, matter } from '../memory/grids'
import { counters } from '../memory/layout'
import { covered, entityAt, indexOf, isCovered, types, xs, ys } from '../memory/particles'
import { traits } from '../memory/tables'
import { COVERED_COUNT } from '../shared/codes'
import { FENCED } from '../shared/entry'
import { ENERGY, YIELDS_ENTRY } from '../shared/traits'
import { irradiate, touch } from '../sleep/waking'
import { entryOf, idIn, placeOf } from './places'

function layerOf(id: i32): Ints {
  return traits[types[id]] & ENERGY ? energy : matter
}

export function cover(index: i32): void {
  if (isCovered[index]) return
  isCovered[index] = 1
  covered[counters[COVERED_COUNT]] = index
  counters[COVERED_COUNT] += 1
}

/** Gives the particle the entry of the pixel that it is in. */
export function enter(id: i32): void {
  const at = placeOf(id)
  const layer = layerOf(id)
  const holder = idIn(layer[at])
  if (layer === matter) touch(at)
  else irradiate(at)
  if (holder !== 0 && holder !== id) cover(indexOf[holder])
  layer[at] = entryOf(id, types[id]) | (layer[at] & FENCED)
}

/** Empties the particle's entry, if it holds one. */
export function leave(id: i32): void {
  const at = placeOf(id)
  if (idIn(matter[at]) === id) {
    touch(at)
    matter[at] &= FENCED
  } else if (idIn(energy[at]) === id) energy[at] = 0
}

/** Puts a particle at a point of the field, whatever is there. */
export function relocate(id: i32, x: f32, y: f32): void {
  leave(id)
  xs[id] = x
  ys[id] = y
  enter(id)
}

function outranks(id: i32, holder: i32): bool {
  const yields = (traits[types[id]] & YIELDS_ENTRY) !== 0
  const holderYields = (traits[types[holder]] & YIELDS_ENTRY) !== 0
  if (yields !== holderYields) return holderYields
  return yields ? indexOf[id] < indexOf[holder] : indexOf[id] > indexOf[holder]
}

function staysCovered(id: i32): bool {
  if (types[id] === 0) return false
  const holder = idIn(layerOf(id)[placeOf(id)])
  if (holder === id) return false
  if (holder !== 0 && !outranks(id, holder)) return true
  enter(id)
  return false
}

/** Hands each shared pixel to its highest index, and each vacated one to a particle that is still there. */
export function rebuildLayers(): void {
  // Those that lose their entry meanwhile are added behind the rest, and need no test.
  const tested = counters[COVERED_COUNT]
  let kept = 0
  for (let place = 0; place < counters[COVERED_COUNT]; place++) {
    const index = covered[place]
    if (place >= tested || staysCovered(entityAt[index])) covered[kept++] = index
    else isCovered[index] = 0
  }
  counters[COVERED_COUNT] = kept
}
