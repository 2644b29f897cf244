import type { BuiltInElement, Simulation } from '../../index'
import { Type } from '../type'

const STEPS_PER_UNIT = 64

/** `tmp3` keeps the last of these. */
const readPressure = ({ air }: Simulation, x: number, y: number) => Math.trunc(STEPS_PER_UNIT * air.pressureAt(x, y))

/** Molten salt toughens glass, by raising its `life`. */
const strengthOf = ({ fields }: Simulation, id: number) => 16 + Math.max(0, Math.trunc(fields.life[id] / 120))

export const glass: BuiltInElement = {
  identifier: 'GLAS',
  type: Type.GLAS,
  description: 'Bends light and holds acid. A sudden change of pressure shatters it.',
  color: 0x404040,
  state: 'solid',
  flags: ['passesLight', 'passesNeutrons', 'glowsHot', 'sparesEmbers'],
  hardness: 0,
  heatConduct: 150,
  highTemperature: { limit: 1973, becomes: 'LAVA' },

  create(sim, id, x, y) {
    sim.fields.tmp3[id] = readPressure(sim, x, y)
  },
  update(sim, id, x, y) {
    const { tmp3 } = sim.fields
    const reading = readPressure(sim, x, y)
    if (Math.abs(reading - tmp3[id]) > strengthOf(sim, id)) sim.changeType(id, Type.BGLA)
    tmp3[id] = reading
  },
  rest: { pressureDrift: 1 / STEPS_PER_UNIT },
}
