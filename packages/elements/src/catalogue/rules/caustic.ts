import type { Meeting, Simulation } from '../../index'
import { Type } from '../type'
import { isSpent } from './corrosion'
import { hasState } from './definitions'
import { isMolten } from './molten'
import { elementOf, pressureOn, recast, warm } from './particle'

// What a base does to its neighbours. Its `life` is its strength. Each meeting returns whether the base is used up.

const RUSTS_FROM = 10
const MAKES_SOAP_FROM = 70
const TOO_HARD = 50
const SPARED = new Set<number>([
  ...[Type.SALT, Type.SLTW, Type.BOYL, Type.MERC, Type.SOAP],
  ...[Type.BMTL, Type.BRMT, Type.CLNE, Type.PCLN],
])

function isSpared({ fields: { type, ctype } }: Simulation, other: number) {
  if (type[other] === Type.BASE) return true
  if (type[other] === Type.ICEI || type[other] === Type.SNOW) return ctype[other] === Type.BASE
  if (type[other] === Type.SPRK) return ctype[other] === Type.BMTL || ctype[other] === Type.BRMT
  return SPARED.has(type[other])
}

const dilute: Meeting<boolean> = (sim, id, water) => {
  const { life } = sim.fields
  if (!sim.random.chance(1 / 20) || !recast(sim, water, Type.BASE)) return false
  life[water] = life[id] >> 1
  life[id] -= life[water]
  warm(sim, water, life[water] / 10)
  return false
}

const neutralise: Meeting<boolean> = (sim, id, acid) => {
  const { type, life } = sim.fields
  if (!isSpent(sim, acid) && life[id] > 0) {
    life[id]--
    life[acid]--
    sim.wake(acid)
  }
  if (isSpent(sim, acid) && type[acid] === Type.ACID) recast(sim, acid, Type.SLTW)
  else if (isSpent(sim, acid)) sim.kill(acid)
  return life[id] <= 0 && recast(sim, id, Type.SLTW)
}

const fusingInto =
  (product: number): Meeting<boolean> =>
  (sim, id, other) => {
    sim.kill(other)
    return recast(sim, id, product)
  }

const turningInto =
  (product: number): Meeting<boolean> =>
  (sim, id, other) => {
    if (recast(sim, other, product)) sim.fields.life[id]--
    return false
  }

/** By the neighbour's type: the strength that it takes, and what happens. */
const REAGENTS = new Map<number, { readonly from: number; readonly react: Meeting<boolean> }>([
  [Type.WATR, { from: 2, react: dilute }],
  [Type.DSTW, { from: 2, react: dilute }],
  [Type.CBNW, { from: 2, react: dilute }],
  [Type.ACID, { from: 0, react: neutralise }],
  [Type.CAUS, { from: 0, react: neutralise }],
  [Type.OIL, { from: MAKES_SOAP_FROM, react: fusingInto(Type.SOAP) }],
  [Type.GOO, { from: 2, react: turningInto(Type.GEL) }],
  [Type.BCOL, { from: 2, react: turningInto(Type.GUNP) }],
])

const extractMercury = fusingInto(Type.MERC)

function reagentOf({ fields: { type, life } }: Simulation, id: number, other: number) {
  const reagent = REAGENTS.get(type[other])
  return reagent !== undefined && life[id] >= reagent.from ? reagent : undefined
}

const canRust: Meeting<boolean> = (sim, id, other) => {
  const element = elementOf(sim, other)
  return sim.fields.life[id] >= RUSTS_FROM && hasState(element, 'solid') && element.flags.includes('conducts')
}

const canDissolve: Meeting<boolean> = (sim, id, other) => {
  const { hardness } = elementOf(sim, other)
  return hardness > 0 && hardness < TOO_HARD && sim.fields.life[id] >= 2 * hardness
}

/** Rusts a metal, or dissolves what is soft enough. */
const eat: Meeting<void> = (sim, id, other) => {
  const { life, tmp } = sim.fields
  const { random } = sim
  if (canRust(sim, id, other) && random.chance(1 / 10)) {
    if (recast(sim, other, Type.BMTL)) tmp[other] = random.between(20, 29)
    life[id] -= 1
    tmp[id] = 1
  } else if (canDissolve(sim, id, other) && random.chance((TOO_HARD - elementOf(sim, other).hardness) / 1000)) {
    sim.kill(other)
    life[id] -= 2
    tmp[id] = 1
  }
}

export const attack: Meeting<boolean> = (sim, id, other) => {
  if (isSpared(sim, other)) return false
  const reagent = reagentOf(sim, id, other)
  if (reagent) return reagent.react(sim, id, other)
  if (isMolten(sim, other, Type.ROCK) && pressureOn(sim, id) >= 10 && sim.random.chance(1 / 1000))
    return extractMercury(sim, id, other)
  eat(sim, id, other)
  return false
}

/** Whether `attack` could do anything, at any pressure. */
export const mayAttack: Meeting<boolean> = (sim, id, other) =>
  !isSpared(sim, other) &&
  (reagentOf(sim, id, other) !== undefined ||
    isMolten(sim, other, Type.ROCK) ||
    canRust(sim, id, other) ||
    canDissolve(sim, id, other))
