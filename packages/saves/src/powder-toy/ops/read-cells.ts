import { Wall } from '@siltkit/elements'
import type { Omissions, Piece } from '@siltkit/elements/editor'
import { createByteReader } from '../../codecs/byte-reader'
import { anyWall, fanSpeedOf } from '../walls'
import type { Keys } from './keys'
import { columnOrder } from './record'

const airOf = (stored: number) => stored / 128 - 256

export function readCells({ bytes }: Keys, { columns, rows, cells }: Piece, omissions: Omissions) {
  const count = columns * rows
  const order = columnOrder(columns, rows)

  function open(key: string) {
    const data = bytes(key)
    return data && createByteReader(data, `its ${key}`)
  }

  function readGrid(key: string, convert: (stored: number) => number) {
    const reader = open(key)
    if (!reader) return undefined
    const grid = new Float32Array(count)
    for (const cell of order) grid[cell] = convert(reader.little16())
    return grid
  }

  for (const [cell, code] of open('wallMap')?.take(count).entries() ?? []) {
    const wall = anyWall(code)
    if (wall === undefined) omissions.add('wall', 'unknown', `#${code}`)
    else cells.wall[cell] = wall
  }

  const fans = open('fanMap')
  for (const cell of order) {
    if (!fans || cells.wall[cell] !== Wall.fan) continue
    cells.fanX[cell] = fanSpeedOf(fans.byte())
    cells.fanY[cell] = fanSpeedOf(fans.byte())
  }

  const [pressure, vx, vy] = ['pressMap', 'vxMap', 'vyMap'].map((key) => readGrid(key, airOf))
  if (pressure) Object.assign(cells, { pressure, vx: vx ?? new Float32Array(count), vy: vy ?? new Float32Array(count) })
  const temperature = readGrid('ambientMap', (kelvin) => kelvin)
  if (temperature) cells.temperature = temperature

  const blocking = open('blockAir')
  if (blocking) {
    cells.blocked = Uint8Array.from(blocking.take(count), (byte) => Math.min(byte, 1))
    cells.heatBlocked = Uint8Array.from(blocking.take(count))
  }

  const gravity = open('gravity')
  if (!gravity) return
  const plane = () => new Float32Array(Uint8Array.from(gravity.take(count * 4)).buffer)
  cells.mass = plane()
  // The mask, which follows from the walls.
  plane()
  cells.forceX = plane()
  cells.forceY = plane()
}
