import type { BuiltInElement, Meeting, Simulation } from '../../index'
import { tint } from '../rules/colour'
import { numberIn, READS_FILTERS } from '../rules/filtering'
import { scan } from '../rules/neighbours'
import { elementOf } from '../rules/particle'
import { brightnessOf, isSettled, isSwitchedOn, spreadSwitching } from '../rules/switching'
import { Type } from '../type'

const HOTTEST = 9999

const readsFilters = ({ fields }: Simulation, id: number) => fields.tmp[id] === READS_FILTERS

const takeTemperature: Meeting<void> = (sim, id, filter) => {
  const kelvin = numberIn(sim, filter, HOTTEST)
  if (kelvin >= 0) sim.fields.temp[id] = kelvin
}

export const heatSwitch: BuiltInElement = {
  identifier: 'HSWC',
  type: Type.HSWC,
  description: 'Conducts heat only while it is switched on.',
  color: 0x3b0a0a,
  menuSection: 'powered',
  state: 'solid',
  hardness: 1,
  heatConduct: 251,

  update(sim, id) {
    if (spreadSwitching(sim, id) && readsFilters(sim, id)) scan(sim, id, 1, takeTemperature)
  },
  rest: { reach: 2, when: (sim, id) => isSettled(sim, id) && !(readsFilters(sim, id) && isSwitchedOn(sim, id)) },
  heatCapacityNow: (sim, id) => (isSwitchedOn(sim, id) ? elementOf(sim, id).heatCapacity : 0),
  keepsHeatFrom: { with: 'FILT', when: readsFilters },
  graphics: (sim, id, look) => tint(look, 19 * brightnessOf(sim, id), 0, 0),
}
