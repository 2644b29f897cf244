import type { ElementRules } from '../../index'
import { warm } from './particle'

/** A pressure that counts from a perfect vacuum is never 0. */
const VACUUM = -257

/** Heats as it is squeezed, and cools as it expands. `tmp` has the bits of the last pressure, a 32-bit float. */
export function refrigerating(): ElementRules {
  const asFloat = new Float32Array(1)
  const asBits = new Int32Array(asFloat.buffer)

  return {
    update(sim, id, x, y) {
      const { tmp, temp } = sim.fields
      const pressure = sim.air.pressureAt(x, y)
      asBits[0] = tmp[id]
      const ratio = (pressure - VACUUM) / (asFloat[0] - VACUUM)
      if (Number.isFinite(ratio)) warm(sim, id, temp[id] * (ratio - 1))
      asFloat[0] = pressure
      tmp[id] = asBits[0]
    },
    rest: { pressureDrift: 1 / 64 },
  }
}
