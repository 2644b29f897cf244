import { type BuiltInElement, PixelMode, type Rule } from '../../index'
import { ignition } from '../rules/burning'
import { glow } from '../rules/colour'
import { conduction, isConductor, isWet, recoveryOf, sparkWithHeat } from '../rules/conduction'
import { becomeFor, elementOf, vanish } from '../rules/particle'
import { Type } from '../type'

const ROOM_TEMPERATURE = 295.15

/** A spark is a state of its carrier, whose type it keeps in `ctype`. */
const runOut: Rule<boolean> = (sim, id) => {
  const { life, ctype, temp } = sim.fields
  if (life[id] > 0) return ctype[id] === Type.SPRK && vanish(sim, id)
  const carrier = sim.elements.exists(ctype[id]) ? ctype[id] : Type.METL
  if (isWet(carrier)) temp[id] = ROOM_TEMPERATURE
  ctype[id] = 0
  becomeFor(sim, id, carrier, recoveryOf(carrier))
  return false
}

export const spark: BuiltInElement = {
  identifier: 'SPRK',
  type: Type.SPRK,
  description: 'A pulse of electricity. Draw it on a conductor.',
  color: 0xffff80,
  state: 'solid',
  menuSection: 'electronics',
  flags: ['lifeCountsDown'],
  hotAir: 0.001,
  hardness: 1,
  photonReflectWavelengths: 0x00000000,
  heatConduct: 251,
  carriesTypeIn: ['ctype'],

  role: 'spark',
  reactions: [{ ...ignition, with: ({ type, flammable }) => flammable !== 0 && type !== Type.INSL }, conduction],
  update: runOut,
  placeOn(sim, occupant) {
    if (sim.fields.life[occupant] !== 0 || !isConductor(elementOf(sim, occupant))) return false
    sparkWithHeat(sim, occupant)
    return true
  },
  enters: () => 'blocked',
  graphics(_sim, _id, look) {
    look.mode |= PixelMode.fireSpark
    glow(look, 60, 0.5)
    return true
  },
}
