import type { BuiltInElement, Simulation } from '../../index'
import { addPressureOn } from '../rules/particle'
import { Type } from '../type'

const KELVIN_PER_PRESSURE = 100
const SHARE_PER_FRAME = 1 / 1000
/** The width of a cell of air. */
const CELL = 4

const ease = ({ air }: Simulation, x: number, y: number, target: number) =>
  air.addPressure(x, y, SHARE_PER_FRAME * (target - air.pressureAt(x, y)))

export const boyleGas: BuiltInElement = {
  identifier: 'BOYL',
  type: Type.BOYL,
  description: 'A gas whose pressure follows its temperature.',
  color: 0x0a3200,
  state: 'gas',
  diffusion: 0.18,
  hardness: 1,
  heatConduct: 42,
  starts: { temp: 297.15 },

  reactions: [
    { with: 'WATR', chance: 1 / 30, otherBecomes: 'FOG' },
    {
      with: 'O2',
      chance: 1 / 9,
      becomes: 'WATR',
      otherBecomes: 'NONE',
      effect(sim, id) {
        addPressureOn(sim, id, 4)
        return true
      },
    },
  ],
  update(sim, id, x, y) {
    const target = sim.fields.temp[id] / KELVIN_PER_PRESSURE
    for (let dy = -CELL; dy <= CELL; dy += CELL)
      if (sim.air.pressureAt(x, y + dy) < target) ease(sim, x, y + dy, target)
    for (let side = -CELL; side <= CELL; side += 2 * CELL) {
      ease(sim, x + side, y, target)
      ease(sim, x + side, y + side, target)
    }
  },
}
