import { Direction, type Point } from '../types'

const { down, left, right, up } = Direction

/** In the order that path finding tries them. */
export const DIRECTIONS = [down, left, right, up] as const

export const dxOf = (direction: Direction) => Number(direction === right) - Number(direction === left)
export const dyOf = (direction: Direction) => Number(direction === down) - Number(direction === up)

/** The directions that close a gap: along its longer axis first, and the vertical one on a tie. */
export function directionsAlong(dx: number, dy: number): Direction[] {
  const across = dx === 0 ? [] : [dx > 0 ? right : left]
  const upright = dy === 0 ? [] : [dy > 0 ? down : up]
  return Math.abs(dx) > Math.abs(dy) ? [...across, ...upright] : [...upright, ...across]
}

/** How far a point is in front of someone who faces that way, and how far to either side. */
export function seenFrom(eye: Point, direction: Direction, { x, y }: Point) {
  const [dx, dy] = [x - eye.x, y - eye.y]
  return {
    ahead: dx * dxOf(direction) + dy * dyOf(direction),
    aside: Math.abs(dx * dyOf(direction) + dy * dxOf(direction)),
  }
}
