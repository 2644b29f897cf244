import type { BuiltInElement, Rule, Simulation } from '../../index'
import { ZERO_CELSIUS } from '../rules/celsius'
import { fling } from '../rules/fireworks'
import { vanish, warm } from '../rules/particle'
import { Type } from '../type'

/** The stages in `tmp`, a frame each. Any other is the blast. */
const WHOLE = 0
const LIT = 1
const PRIMED = 2
/** Marks what a flood has reached, until the flood is over. */
const REACHED = -0x80000000

const LIT_AT = 673

function reach(sim: Simulation, x: number, y: number, joined: number[]) {
  const { type, tmp } = sim.fields
  const id = sim.matterAt(x, y)
  if (id === undefined || type[id] !== Type.BANG || tmp[id] === REACHED) return
  tmp[id] = REACHED
  joined.push(id)
}

const primeJoined: Rule<void> = (sim, id, x, y) => {
  const { x: xs, y: ys, tmp } = sim.fields
  const joined: number[] = []
  tmp[id] = PRIMED
  if (sim.matterAt(x, y) === id) reach(sim, x, y, joined)
  for (const member of joined)
    for (let side = -1; side <= 1; side += 2) {
      reach(sim, xs[member] + side, ys[member], joined)
      reach(sim, xs[member], ys[member] + side, joined)
    }
  for (const member of joined) {
    tmp[member] = PRIMED
    sim.wake(member)
  }
}

/** Replaces it with something that is hotter by this much than it was above freezing. */
function leave(sim: Simulation, id: number, type: number, kelvin: number) {
  const { temp } = sim.fields
  const before = temp[id]
  if (!sim.replace(id, type)) return false
  temp[id] = before
  warm(sim, id, kelvin - ZERO_CELSIUS)
  return true
}

const explode: Rule<boolean> = (sim, id, x, y) => {
  const roll = sim.random.between(0, 89)
  sim.air.addPressure(x, y, 0.5)
  if (roll < 15) leave(sim, id, Type.FIRE, 2499.75)
  else if (roll < 30 && leave(sim, id, Type.SMKE, 2499.75)) sim.fields.life[id] = sim.random.between(500, 549)
  else if (roll < 34 && leave(sim, id, Type.EMBR, 3333)) fling(sim, id, 50, 10)
  else return vanish(sim, id)
  return true
}

export const tnt: BuiltInElement = {
  identifier: 'BANG',
  type: Type.BANG,
  name: 'TNT',
  description: 'A solid explosive that goes off all at once.',
  color: 0xc05050,
  menuSection: 'explosives',
  state: 'solid',
  flags: ['yieldsToNeutrons'],
  hardness: 1,
  heatConduct: 88,

  reactions: [
    {
      with: ['FIRE', 'PLSM', 'SPRK', 'LIGH'],
      when: ({ fields }, id) => fields.tmp[id] === WHOLE,
      // Being lit is this frame's stage, so the turn ends.
      effect({ fields }, id) {
        fields.tmp[id] = LIT
        return true
      },
    },
  ],
  update(sim, id, x, y) {
    const { tmp, temp } = sim.fields
    if (tmp[id] === WHOLE) tmp[id] = temp[id] >= LIT_AT ? LIT : WHOLE
    else if (tmp[id] === LIT) primeJoined(sim, id, x, y)
    else if (tmp[id] === PRIMED) tmp[id]++
    else return explode(sim, id, x, y)
    return false
  },
  rest: { when: ({ fields }, id) => fields.tmp[id] === WHOLE && fields.temp[id] < LIT_AT },
}
