import { BORDER } from '../field/shape'

export type Move = ReturnType<typeof createMove>

/** The move under way. Points travel in here, as a fraction that is passed to a function may cost an allocation. */
export const createMove = () => ({
  id: 0,
  type: 0,
  /** The mover's pixel. */
  x: 0,
  y: 0,
  /** It holds the entry of a matter pixel that has no wall, so its attempts can take the quick path. */
  isPlain: false,
  /** Where its velocity takes it, and the last point on the way that seems clear. */
  goalX: 0.5,
  goalY: 0.5,
  fallbackX: 0.5,
  fallbackY: 0.5,
  /** The point of the next attempt. */
  toX: 0.5,
  toY: 0.5,
})

/** Brings a coordinate that has left the live area in at the other side. */
export function wrap(coordinate: number, side: number) {
  const start = BORDER - 0.5
  const span = side - 2 * BORDER
  if (coordinate >= start && coordinate < start + span) return coordinate
  const wrapped = Math.fround(((((coordinate - start) % span) + span) % span) + start)
  return wrapped < start + span ? wrapped : start
}
