import { type BuiltInElement, type Meeting, PixelMode, type Rule } from '../../index'
import { tint } from '../rules/colour'
import { corroding, isSpent, wearingOut } from '../rules/corrosion'
import { scan, scanPast } from '../rules/neighbours'
import { becomeFor, clamp, vanish } from '../rules/particle'
import { Type } from '../type'

const LEFT_ALONE: readonly number[] = [Type.ACID, Type.CAUS, Type.GUNP, Type.WTRV]
const FLASH_LIFE = 4

const wearOut = wearingOut(LEFT_ALONE)

/** The flash lights all the gunpowder that it finds, until it meets something that puts it out. */
const flashOver: Meeting<boolean> = (sim, id, other) => {
  const type = sim.fields.type[other]
  if (type === Type.GUNP) becomeFor(sim, other, Type.FIRE, FLASH_LIFE)
  return !LEFT_ALONE.includes(type) && vanish(sim, id)
}

const flash: Meeting<boolean> = (sim, id, gunpowder) => {
  becomeFor(sim, id, Type.FIRE, FLASH_LIFE)
  becomeFor(sim, gunpowder, Type.FIRE, FLASH_LIFE)
  return scanPast(sim, id, gunpowder, 2, flashOver)
}

const isWeakerAcid: Meeting<boolean> = ({ fields: { type, life } }, id, other) =>
  type[other] === Type.ACID && life[other] < life[id]

const shareStrength: Rule<void> = (sim, id, x, y) => {
  const { life } = sim.fields
  const other = sim.matterAt(x + sim.random.between(-2, 2), y + sim.random.between(-2, 2))
  if (other === undefined || life[id] <= 0 || !isWeakerAcid(sim, id, other)) return
  const share = Math.max(1, (life[id] - life[other]) >> 1)
  life[id] -= share
  sim.set(other, 'life', life[other] + share)
}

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
    { with: 'GUNP', reach: 2, effect: flash },
    {
      with: 'WTRV',
      reach: 2,
      chance: 1 / 250,
      otherBecomes: 'NONE',
      effect: (sim, id) => becomeFor(sim, id, Type.CAUS, sim.random.between(25, 74)),
    },
    corroding(LEFT_ALONE),
  ],
  update(sim, id, x, y) {
    if (wearOut(sim, id, x, y)) return true
    shareStrength(sim, id, x, y)
    shareStrength(sim, id, x, y)
    return false
  },
  rest: { when: (sim, id) => !isSpent(sim, id) && !scan(sim, id, 2, isWeakerAcid), reach: 2 },
  graphics({ fields }, id, look) {
    const strength = Math.max(1, 3 * (clamp(fields.life[id], 49, 75) - 49))
    look.mode |= PixelMode.blur
    tint(look, 4 * strength, strength, 2 * strength)
  },
}
