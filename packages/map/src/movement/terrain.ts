import type { ErrorHandler } from '@siltkit/core'
import { type Body, isSolid } from '../characters/body'
import type { Cast } from '../characters/cast'
import { FUNCTION } from '../check'
import { isOnMap, loadedData, type Stage } from '../maps/stage'

type Obstacle = (x: number, y: number) => unknown

export type Terrain = ReturnType<typeof createTerrain>

/** What stands in a character's way. */
export function createTerrain(stage: Stage, cast: Cast, onError: ErrorHandler) {
  const obstacles = new Set<{ blocks: Obstacle }>()
  /** A search asks for thousands of tiles, so a broken obstacle is reported once. */
  const reported = new WeakSet<object>()

  function hasObstacle(x: number, y: number) {
    for (const obstacle of obstacles) {
      try {
        if (obstacle.blocks(x, y)) return true
      } catch (error) {
        if (!reported.has(obstacle)) onError(error, `an obstacle at ${x}, ${y}`)
        reported.add(obstacle)
      }
    }
    return false
  }

  function isWalkable(x: number, y: number) {
    if (!isOnMap(stage.data, x, y)) return false
    const { blocked, width } = loadedData(stage)
    return !blocked?.[y * width + x] && !hasObstacle(x, y)
  }

  function isTaken(mover: Body, x: number, y: number) {
    const { hero } = cast
    if (mover !== hero && hero.x === x && hero.y === y) return true
    return cast.eventsAt(x, y).some(isSolid)
  }

  function admits(mover: Body, x: number, y: number, solid = false) {
    if (mover.through) return solid ? isWalkable(x, y) : isOnMap(stage.data, x, y)
    return isWalkable(x, y) && (mover.allowOverlap || !isTaken(mover, x, y))
  }

  function addObstacle(blocks: Obstacle) {
    FUNCTION(blocks, 'an obstacle')
    const obstacle = { blocks }
    obstacles.add(obstacle)
    return () => void obstacles.delete(obstacle)
  }

  return { isWalkable, admits, addObstacle }
}
