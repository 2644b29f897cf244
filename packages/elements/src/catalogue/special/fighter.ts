import type { BuiltInElement } from '../../index'
import { Type } from '../type'
import { attach, bodyOf, detach, fightersOf, isAbsent } from './figures/body'
import { act, figure } from './figures/figure'
import { commandsFor, findPrey } from './figures/hunting'

/** `tmp` is its slot, one of a hundred. `tmp2` is 1 while it has someone to hunt. */
export const fighter: BuiltInElement = {
  identifier: 'FIGH',
  type: Type.FIGH,
  description: 'A figure that hunts the stickmen, and shoots once it holds something harmful.',
  color: 0xffe0a0,
  ...figure,

  stacksFreely: true,
  keptOnPaste: ['tmp'],
  createAllowed: (sim) => fightersOf(sim).some(isAbsent),
  changeType(sim, id, _from, to) {
    const fighters = fightersOf(sim)
    detach(sim, id, fighters)
    const slot = fighters.findIndex(isAbsent)
    if (to !== Type.FIGH || slot < 0) return
    sim.fields.tmp[id] = slot
    attach(sim, id, fighters[slot], Type.DUST)
  },
  update(sim, id, x, y) {
    const body = bodyOf(sim, id)
    if (!body) return sim.kill(id)
    const prey = findPrey(sim, x, y)
    sim.fields.tmp2[id] = prey ? 1 : 0
    body.commands = prey ? commandsFor(sim, id, body, prey, x, y) : 0
    body.remembered = body.commands
    act(sim, id, body, x, y)
  },
}
