import type { Simulation } from '../../index'

/** A run of bits in the `ctype` of a plant or a seed. */
function bits(lowest: number, width: number) {
  const mask = ((1 << width) - 1) << lowest
  return {
    of: (ctype: number) => (ctype & mask) >> lowest,
    into: (ctype: number, value: number) => (ctype & ~mask) | ((value << lowest) & mask),
  }
}

export const Gene = {
  /** Set in a growing tip, and in a seed that has crossed. */
  mark: bits(0, 1),
  phase: bits(1, 2),
  direction: bits(3, 3),
  /** A pair of bits each for yellow, magenta and cyan. */
  colours: bits(6, 6),
  water: bits(12, 8),
} as const

/** The fields with the programs of the four phases. Each has five bits for branches, and then two for each one's phase. */
export const PROGRAMS = ['tmp', 'tmp2', 'tmp3', 'tmp4'] as const
export const BRANCHES = 5

/** A plant grows, and a seed keeps its water, only at these temperatures. */
export const isMild = (temp: number) => temp >= Math.fround(278.15) && temp <= Math.fround(343.15)

/** The step of each direction, from straight up and against the clock. */
export const STEP_X = [0, -1, -1, -1, 0, 1, 1, 1] as const
export const STEP_Y = [-1, -1, 0, 1, 1, 1, 0, -1] as const

export const opposite = (direction: number) => (direction + 4) & 7

const stepAlong = (part: number, length: number) => (Math.abs(part) > length / 2 ? Math.sign(part) : 0)

/** The direction in which gravity pulls at a pixel, if it does. */
export function downAt(sim: Simulation, x: number, y: number) {
  const pull = sim.gravityAt(x, y, 1, 1)
  const length = Math.sqrt(pull.x * pull.x + pull.y * pull.y)
  const stepX = stepAlong(pull.x, length)
  const stepY = stepAlong(pull.y, length)
  for (let direction = 0; direction < 8; direction++)
    if (STEP_X[direction] === stepX && STEP_Y[direction] === stepY) return direction
  return undefined
}
