import { type BuiltInElement, type Meeting, PixelMode } from '../../index'
import { tint } from '../rules/colour'
import { corroding, isSpent, wearingOut } from '../rules/corrosion'
import { tryLevelling } from '../rules/levelling'
import { scan, scanPast } from '../rules/neighbours'
import { becomeFor, clamp, vanish } from '../rules/particle'
import { Type } from '../type'

const EXPLOSIVES: readonly number[] = [Type.PLEX, Type.NITR, Type.GUNP, Type.RBDM, Type.LRBD]
const LEFT_ALONE: readonly number[] = [Type.ACID, Type.CAUS, Type.WTRV, ...EXPLOSIVES]
const FLASH_LIFE = 4

const wearOut = wearingOut(LEFT_ALONE)

/** The flash lights all the explosive that it finds, until it meets something that puts it out. */
const flashOver: Meeting<boolean> = (sim, id, other) => {
  const type = sim.fields.type[other]
  if (EXPLOSIVES.includes(type)) becomeFor(sim, other, Type.FIRE, FLASH_LIFE)
  return !LEFT_ALONE.includes(type) && vanish(sim, id)
}

const flash: Meeting<boolean> = (sim, id, explosive) => {
  becomeFor(sim, id, Type.FIRE, FLASH_LIFE)
  becomeFor(sim, explosive, Type.FIRE, FLASH_LIFE)
  return scanPast(sim, id, explosive, 2, flashOver)
}

const isWeakerAcid: Meeting<boolean> = ({ fields: { type, life } }, id, other) =>
  type[other] === Type.ACID && life[other] < life[id]

/** `life` is its strength. */
export const acid: BuiltInElement = {
  identifier: 'ACID',
  type: Type.ACID,
  description: 'Eats most things until it is spent. Glass holds it.',
  color: 0xed55ff,
  state: 'liquid',
  flags: ['deadly'],
  weight: 10,
  flammable: 40,
  hardness: 0,
  photonReflectWavelengths: 0x1fe001fe,
  heatConduct: 34,
  starts: { life: 75 },

  afterTransition({ fields: { life, tmp } }, id, from) {
    if (from !== Type.RIME) return
    life[id] = 25 + 5 * tmp[id]
    tmp[id] = 0
  },
  reactions: [
    { with: EXPLOSIVES, reach: 2, effect: flash },
    {
      with: 'WTRV',
      reach: 2,
      chance: 1 / 250,
      otherBecomes: 'NONE',
      effect: (sim, id) => becomeFor(sim, id, Type.CAUS, sim.random.between(25, 74)),
    },
    corroding(LEFT_ALONE, (eaten) => (eaten === Type.LITH ? Type.H2 : Type.NONE)),
  ],
  update(sim, id, x, y) {
    if (wearOut(sim, id, x, y)) return true
    for (let tries = 0; tries < 2; tries++) tryLevelling(sim, id, Type.ACID, sim.fields.life, 2)
    return false
  },
  rest: { when: (sim, id) => !isSpent(sim, id) && !scan(sim, id, 2, isWeakerAcid), reach: 2 },
  graphics({ fields }, id, look) {
    const strength = Math.max(1, 3 * (clamp(fields.life[id], 49, 75) - 49))
    look.mode |= PixelMode.blur
    tint(look, 4 * strength, strength, 2 * strength)
  },
}
