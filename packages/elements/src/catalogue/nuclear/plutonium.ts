import type { BuiltInElement } from '../../index'
import { Type } from '../type'

/** It is stable below twice this pressure. */
const PRESSURE_MARGIN = 0.1

export const plutonium: BuiltInElement = {
  identifier: 'PLUT',
  type: Type.PLUT,
  description: 'Heavy fuel that neutrons split, more readily under pressure.',
  color: 0x407020,
  menuSection: 'nuclear',
  state: 'powder',
  flags: ['passesNeutrons', 'radioactive'],
  airDrag: 0.01,
  airLoss: 0.99,
  collision: 0,
  gravity: 0.4,
  hardness: 0,
  photonReflectWavelengths: 0x001fce00,
  heatConduct: 251,
  starts: { temp: 299.15 },

  update(sim, id, x, y) {
    const odds = Math.trunc(5 * sim.air.pressureAt(x, y)) / 1000
    if (odds > 0 && sim.random.chance(Math.min(odds, 1) / 100)) sim.replace(id, Type.NEUT)
  },
  rest: { when: ({ air }, _id, x, y) => air.pressureAt(x, y) < PRESSURE_MARGIN, pressureDrift: PRESSURE_MARGIN },
}
