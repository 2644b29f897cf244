import { closed, freeAcross, freeDown, inner } from '../memory/air-grids'
import { Floats, Ints } from '../memory/arrays'
import { columns, pressure, rows, windX, windY } from '../memory/grids'
import { edgePressure, edgeWindX, edgeWindY } from '../memory/settings'
import { scaled } from '../numbers'

const EDGE_RINGS = 2

function soakUp(cell: i32): void {
  pressure[cell] = edgePressure + (pressure[cell] - edgePressure) * 0.8
  windX[cell] = edgeWindX + (windX[cell] - edgeWindX) * 0.9
  windY[cell] = edgeWindY + (windY[cell] - edgeWindY) * 0.9
}

function dampEdges(): void {
  for (let ring = 0; ring < EDGE_RINGS; ring++) {
    for (let row = 0; row < rows; row++) {
      soakUp(row * columns + ring)
      soakUp((row + 1) * columns - 1 - ring)
    }
    for (let column = 0; column < columns; column++) {
      soakUp(ring * columns + column)
      soakUp((rows - 1 - ring) * columns + column)
    }
  }
}

function stillAtWalls(): void {
  for (let first = 0; first < columns * rows; first += 16)
    for (let left = i8x16.bitmask(i8x16.ne(closed.sixteen(first), i8x16.splat(0))); left !== 0; left &= left - 1) {
      const cell = first + ctz(left)
      if (!inner[cell]) continue
      for (let step = -1; step <= 1; step++) {
        windX[cell + step] = 0
        windY[cell + step * columns] = 0
      }
    }
}

/** How much less there is on the far side of four cells than on the near side. */
function dropOver(grid: Floats, cell: i32, offset: i32): v128 {
  return f32x4.sub(grid.four(cell - offset), grid.four(cell + offset))
}

function fadedTowards(edge: f32, values: v128, kept: f32): v128 {
  return f32x4.add(f32x4.splat(edge), scaled(f32x4.sub(values, f32x4.splat(edge)), kept))
}

function setInner(grid: Floats, cell: i32, values: v128): void {
  grid.setFour(cell, v128.bitselect(values, grid.four(cell), inner.four(cell)))
}

function pressureFromWind(cell: i32): void {
  const inflow = f32x4.add(dropOver(windX, cell, 1), dropOver(windY, cell, columns))
  setInner(pressure, cell, f32x4.add(fadedTowards(edgePressure, pressure.four(cell), 0.9999), scaled(inflow, 0.15)))
}

function windFromPressure(wind: Floats, edge: f32, free: Ints, cell: i32, offset: i32): void {
  const driven = f32x4.add(fadedTowards(edge, wind.four(cell), 0.999), scaled(dropOver(pressure, cell, offset), 0.2))
  setInner(wind, cell, v128.and(driven, free.four(cell)))
}

/** The first half of the air step, in place: pressure drives wind, wind piles up pressure, and the edges soak up both. */
export function makeWaves(): void {
  const end = columns * (rows - 1)
  dampEdges()
  stillAtWalls()
  for (let cell = columns; cell < end; cell += 4) pressureFromWind(cell)
  for (let cell = columns; cell < end; cell += 4) {
    windFromPressure(windX, edgeWindX, freeAcross, cell, 1)
    windFromPressure(windY, edgeWindY, freeDown, cell, columns)
  }
}
