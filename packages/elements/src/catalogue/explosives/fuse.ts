import type { BuiltInElement, Rule } from '../../index'
import { createFuse, FUSE_THRESHOLD } from '../rules/fuses'
import { Type } from '../type'

const CRUMBLES_ABOVE = 2.7
const PRESSURE_MARGIN = 1

const { burn, staysUnlit } = createFuse({ flame: 1 / 100, bySpark: 1, byHeat: 1 / 20 }, 973.15)

/** `tmp` counts down as `life` does, once pressure has cracked the fuse. */
const crumble: Rule<boolean> = (sim, id, x, y) => {
  const { tmp } = sim.fields
  if (tmp[id] <= 0) {
    sim.replace(id, Type.FSEP)
    return true
  }
  if (tmp[id] < FUSE_THRESHOLD) tmp[id]--
  else if (tmp[id] > FUSE_THRESHOLD && sim.air.pressureAt(x, y) > CRUMBLES_ABOVE) tmp[id] = FUSE_THRESHOLD - 1
  return false
}

const staysWhole: Rule<boolean> = (sim, id, x, y) =>
  sim.fields.tmp[id] >= FUSE_THRESHOLD && sim.air.pressureAt(x, y) < CRUMBLES_ABOVE - PRESSURE_MARGIN

export const fuse: BuiltInElement = {
  identifier: 'FUSE',
  type: Type.FUSE,
  description: 'Burns slowly along its length, once heat or a spark lights it.',
  color: 0x0a5706,
  menuSection: 'explosives',
  state: 'solid',
  hardness: 19,
  heatConduct: 200,
  starts: { life: 50, tmp: 50 },

  update: (sim, id, x, y) => burn(sim, id, x, y) || crumble(sim, id, x, y),
  rest: {
    when: (sim, id, x, y) => staysWhole(sim, id, x, y) && staysUnlit(sim, id),
    reach: 2,
    pressureDrift: PRESSURE_MARGIN,
  },
}
