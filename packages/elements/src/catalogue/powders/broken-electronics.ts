import type { BuiltInElement } from '../../index'
import { becomeFor, warm } from '../rules/particle'
import { Type } from '../type'

const HEATS_ABOVE = 10
const EXOTIC_ABOVE = { temp: 9000, pressure: 30 }

export const brokenElectronics: BuiltInElement = {
  identifier: 'BREC',
  type: Type.BREC,
  name: 'BREL',
  description: 'What a pulse leaves of a circuit. It still conducts.',
  color: 0x707060,
  state: 'powder',
  flags: ['conducts', 'glowsHot', 'lifeCountsDown'],
  gravity: 0.18,
  meltable: 2,
  hardness: 2,
  heatConduct: 211,

  // It acts only while it recovers from a spark.
  update(sim, id, x, y) {
    const { life, temp } = sim.fields
    if (life[id] === 0) return
    const pressure = sim.air.pressureAt(x, y)
    if (pressure <= HEATS_ABOVE) return
    if (temp[id] > EXOTIC_ABOVE.temp && pressure > EXOTIC_ABOVE.pressure && sim.random.chance(1 / 200))
      becomeFor(sim, id, Type.EXOT, 1000)
    warm(sim, id, pressure / 8)
  },
  rest: { when: ({ fields }, id) => fields.life[id] === 0 },
}
