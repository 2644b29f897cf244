import type { Shape } from '../field/shape'
import { ROOM_TEMPERATURE } from '../limits'

export function createAirState({ columns, rows }: Shape) {
  const cells = columns * rows
  return {
    pressure: new Float32Array(cells),
    vx: new Float32Array(cells),
    vy: new Float32Array(cells),
    temperature: new Float32Array(cells).fill(ROOM_TEMPERATURE),
    /** Not 0 where air cannot pass. Walls set it in each frame, and then particles may. */
    blocked: new Uint8Array(cells),
    /** From `HEAT_BLOCKED` up, ambient heat cannot pass. */
    heatBlocked: new Uint8Array(cells),
  }
}
