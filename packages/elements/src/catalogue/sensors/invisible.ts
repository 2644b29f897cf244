import { type BuiltInElement, PixelMode, type Simulation } from '../../index'
import { setColour } from '../rules/colour'
import { pressureOn } from '../rules/particle'
import { Type } from '../type'

const USUAL_THRESHOLD = 4
const DRIFT = 0.5

/** How far the pressure is past the threshold, which is `tmp` if that is set. Above 0, it is open. */
const excessOn = (sim: Simulation, id: number) =>
  Math.abs(pressureOn(sim, id)) - (sim.fields.tmp[id] > 0 ? sim.fields.tmp[id] : USUAL_THRESHOLD)

const opennessOf = (sim: Simulation, id: number) => (excessOn(sim, id) > 0 ? 1 : 0)

/** `tmp2` shows whether it is open. */
export const invisible: BuiltInElement = {
  identifier: 'INVIS',
  type: Type.INVIS,
  name: 'INVS',
  description: 'Lets particles through while it is under pressure.',
  color: 0x00cccc,
  menuSection: 'sensors',
  state: 'solid',
  flags: ['passesLight', 'passesNeutrons'],
  hardness: 15,
  heatConduct: 164,

  update(sim, id) {
    sim.fields.tmp2[id] = opennessOf(sim, id)
  },
  rest: {
    pressureDrift: DRIFT,
    when: (sim, id) => Math.abs(excessOn(sim, id)) > DRIFT && sim.fields.tmp2[id] === opennessOf(sim, id),
  },
  yieldsEntry: true,
  admits: () => 'depends',
  admitsNow: (sim, id) => (excessOn(sim, id) > 0 ? 'share' : 'blocked'),
  graphics({ fields }, id, look) {
    if (fields.tmp2[id] === 0) return
    setColour(look, 0x0f0096)
    look.alpha = 100
    look.mode = PixelMode.blend
  },
}
