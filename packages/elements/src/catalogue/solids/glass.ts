import type { BuiltInElement, Rule, Simulation } from '../../index'
import { feelShock, forgetPressure, isUnshaken, ONE_STEP } from '../rules/brittleness'
import { warm } from '../rules/particle'
import { spawnIfEmpty } from '../rules/surroundings'
import { Type } from '../type'

const CONDENSES_ABOVE_STRENGTH = 200
const NITROGEN_BOILS_AT = 77

/** Molten salt toughens glass, by raising its `life`. */
const strengthOf = ({ fields }: Simulation, id: number) => 16 + Math.max(0, Math.trunc(fields.life[id] / 120))

const isCondenser = (sim: Simulation, id: number) =>
  sim.fields.temp[id] < NITROGEN_BOILS_AT && strengthOf(sim, id) > CONDENSES_ABOVE_STRENGTH

/** Cold air under pressure turns liquid on the toughest glass. */
const condenseAir: Rule<void> = (sim, id, x, y) => {
  const { air, random } = sim
  const cell = air.cellAt(x, y)
  if (air.temperature[cell] >= NITROGEN_BOILS_AT || air.pressure[cell] <= 5 || !random.chance(1 / 100)) return
  const step = random.chance(1 / 2) ? 1 : -1
  const dx = random.chance(1 / 2) ? step : 0
  if (spawnIfEmpty(sim, x + dx, y + step - dx, Type.LNTG) === undefined) return
  air.addPressure(x, y, -1)
  warm(sim, id, 200)
}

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

  create: feelShock,
  onPaste: forgetPressure,
  update(sim, id, x, y) {
    if (feelShock(sim, id, x, y) > strengthOf(sim, id)) sim.changeType(id, Type.BGLA)
    if (isCondenser(sim, id)) condenseAir(sim, id, x, y)
  },
  rest: { when: (sim, id, x, y) => isUnshaken(sim, id, x, y) && !isCondenser(sim, id), pressureDrift: ONE_STEP },
  editing: { pressureField: 'tmp3' },
}
