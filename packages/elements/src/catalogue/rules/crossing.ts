import type { Random } from '@siltkit/core'
import type { Meeting } from '../../index'
import { BRANCHES, Gene, PROGRAMS } from './genes'

const PIGMENTS = 3

/** Of each pair, the low bit is one of the first parent's and the high bit one of the second's. */
function mixColours(random: Random, first: number, second: number) {
  let colours = 0
  for (let pair = 0; pair < 2 * PIGMENTS; pair += 2) {
    colours |= ((first >> (pair + random.between(0, 1))) & 1) << pair
    colours |= ((second >> (pair + random.between(0, 1))) & 1) << (pair + 1)
  }
  return colours
}

/** Adds about half of the other's genes to a program. None is lost. */
function mixPrograms(random: Random, own: number, other: number) {
  let taken = 0
  for (let branch = 0; branch < BRANCHES; branch++) {
    if (random.chance(1 / 2)) taken |= 1 << branch
    if (random.chance(1 / 2)) taken |= 3 << (BRANCHES + 2 * branch)
  }
  return own | (other & taken)
}

const crossed = (colours: number, water: number) =>
  Gene.water.into(Gene.colours.into(Gene.mark.into(0, 1), colours), water)

export const mayCross: Meeting<boolean> = ({ fields: { ctype } }, id, other) =>
  Gene.water.of(ctype[id]) > 0 && Gene.mark.of(ctype[id] | ctype[other]) === 0

/** Two seeds trade genes. Only the first keeps its water. */
export const cross: Meeting<void> = ({ fields, random }, id, other) => {
  const { ctype } = fields
  const own = Gene.colours.of(ctype[id])
  const others = Gene.colours.of(ctype[other])
  ctype[id] = crossed(mixColours(random, own, others), Gene.water.of(ctype[id]))
  ctype[other] = crossed(mixColours(random, own, others), 0)
  for (const name of PROGRAMS) {
    const programs = fields[name]
    const before = programs[id]
    programs[id] = mixPrograms(random, before, programs[other])
    programs[other] = mixPrograms(random, programs[other], before)
  }
}
