import type { Meeting, Reaction, Rule, Simulation } from '../../index'
import { Type } from '../type'
import { scan } from './neighbours'
import { becomeFor, vanish } from './particle'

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

export const FLARE_LIFE = 4
const FLARES_ABOVE = Math.fround(285.15)

export const isRubidium = (type: number) => type === Type.RBDM || type === Type.LRBD

export const isWarmEnoughToFlare = ({ fields, settings }: Simulation, id: number) =>
  fields.temp[id] > FLARES_ABOVE || !settings.heat

/** Turns water into a flame that water does not put out. */
export function flareUp(sim: Simulation, id: number) {
  becomeFor(sim, id, Type.FIRE, FLARE_LIFE)
  sim.fields.ctype[id] = Type.WATR
}

export const flaringOnRubidium: Reaction = {
  with: ['RBDM', 'LRBD'],
  chance: 1 / 100,
  when: isWarmEnoughToFlare,
  effect: flareUp,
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
