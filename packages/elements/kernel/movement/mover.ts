import { entryOf, pixelOf } from '../field/places'
import { height, matter, width } from '../memory/grids'
import { MOVER } from '../memory/layout'
import { types, xs, ys } from '../memory/particles'
import { edgesLoop } from '../memory/settings'
import { clamp } from '../numbers'
import { BORDER } from '../shared/limits'

/** The move under way. */
@unmanaged
class Mover {
  id: i32
  type: i32
  /** Its pixel. */
  x: i32
  y: i32
  /** It holds the entry of a matter pixel that has no wall, so its attempts can take the quick path. */
  isPlain: bool
  /** Where its velocity takes it, and the last point on the way that seems clear. */
  goalX: f32
  goalY: f32
  fallbackX: f32
  fallbackY: f32
}

export const mover = changetype<Mover>(MOVER)

/** Makes the particle the mover, as it is now. */
export function track(id: i32): void {
  const x = clamp(pixelOf(xs[id]), 0, width - 1)
  const y = clamp(pixelOf(ys[id]), 0, height - 1)
  mover.id = id
  mover.type = types[id]
  mover.x = x
  mover.y = y
  mover.isPlain = matter[y * width + x] === entryOf(id, types[id])
}

/** Brings a coordinate that has left the live area in at the other side, if the edges loop. */
export function wrapped(coordinate: f32, side: i32): f32 {
  const start = f32(BORDER) - 0.5
  const span = f32(side - 2 * BORDER)
  if (!edgesLoop || (coordinate >= start && coordinate < start + span)) return coordinate
  const inside = coordinate - span * floor((coordinate - start) / span)
  return inside >= start && inside < start + span ? inside : start
}
