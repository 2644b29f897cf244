import { type BuiltInElement, PixelMode } from '../../index'
import { catalysing, hydrogenate, liquefyCoal } from '../rules/catalysis'
import { conductFromAfar, isOutOfSparksRange, LONG_RANGE } from '../rules/long-range'
import { isBeside } from '../rules/surroundings'
import { Type } from '../type'

const isFeedstock = (type: number) => type === Type.H2 || type === Type.WTRV

/** It glints if its `tmp` is set. */
export const platinum: BuiltInElement = {
  identifier: 'PTNM',
  type: Type.PTNM,
  description: 'A fast conductor, and a catalyst for many reactions.',
  color: 0xd5e0eb,
  state: 'solid',
  flags: ['conducts', 'glowsHot', 'lifeCountsDown', 'sparesEmbers'],
  meltable: 1,
  hardness: 0,
  heatConduct: 251,
  highTemperature: { limit: 2041.15, becomes: 'LAVA' },

  create({ fields, random }, id) {
    if (random.chance(1 / 15)) fields.tmp[id] = 1
  },
  reactions: catalysing,
  update(sim, id, x, y) {
    conductFromAfar(sim, id, x, y)
    if (sim.neighbours.unlike - sim.neighbours.empty < 2) return
    hydrogenate(sim, id, x, y)
    liquefyCoal(sim, id, x, y)
  },
  rest: {
    when: (sim, _id, x, y) => isOutOfSparksRange(sim, x, y) && !isBeside(sim, x, y, isFeedstock),
    reach: LONG_RANGE,
  },
  graphics({ fields }, id, look) {
    if (fields.tmp[id] !== 0) look.mode |= PixelMode.flare
  },
}
