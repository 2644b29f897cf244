import { isOnMap, loadedData, type Stage } from '../maps/stage'
import type { Body } from './body'

const NOBODY: readonly Body[] = []

/** The events on each tile, so that a step need not ask them all. */
export function createOccupancy(stage: Stage) {
  const byTile = new Map<number, Body[]>()
  const tileOf = (x: number, y: number) => y * loadedData(stage).width + x

  return {
    at: (x: number, y: number) => (isOnMap(stage.data, x, y) && byTile.get(tileOf(x, y))) || NOBODY,

    add(body: Body) {
      const others = byTile.get(tileOf(body.x, body.y))
      if (others) others.push(body)
      else byTile.set(tileOf(body.x, body.y), [body])
    },

    remove(body: Body) {
      const tile = tileOf(body.x, body.y)
      const others = byTile.get(tile)?.filter((other) => other !== body)
      if (others?.length) byTile.set(tile, others)
      else byTile.delete(tile)
    },

    clear: () => byTile.clear(),
  }
}
