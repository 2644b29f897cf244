const GRAVITATIONAL_CONSTANT = 0.6673

/** A unit mass pulls a cell by this much for each cell of the offset between the two. It does not pull its own cell. */
export function pullPerOffset(dx: number, dy: number) {
  const squared = dx * dx + dy * dy
  return squared === 0 ? 0 : GRAVITATIONAL_CONSTANT / (squared * Math.sqrt(squared))
}

/** Writes the pull of a grid of masses on every cell. */
export type PullSolver = (masses: Float32Array, forceX: Float32Array, forceY: Float32Array) => void
