import type { Shape } from '../field/shape'
import type { Space } from '../kernel/space'

export function createSleepState({ width, height, columns, rows }: Shape, { bytes, floats }: Space) {
  const cells = columns * rows
  return {
    watch: bytes('watch', width * height),
    /** How many particles sleep in each cell. The rest means something only where there are any. */
    sleepers: bytes('sleepers', cells),
    /** The weather that they all sleep through. */
    windLimit: floats('windLimit', cells),
    lowestPressure: floats('lowestPressure', cells),
    highestPressure: floats('highestPressure', cells),
    /** What they do to the air in each frame, and whether that has to be worked out again. */
    windKept: floats('windKept', cells),
    windMade: floats('windMade', cells),
    pressureMade: floats('sleepersPressure', cells),
    isSealed: bytes('isSealed', cells),
    isStale: bytes('isStale', cells),
  }
}
