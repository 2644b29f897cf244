import { type GameMap, Hero, type Point } from '@siltkit/map'
import { TILE } from './area'

export const STEERING = { left: 'left', right: 'right', up: 'up', down: 'down' } as const

/** Walks as near to a pixel as the hero can get, so that a finger need not hit the floor. */
export function walkNear(map: GameMap, pixel: Point) {
  const { width = 0, height = 0 } = map.data ?? {}
  // The floor below a point is a likelier aim than the one above its ceiling.
  const gap = ({ x, y }: Point) => Math.hypot(x + 0.5 - pixel.x / TILE, 2 * (y - pixel.y / TILE))
  const nearest = Array.from({ length: width * height }, (_, at) => ({ x: at % width, y: Math.floor(at / width) }))
    .filter(({ x, y }) => map.isWalkable(x, y))
    .sort((a, b) => gap(a) - gap(b))
    .find((tile) => map.pathLength(Hero, tile) !== undefined)
  if (nearest) map.walkTo(Hero, nearest)
}

/** A push against a wall steps to an opening that is one tile aside, so that nobody need line up with a ladder. */
export function slideRoundCorner(map: GameMap, push: Point) {
  const [dx, dy] = [Math.round(push.x), Math.round(push.y)]
  const { x, y } = map.character(Hero)
  if (Math.abs(dx) === Math.abs(dy) || map.isMoving(Hero) || map.isWalkable(x + dx, y + dy)) return
  const aside = [-1, 1]
    .map((side) => ({ x: x + side * dy, y: y + side * dx }))
    .find((tile) => map.isWalkable(tile.x, tile.y) && map.isWalkable(tile.x + dx, tile.y + dy))
  if (aside) map.moveToward(Hero, aside)
}
