import type { BuiltInElement, Simulation } from '../../index'
import { Type } from '../type'

const titaniumAt = (sim: Simulation, x: number, y: number) => (sim.typeAt(x, y) === Type.TTAN ? 1 : 0)

/** A speck or a loose end lets air through, unless its `tmp` is set. */
export const titanium: BuiltInElement = {
  identifier: 'TTAN',
  type: Type.TTAN,
  description: 'A strong conductor that shuts out air and absorbs neutrons.',
  color: 0x909090,
  state: 'solid',
  flags: ['conducts', 'glowsHot', 'lifeCountsDown'],
  meltable: 1,
  hardness: 48,
  heatConduct: 251,
  highTemperature: { limit: 1941, becomes: 'LAVA' },

  airtight: (sim, id, x, y) =>
    sim.fields.tmp[id] !== 0 ||
    titaniumAt(sim, x - 1, y) + titaniumAt(sim, x + 1, y) + titaniumAt(sim, x, y - 1) + titaniumAt(sim, x, y + 1) >= 2,
}
