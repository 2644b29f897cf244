import type { Shape } from '../field/shape'

// A sleeper marks every pixel that could end its rest, so that a change costs one load where nothing sleeps:
//
//   bit 7     ASLEEP: the particle in this pixel sleeps
//   bit 6     FLOW: a sleeping liquid could flow to this pixel
//   bit 5     SEALING: the sleeper in this pixel seals its cell
//   bit 4     SEES_ENERGY: a sleeper looks for energy in this pixel
//   bits 3–0  one for each reach, 1 to 4, from which a sleeper looks at this pixel

export const ASLEEP = 128
export const FLOW = 64
export const SEALING = 32
export const SEES_ENERGY = 16
export const REACHES = 15

export function createSleepState({ width, height, columns, rows }: Shape) {
  const grid = () => new Float32Array(columns * rows)
  return {
    watch: new Uint8Array(width * height),
    /** How many particles sleep in each cell. The rest means something only where there are any. */
    sleepers: new Uint8Array(columns * rows),
    /** The weather that they all sleep through. */
    windLimit: grid(),
    lowestPressure: grid(),
    highestPressure: grid(),
    /** What they do to the air in each frame, and whether that has to be worked out again. */
    windKept: grid(),
    windMade: grid(),
    pressureMade: grid(),
    isSealed: new Uint8Array(columns * rows),
    isStale: new Uint8Array(columns * rows),
  }
}
