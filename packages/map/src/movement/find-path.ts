import type { MapData } from '../data'
import { isOnMap } from '../maps/stage'
import type { Direction, Point } from '../types'
import { DIRECTIONS, dxOf, dyOf } from './directions'

const START = 1

/** A shortest path by breadth-first search, with its first step last. */
export function findPath(data: MapData, from: Point, to: Point, isOpen: (x: number, y: number) => boolean) {
  if (from.x === to.x && from.y === to.y) return []
  if (!isOnMap(data, to.x, to.y) || !isOpen(to.x, to.y)) return undefined
  const { width, height } = data
  const [start, goal] = [from.y * width + from.x, to.y * width + to.x]
  const reachedBy = new Uint8Array(width * height)
  const queue = [start]
  reachedBy[start] = START

  for (let head = 0; head < queue.length && !reachedBy[goal]; head++) {
    for (const direction of DIRECTIONS) {
      const x = (queue[head] % width) + dxOf(direction)
      const y = Math.floor(queue[head] / width) + dyOf(direction)
      if (!isOnMap(data, x, y) || reachedBy[y * width + x] || !isOpen(x, y)) continue
      reachedBy[y * width + x] = direction
      queue.push(y * width + x)
    }
  }
  if (!reachedBy[goal]) return undefined

  const steps: Direction[] = []
  for (let tile = goal; tile !== start; ) {
    const direction = reachedBy[tile] as Direction
    steps.push(direction)
    tile -= dyOf(direction) * width + dxOf(direction)
  }
  return steps
}
