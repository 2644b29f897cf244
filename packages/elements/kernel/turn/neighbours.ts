// What is around the particle whose hooks are running. It is counted when first asked for, once in a turn.

import { lowerNeighbours, typesIn, upperNeighbours } from '../field/places'

let subjectType = 0
let subjectPlace = 0
let isCounted = true
let empty = 0
let unlike = 0

export function attendTo(type: i32, at: i32): void {
  subjectType = type
  subjectPlace = at
  isCounted = false
}

function countOf(type: i32): i32 {
  const wanted = i32x4.splat(type)
  const upper = i32x4.bitmask(i32x4.eq(typesIn(upperNeighbours(subjectPlace)), wanted))
  const lower = i32x4.bitmask(i32x4.eq(typesIn(lowerNeighbours(subjectPlace)), wanted))
  return popcnt((upper << 4) | lower)
}

export function countNeighbours(): void {
  if (isCounted) return
  isCounted = true
  empty = countOf(0)
  unlike = 8 - countOf(subjectType)
}

export function emptyNeighbours(): i32 {
  countNeighbours()
  return empty
}

export function unlikeNeighbours(): i32 {
  countNeighbours()
  return unlike
}
