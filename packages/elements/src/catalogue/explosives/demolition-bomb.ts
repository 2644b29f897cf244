import { type BuiltInElement, type Meeting, PixelMode, type Rule } from '../../index'
import { hasState } from '../rules/definitions'
import { scan } from '../rules/neighbours'
import { addCappedPressure, addPressureOn, elementOf, HOTTEST, isInsulator } from '../rules/particle'
import { Type } from '../type'

const PROOF: readonly number[] = [Type.DEST, Type.DMND, Type.CLNE, Type.BCLN, Type.PCLN, Type.PBCN]

const isTarget: Meeting<boolean> = ({ fields }, _id, other) => !PROOF.includes(fields.type[other])

const splitFuel: Meeting<void> = (sim, id, fuel) => {
  addPressureOn(sim, id, 20)
  if (!sim.random.chance(1 / 2)) return
  if (sim.replace(fuel, Type.NEUT)) sim.fields.temp[fuel] = HOTTEST
  addPressureOn(sim, id, 10)
  sim.fields.life[id] -= 4
}

const wreck: Meeting<void> = (sim, id, target) => {
  const { type, life } = sim.fields
  if (type[target] === Type.PLUT || type[target] === Type.DEUT) splitFuel(sim, id, target)
  else if (type[target] === Type.INSL) sim.replace(target, Type.PLSM)
  else if (sim.random.chance(1 / 3)) {
    life[id] = Math.max(1, life[id] - (hasState(elementOf(sim, target), 'solid') ? 12 : 4))
    sim.kill(target)
  } else if (!isInsulator(sim, target)) sim.set(target, 'temp', HOTTEST)
}

const burrow: Rule<void> = (sim, id, x, y) => {
  const { fields, random } = sim
  const target = sim.matterAt(x + random.between(-2, 2), y + random.between(-2, 2))
  if (target === undefined || !isTarget(sim, id, target)) return
  if (fields.life[id] <= 0 || fields.life[id] > 37) {
    fields.life[id] = random.between(30, 49)
    addPressureOn(sim, id, 60)
  }
  wreck(sim, id, target)
  fields.temp[id] = HOTTEST
  addCappedPressure(sim, id, 80)
}

/** `life` is 0 until it first strikes, and then the time that it has left. */
export const demolitionBomb: BuiltInElement = {
  identifier: 'DEST',
  type: Type.DEST,
  description: 'Burrows into almost anything, with great heat and pressure.',
  color: 0xff3311,
  menuSection: 'explosives',
  state: 'powder',
  flags: ['lifeCountsDown', 'diesAfterCountdown'],
  advection: -0.05,
  airDrag: 0,
  airLoss: 0.95,
  gravity: 0.4,
  weight: 101,
  hardness: 0,
  heatConduct: 150,

  update: burrow,
  rest: { when: (sim, id) => !scan(sim, id, 2, isTarget), reach: 2 },
  enters: ({ type }, usual) => (PROOF.includes(type) || type === Type.ROCK ? 'blocked' : usual),
  graphics({ fields }, id, look) {
    look.mode |= fields.life[id] === 0 ? PixelMode.spark : PixelMode.longFlare
  },
}
