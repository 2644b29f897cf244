import type { Vector } from '../../field/vector'

/**
 * Visits the pixels of a line, from the end that is lower on its long axis, so either direction gives the same ones.
 * A `sealed` line also takes the corner of each diagonal step, and nothing can leak through it.
 */
export function walkLine(from: Vector, to: Vector, sealed: boolean, visit: (x: number, y: number) => void) {
  const isTall = Math.abs(to.y - from.y) > Math.abs(to.x - from.x)
  const [long, short] = isTall ? (['y', 'x'] as const) : (['x', 'y'] as const)
  const [start, end] = from[long] <= to[long] ? [from, to] : [to, from]
  const length = end[long] - start[long]
  const drift = end[short] - start[short]
  const visitAt = (along: number, across: number) => (isTall ? visit(across, along) : visit(along, across))

  // The error is counted in parts of the length, which keeps it whole.
  for (let along = start[long], across = start[short], error = 0; ; along++) {
    visitAt(along, across)
    if (along === end[long]) return
    error += Math.abs(drift)
    if (2 * error < length) continue
    error -= length
    across += Math.sign(drift)
    if (sealed) visitAt(along, across)
  }
}
