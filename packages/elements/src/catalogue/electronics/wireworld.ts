import type { BuiltInElement, Meeting, Rule, Simulation } from '../../index'
import { setColour } from '../rules/colour'
import { isTrigger, WireState } from '../rules/conduction'
import { scan } from '../rules/neighbours'
import { Type } from '../type'

const { idle, head, tail } = WireState

/** All cells change at once: they read the last frame's state from `tmp`, and write the new one to `ctype`. */
function latch(sim: Simulation, id: number) {
  const { ctype, tmp, x, y } = sim.fields
  if (tmp[id] === ctype[id] || sim.matterAt(x[id], y[id]) !== id) return
  tmp[id] = ctype[id]
  sim.wake(id)
}

const nextState: Rule<number> = (sim, id, x, y) => {
  const { type, ctype, tmp } = sim.fields
  let heads = 0
  for (let dx = -1; dx <= 1; dx++)
    for (let dy = -1; dy <= 1; dy++) {
      const other = sim.matterAt(x + dx, y + dy)
      if (other === undefined || (dx === 0 && dy === 0)) continue
      if (isTrigger(sim, other) && ctype[other] === Type.PSCN) return head
      if (type[other] === Type.NSCN && tmp[id] === head) sim.create(x + dx, y + dy, Type.SPRK)
      else if (type[other] === Type.WIRE && tmp[other] === head) heads++
    }
  if (tmp[id] === head) return tail
  return tmp[id] === idle && (heads === 1 || heads === 2) ? head : idle
}

const isIdle = ({ fields: { ctype, tmp } }: Simulation, id: number) => ctype[id] === idle && tmp[id] === idle

const couldExcite: Meeting<boolean> = (sim, _id, other) =>
  sim.fields.type[other] === Type.SPRK || (sim.fields.type[other] === Type.WIRE && !isIdle(sim, other))

export const wireworld: BuiltInElement = {
  identifier: 'WIRE',
  type: Type.WIRE,
  name: 'WWLD',
  description: 'A wire that follows the rules of the WireWorld automaton.',
  color: 0xffcc00,
  menuSection: 'electronics',
  state: 'solid',
  airLoss: 0,
  hardness: 0,
  heatConduct: 250,

  latch,
  update(sim, id, x, y) {
    sim.fields.ctype[id] = nextState(sim, id, x, y)
  },
  rest: { when: (sim, id) => isIdle(sim, id) && !scan(sim, id, 1, couldExcite) },
  graphics({ fields: { ctype } }, id, look) {
    if (ctype[id] === head) setColour(look, 0x3264ff)
    if (ctype[id] === tail) setColour(look, 0xff6432)
  },
  editing: {
    dropSignals(sim) {
      for (const id of sim.ofElement(Type.WIRE)) sim.set(id, { ctype: idle, tmp: idle })
    },
  },
}
