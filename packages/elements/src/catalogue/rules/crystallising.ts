import type { ElementRules, Reaction, Rule, Simulation } from '../../index'
import { Type } from '../type'
import { tint } from './colour'
import { level } from './levelling'
import { clamp } from './particle'
import { spawnIfEmpty } from './surroundings'

// Quartz keeps the growth that it has stored in `tmp`, and its shade in `tmp2`. It cannot grow while it has a `life`.

const DEAD = -1
const LIGHTEST = 10
const TRIES = 9
const STILL_BELOW = 0.2
export const LONGEST_PAUSE = 5

export function pickShade({ fields, random }: Simulation, id: number) {
  fields.tmp2[id] = random.between(0, LIGHTEST)
}

export const feedingOnBrine: Reaction = {
  with: 'SLTW',
  chance: 1 / 500,
  when: ({ fields }, id) => fields.tmp[id] !== DEAD,
  otherBecomes: 'NONE',
  effect({ fields }, id) {
    fields.tmp[id]++
  },
}

const sprout: Rule<boolean> = (sim, id, x, y) => {
  const crystal = spawnIfEmpty(sim, x, y, Type.QRTZ)
  if (crystal === undefined) return false
  const { fields, random } = sim
  const { type, temp, tmp, tmp2 } = fields
  temp[crystal] = temp[id]
  tmp2[crystal] = random.chance(1 / 2) ? clamp(tmp2[id] + random.between(-1, 1), 0, LIGHTEST) : tmp2[id]
  tmp[id]--
  if (type[id] === Type.PQRT) sim.changeType(id, Type.QRTZ)
  if (random.chance(1 / 2)) tmp[crystal] = DEAD
  else if (tmp[id] === 0 && random.chance(1 / 15)) tmp[id] = DEAD
  return true
}

const shareGrowth: Rule<boolean> = (sim, id, x, y) => {
  const { type, tmp } = sim.fields
  const other = sim.matterAt(x, y)
  return other !== undefined && type[other] === Type.QRTZ && tmp[other] >= 0 && level(sim, id, other, tmp)
}

export const isDormant = ({ fields: { life, tmp } }: Simulation, id: number) =>
  life[id] <= LONGEST_PAUSE && (tmp[id] <= 0 || life[id] > 0)

export const crystallise: Rule<void> = (sim, id, x, y) => {
  const { life, vx, vy } = sim.fields
  if (life[id] > LONGEST_PAUSE) life[id] = LONGEST_PAUSE
  if (isDormant(sim, id) || vx[id] * vx[id] + vy[id] * vy[id] >= STILL_BELOW) return
  let hasGrown = false
  for (let tries = 0; tries < TRIES; tries++) {
    // All four offsets come from one draw, which gives crystals their slant.
    const across = sim.random.between(0, 1022)
    const down = across >> 3
    if (across % 5 === 2 && down % 5 === 2) continue
    if (!hasGrown) hasGrown = sprout(sim, id, x + (across % 3) - 1, y + (down % 3) - 1)
    if (shareGrowth(sim, id, x + (across % 5) - 2, y + (down % 5) - 2)) return
  }
}

export const quartzLook: ElementRules['graphics'] = ({ fields }, id, look) => {
  const shade = 16 * (fields.tmp2[id] - 5)
  tint(look, shade, shade, shade)
}
