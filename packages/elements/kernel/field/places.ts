import { columns, height, matter, width } from '../memory/grids'
import { xs, ys } from '../memory/particles'
import { ID_SHIFT, TYPE_MASK } from '../shared/entry'
import { BORDER } from '../shared/limits'

/** 1.5 × 2²³. Adding it to a whole number leaves that number in the low bits, which is quicker than a conversion. */
const SHIFTER: f32 = 12582912

/** The pixel that a coordinate lies in. What is not a number is far off the field. */
export function pixelOf(coordinate: f32): i32 {
  return reinterpret<i32>(trunc(coordinate + 0.5) + SHIFTER) - reinterpret<i32>(SHIFTER)
}

export function cellOf(x: i32, y: i32): i32 {
  return (y >> 2) * columns + (x >> 2)
}

export function isOnField(x: i32, y: i32): bool {
  return u32(x) < u32(width) && u32(y) < u32(height)
}

/** Whether a pixel is inside the border. */
export function isLive(x: i32, y: i32): bool {
  return x >= BORDER && y >= BORDER && x < width - BORDER && y < height - BORDER
}

/** The place of a particle's pixel in a layer. It is on the field even if a hook has written nonsense. */
export function placeOf(id: i32): i32 {
  const x = pixelOf(xs[id])
  const y = pixelOf(ys[id])
  return isOnField(x, y) ? y * width + x : 0
}

export function idIn(entry: i32): i32 {
  return entry >>> ID_SHIFT
}

export function entryOf(id: i32, type: i32): i32 {
  return (id << ID_SHIFT) | type
}

// The entries of the eight pixels around one, in two halves.

export function upperNeighbours(at: i32): v128 {
  return i32x4.replace_lane(matter.four(at - width - 1), 3, matter[at - 1])
}

export function lowerNeighbours(at: i32): v128 {
  return i32x4.replace_lane(matter.four(at + width - 1), 3, matter[at + 1])
}

export function typesIn(entries: v128): v128 {
  return v128.and(entries, i32x4.splat(TYPE_MASK))
}

export function isAmongItsOwn(type: i32, at: i32): bool {
  const own = i32x4.splat(type)
  return !v128.any_true(typesIn(v128.or(v128.xor(upperNeighbours(at), own), v128.xor(lowerNeighbours(at), own))))
}

/** From a pixel to each of the eight around it, in reading order. */
export function offsetOf(side: i32): i32 {
  if (side < 3) return side - 1 - width
  return side > 4 ? side - 6 + width : 2 * side - 7
}
