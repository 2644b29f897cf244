import type { State } from '../simulation/state'

const EDGE_RINGS = 2

/** The first half of the air step, in place: pressure drives wind, wind piles up pressure, and the edges soak up both. */
export function createWaves({ shape: { columns, rows }, settings, air: { pressure, vx, vy, blocked } }: State) {
  function soakUp(cell: number) {
    const { edgePressure, edgeVelocity } = settings
    pressure[cell] = edgePressure + 0.8 * (pressure[cell] - edgePressure)
    vx[cell] = edgeVelocity.x + 0.9 * (vx[cell] - edgeVelocity.x)
    vy[cell] = edgeVelocity.y + 0.9 * (vy[cell] - edgeVelocity.y)
  }

  function dampEdges() {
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

  function stillAtWalls(first: number, end: number) {
    for (let cell = first; cell < end; cell++) {
      if (!blocked[cell]) continue
      vx[cell - 1] = vx[cell] = vx[cell + 1] = 0
      vy[cell - columns] = vy[cell] = vy[cell + columns] = 0
    }
  }

  function pressureFromWind(first: number, end: number) {
    const { edgePressure } = settings
    for (let cell = first; cell < end; cell++) {
      const inflow = vx[cell - 1] - vx[cell + 1] + vy[cell - columns] - vy[cell + columns]
      pressure[cell] = edgePressure + 0.9999 * (pressure[cell] - edgePressure) + 0.15 * inflow
    }
  }

  function windFromPressure(first: number, end: number) {
    const { x: edgeX, y: edgeY } = settings.edgeVelocity
    for (let cell = first; cell < end; cell++) {
      const windX = edgeX + 0.999 * (vx[cell] - edgeX) + 0.2 * (pressure[cell - 1] - pressure[cell + 1])
      const windY = edgeY + 0.999 * (vy[cell] - edgeY) + 0.2 * (pressure[cell - columns] - pressure[cell + columns])
      vx[cell] = blocked[cell - 1] | blocked[cell] | blocked[cell + 1] ? 0 : windX
      vy[cell] = blocked[cell - columns] | blocked[cell] | blocked[cell + columns] ? 0 : windY
    }
  }

  function overInnerCells(pass: (first: number, end: number) => void) {
    for (let row = 1; row < rows - 1; row++) pass(row * columns + 1, (row + 1) * columns - 1)
  }

  return () => {
    dampEdges()
    overInnerCells(stillAtWalls)
    overInnerCells(pressureFromWind)
    overInnerCells(windFromPressure)
  }
}
