import type { Shape } from '../../field/shape'
import { type PullSolver, pullPerOffset } from './law'

/** Adds up the pull of one mass after another. */
export function createDirectSum({ columns, rows }: Shape): PullSolver {
  const cells = columns * rows
  const byOffset = Float64Array.from({ length: cells }, (_, at) =>
    pullPerOffset(at % columns, Math.floor(at / columns)),
  )
  const sumX = new Float64Array(cells)
  const sumY = new Float64Array(cells)

  function addPullOf(masses: Float32Array, source: number) {
    const mass = masses[source]
    const sourceColumn = source % columns
    for (let dy = Math.floor(source / columns), cell = 0; cell < cells; dy--) {
      const start = Math.abs(dy) * columns
      for (let dx = sourceColumn; dx > sourceColumn - columns; dx--, cell++) {
        const pull = mass * byOffset[start + Math.abs(dx)]
        sumX[cell] += pull * dx
        sumY[cell] += pull * dy
      }
    }
  }

  return (masses, forceX, forceY) => {
    sumX.fill(0)
    sumY.fill(0)
    for (let cell = 0; cell < cells; cell++) if (masses[cell] !== 0) addPullOf(masses, cell)
    forceX.set(sumX)
    forceY.set(sumY)
  }
}
