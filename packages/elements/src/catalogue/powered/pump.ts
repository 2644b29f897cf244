import type { BuiltInElement, Meeting, Simulation } from '../../index'
import { tint } from '../rules/colour'
import { numberIn, PRESSURE_BIAS, READS_FILTERS } from '../rules/filtering'
import { scan } from '../rules/neighbours'
import { addPressureOn, pressureOn } from '../rules/particle'
import { restsWhenOff, settingOfPump } from '../rules/pumping'
import { brightnessOf, spreadSwitching } from '../rules/switching'
import { Type } from '../type'

const SHARE_PER_FRAME = 0.1
/** The width of a cell of air. */
const CELL = 4

const ease = ({ air }: Simulation, x: number, y: number, target: number) =>
  air.addPressure(x, y, SHARE_PER_FRAME * (target - air.pressureAt(x, y)))

function pumpAround(sim: Simulation, x: number, y: number, target: number) {
  ease(sim, x, y, target)
  for (let side = -CELL; side <= CELL; side += 2 * CELL) {
    ease(sim, x + side, y, target)
    ease(sim, x, y + side, target)
  }
}

/** The pressure that a filter holds goes to the filter's own cell. */
const obeyFilter: Meeting<void> = (sim, _id, filter) => {
  const number = numberIn(sim, filter, 2 * PRESSURE_BIAS)
  if (number >= 0) addPressureOn(sim, filter, number - PRESSURE_BIAS - pressureOn(sim, filter))
}

export const pump: BuiltInElement = {
  identifier: 'PUMP',
  type: Type.PUMP,
  description: 'While on, brings the pressure towards its temperature in Celsius.',
  color: 0x0a0a3b,
  menuSection: 'powered',
  state: 'solid',
  airLoss: 0.95,
  hardness: 9,
  heatConduct: 0,
  starts: { life: 10, temp: 273.15 },

  update(sim, id, x, y) {
    if (!spreadSwitching(sim, id)) return
    const target = settingOfPump(sim, id)
    if (sim.fields.tmp[id] !== READS_FILTERS) return pumpAround(sim, x, y, target)
    obeyFilter(sim, id, sim.matterAt(x, y) ?? id)
    scan(sim, id, 1, obeyFilter)
  },
  rest: restsWhenOff,
  graphics: (sim, id, look) => tint(look, 0, 0, 19 * brightnessOf(sim, id)),
  editing: { heatDose: 0.1 },
}
