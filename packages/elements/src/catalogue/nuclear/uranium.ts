import type { BuiltInElement } from '../../index'
import { warm } from '../rules/particle'
import { Type } from '../type'

/** Twice this pressure is still too little to change a temperature of 32 bits. */
const PRESSURE_MARGIN = 2.9e-5

export const uranium: BuiltInElement = {
  identifier: 'URAN',
  type: Type.URAN,
  description: 'Heavy grains that heat up under pressure.',
  color: 0x707020,
  menuSection: 'nuclear',
  state: 'powder',
  flags: ['radioactive'],
  airDrag: 0.01,
  airLoss: 0.99,
  collision: 0,
  gravity: 0.4,
  hardness: 0,
  photonReflectWavelengths: 0x003fc000,
  heatConduct: 251,
  starts: { temp: 325.15 },

  update(sim, id, x, y) {
    const kelvin = sim.fields.temp[id]
    const pressure = sim.air.pressureAt(x, y)
    if (sim.settings.heat && pressure > 0) warm(sim, id, kelvin === 0 ? 0.01 : (kelvin * pressure) / 2000)
  },
  rest: {
    when: ({ fields, air }, id, x, y) => fields.temp[id] > 0 && air.pressureAt(x, y) < PRESSURE_MARGIN,
    pressureDrift: PRESSURE_MARGIN,
  },
}
