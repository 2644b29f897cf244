import type { Meeting, Reaction, Rule } from '../../index'
import { Type } from '../type'
import { scan } from './neighbours'
import { vanish } from './particle'

export const dissolvingSalt: Reaction = {
  with: 'SALT',
  chance: 1 / 50,
  becomes: 'SLTW',
  effect(sim, _water, salt) {
    if (sim.random.chance(1 / 3)) sim.changeType(salt, Type.SLTW)
  },
}

export const turningSalty: Reaction = { with: 'SLTW', chance: 1 / 2000, becomes: 'SLTW' }

/** Puts out any flame, and is now and then used up by it. */
export const dousingAnyFire: Reaction = {
  with: 'FIRE',
  otherBecomes: 'NONE',
  effect: (sim, id) => sim.random.chance(1 / 30) && vanish(sim, id),
}

/** Spares the flames that water itself has turned into. */
export const dousingFire: Reaction = {
  ...dousingAnyFire,
  when: ({ fields }, _water, fire) => fields.ctype[fire] !== Type.WATR,
}

/** With heat off, fire and lava nearby boil a liquid into the type that `vapour` picks. */
export function boilingWithoutHeat(vapour: Meeting<number>): Rule<void> {
  const boil: Meeting<void> = (sim, id, other) => {
    const type = sim.fields.type[other]
    if ((type === Type.FIRE || type === Type.LAVA) && sim.random.chance(1 / 10))
      sim.changeType(id, vapour(sim, id, other))
  }
  return (sim, id) => void scan(sim, id, 2, boil)
}
