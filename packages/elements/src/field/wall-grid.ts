import { CONDUCTING_CELLS } from '../../kernel/shared/codes'
import { FENCED } from '../../kernel/shared/entry'
import { BORDER, CELL, HEAT_BLOCKED } from '../../kernel/shared/limits'
import type { Kernel } from '../kernel/kernel'
import type { Space } from '../kernel/space'
import type { State } from '../simulation/state'
import { isLive, type Shape } from './shape'
import { blocksAir, conductsCharge, Wall } from './wall'

export function createWallState({ columns, rows }: Shape, { bytes, floats }: Space) {
  const cells = columns * rows
  return {
    kind: bytes('wallKind', cells),
    charge: bytes('charge', cells),
    fanX: floats('fanX', cells),
    fanY: floats('fanY', cells),
    /** What the walls alone block. Particles add to a copy of these in every frame. */
    airBlock: new Uint8Array(cells),
    heatBlock: new Uint8Array(cells),
    /** A gravity wall has come or gone since the shielded cells were last found. */
    haveShieldsChanged: false,
    /** Counts the changes, for whatever is worked out from the walls. */
    version: 0,
  }
}

export type WallGrid = ReturnType<typeof createWallGrid>

export function createWallGrid({ shape, walls, matter, air, counters }: State, kernel: Kernel) {
  const { width, height, columns, rows } = shape
  const { kind, charge, airBlock, heatBlock } = walls

  function markBlocking(cell: number) {
    airBlock[cell] = blocksAir(kind[cell], charge[cell]) ? 1 : 0
    heatBlock[cell] = airBlock[cell] || kind[cell] === Wall.gravity ? HEAT_BLOCKED : 0
  }

  function fence(column: number, row: number, walled: boolean) {
    for (let y = row * CELL; y < Math.min(height, (row + 1) * CELL); y++)
      for (let x = column * CELL; x < Math.min(width, (column + 1) * CELL); x++) {
        const at = y * width + x
        kernel.touch(at)
        matter[at] = walled || !isLive(shape, x, y) ? matter[at] | FENCED : matter[at] & ~FENCED
      }
  }

  function set(column: number, row: number, wall: Wall) {
    const cell = row * columns + column
    counters[CONDUCTING_CELLS] += Number(conductsCharge(wall)) - Number(conductsCharge(kind[cell]))
    walls.version++
    if (wall === Wall.gravity || kind[cell] === Wall.gravity) walls.haveShieldsChanged = true
    kind[cell] = wall
    if (!conductsCharge(wall)) charge[cell] = 0
    markBlocking(cell)
    fence(column, row, wall !== Wall.none)
  }

  function setCharge(cell: number, value: number) {
    if (conductsCharge(kind[cell])) charge[cell] = value
    markBlocking(cell)
  }

  /** Sets every cell that reaches into the border. */
  function setBorder(wall: Wall) {
    const lastColumn = (width - BORDER) >> 2
    const lastRow = (height - BORDER) >> 2
    for (let row = 0; row < rows; row++)
      for (let column = 0; column < columns; column++)
        if (row === 0 || column === 0 || row >= lastRow || column >= lastColumn) set(column, row, wall)
  }

  function clear() {
    for (let cell = 0; cell < kind.length; cell++)
      if (kind[cell] !== Wall.none) set(cell % columns, Math.floor(cell / columns), Wall.none)
    walls.fanX.fill(0)
    walls.fanY.fill(0)
  }

  /** Lets the charges fade, and starts this frame's blocking marks from the walls. */
  function tick() {
    if (counters[CONDUCTING_CELLS] > 0)
      for (let cell = 0; cell < charge.length; cell++) {
        if (charge[cell] === 0) continue
        charge[cell]--
        markBlocking(cell)
      }
    air.blocked.set(airBlock)
    air.heatBlocked.set(heatBlock)
  }

  return { set, setCharge, setBorder, clear, tick }
}
