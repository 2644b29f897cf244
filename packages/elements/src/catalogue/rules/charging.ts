import type { Meeting, Rule, Simulation } from '../../index'
import { Type } from '../type'
import { areInsulated, isTrigger } from './conduction'
import { scan } from './neighbours'

// Lithium keeps its charge in `ctype`, the water that it has taken up in `tmp`, and its carbon dioxide in `tmp2`.

/** Lithium burns while its `life` is above this. Below, `life` is the pause after a change of charge. */
export const BURNT_OUT = 1000
export const ALIGHT = 1024

const PAUSE = 8
const CHARGES_BELOW_IMPURITY = 5
const UNSTABLE_ABOVE = 90
const OVERCHARGED = 100
const TRIES = 9
export const SHARING_REACH = 3

export const impurityOf = ({ fields: { tmp, tmp2 } }: Simulation, id: number) => tmp[id] + tmp2[id]

/** What a cell did with its neighbours in one turn, as bits. However many they were, it is one unit each way. */
const GAINED = 1
const LOST = 2

/** Takes a charge from sparked P-type silicon, or gives one to N-type. Returns the bit for that, or 0. */
export const tradeSpark: Meeting<number> = (sim, id, other) => {
  const { type, life, ctype } = sim.fields
  if (life[id] !== 0 || areInsulated(sim, id, other)) return 0
  if (isTrigger(sim, other) && ctype[other] === Type.PSCN)
    return impurityOf(sim, id) < CHARGES_BELOW_IMPURITY ? GAINED : 0
  if (type[other] !== Type.NSCN || life[other] !== 0 || ctype[id] <= 0) return 0
  sim.spark(other)
  return LOST
}

const catchesFrom: Meeting<boolean> = ({ fields: { life, ctype } }, id, other) =>
  life[id] < BURNT_OUT && ctype[id] > UNSTABLE_ABOVE && life[other] > BURNT_OUT

const shareCharge: Rule<void> = (sim, id, x, y) => {
  const { type, life, ctype } = sim.fields
  for (let tried = 0; tried < TRIES; tried++) {
    const dx = sim.random.between(-SHARING_REACH, SHARING_REACH)
    const other = sim.matterAt(x + dx, y + sim.random.between(-SHARING_REACH, SHARING_REACH))
    if (other === undefined || type[other] !== Type.LITH) continue
    if (catchesFrom(sim, id, other)) life[id] = ALIGHT
    if (ctype[id] <= ctype[other]) continue
    const share = (ctype[id] - ctype[other] + 1) >> 1
    ctype[id] -= share
    ctype[other] += share
    return sim.wake(other)
  }
}

/** Books a turn's trades, and evens the charge out with the lithium nearby. */
export function settleCharge(sim: Simulation, id: number, x: number, y: number, trades: number) {
  const { life, ctype } = sim.fields
  const before = ctype[id]
  if (trades & GAINED) ctype[id]++
  if (trades & LOST) ctype[id]--
  if (trades !== 0) life[id] = PAUSE
  if (ctype[id] > 0) shareCharge(sim, id, x, y)
  if (life[id] < BURNT_OUT && ctype[id] >= OVERCHARGED) life[id] = ALIGHT
  if (ctype[id] !== before || life[id] > BURNT_OUT) sim.wake(id)
}

const keepsCellBusy: Meeting<boolean> = (sim, id, other) => {
  const { type, ctype } = sim.fields
  if (type[other] === Type.LITH) return ctype[other] < ctype[id] || catchesFrom(sim, id, other)
  return type[other] === Type.SPRK || (type[other] === Type.NSCN && ctype[id] > 0)
}

export function isCellIdle(sim: Simulation, id: number) {
  const charge = sim.fields.ctype[id]
  return charge >= 0 && charge < OVERCHARGED && !scan(sim, id, SHARING_REACH, keepsCellBusy)
}
