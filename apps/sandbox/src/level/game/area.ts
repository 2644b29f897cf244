import type { GameMap, Who } from '@siltkit/map'

export const TILE = 16

export type Area = ReturnType<typeof areaOf>

/** The pixels that an event covers, edges included. A pixel of the map is also one of the simulation. */
export function areaOf(map: GameMap, who: Who) {
  const { x, y, width, height } = map.character(who)
  const middle = (x + 0.5) * TILE
  const foot = (y + 1) * TILE
  const [left, top] = [middle - width / 2, foot - height]
  return { left, top, right: left + width - 1, bottom: foot - 1, width, height, middle }
}

/** Whether an area covers the middle of a tile. */
export function covers({ left, top, right, bottom }: Area, column: number, row: number) {
  const [x, y] = [(column + 0.5) * TILE, (row + 0.5) * TILE]
  return x >= left && x <= right && y >= top && y <= bottom
}
