import { Wall } from '@siltkit/elements'
import type { Piece } from '@siltkit/elements/editor'
import { clamp } from '../../numbers'
import { columnOrder } from './record'

type Grid = Uint8Array | Float32Array

const fanByte = (speed: number) => clamp(64 * speed + 127.5, 0, 255)
const storedAir = (value: number) => 128 * (clamp(value, -255, 255) + 256)
const bytesOf = ({ buffer }: Uint16Array | Float32Array) => new Uint8Array(buffer)

/** The maps of the top left `columns` × `rows` cells. */
export function writeCells({ cells, columns: stride }: Piece, columns: number, rows: number) {
  const { wall, fanX, fanY, blocked, heatBlocked, mass, forceX, forceY } = cells
  const byRow = Array.from({ length: columns * rows }, (_, at) => Math.floor(at / columns) * stride + (at % columns))
  const byColumn = Array.from(columnOrder(columns, rows), (at) => byRow[at])
  const planes = (...grids: Grid[]) => grids.flatMap((grid) => byRow.map((cell) => grid[cell]))
  const words = (grid: Grid | undefined, convert: (value: number) => number) =>
    grid && bytesOf(Uint16Array.from(byColumn, (cell) => convert(grid[cell])))
  const fans = byColumn.filter((cell) => wall[cell] === Wall.fan)

  // The second plane is the mask. It is left open, because Powder Toy works it out again from the walls.
  const gravity = mass && forceX && forceY && bytesOf(Float32Array.from(planes(mass, mass, forceX, forceY)))
  gravity?.fill(0xff, byRow.length * 4, byRow.length * 8)

  return {
    wallMap: Uint8Array.from(planes(wall)),
    fanMap:
      fans.length > 0 ? Uint8Array.from(fans.flatMap((cell) => [fanX[cell], fanY[cell]].map(fanByte))) : undefined,
    pressMap: words(cells.pressure, storedAir),
    vxMap: words(cells.vx, storedAir),
    vyMap: words(cells.vy, storedAir),
    ambientMap: words(cells.temperature, Math.round),
    blockAir: blocked && heatBlocked && Uint8Array.from(planes(blocked, heatBlocked)),
    gravity,
  }
}
