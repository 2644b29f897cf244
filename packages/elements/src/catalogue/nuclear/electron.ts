import { type BuiltInElement, type Meeting, PixelMode, type Simulation } from '../../index'
import { glow } from '../rules/colour'
import { isConductor } from '../rules/conduction'
import { scatter } from '../rules/motion'
import { becomeFor, elementOf, vanish } from '../rules/particle'
import { bounceOrDie, chargeHeavyWater, ExoticLife, teachClone } from '../rules/radiation'
import { WHITE } from '../rules/spectrum'
import { Type } from '../type'

const REACH = 2
const SPARES_NOBLE_GAS_FROM = Math.fround(2273.15)
const CLEAR: readonly number[] = [
  Type.LCRY,
  Type.EXOT,
  Type.GLOW,
  Type.BIZR,
  Type.BIZRG,
  Type.BIZRS,
  Type.RSST,
  Type.RSSS,
]

const throwEmbers: Meeting<void> = (sim, id, glass) => {
  const { life, temp, tmp, x, y, vx, vy } = sim.fields
  for (let dx = -1; dx <= 1; dx++)
    for (let dy = -1; dy <= 1; dy++) {
      const ember = sim.create(x[glass] + dx, y[glass] + dy, Type.EMBR)
      if (ember === undefined) continue
      tmp[ember] = 0
      life[ember] = 50
      temp[ember] = 0.8 * temp[id]
      vx[ember] = sim.random.between(-10, 10)
      vy[ember] = sim.random.between(-10, 10)
    }
}

const sparkConductor: Meeting<boolean> = (sim, id, other) => {
  const { type, temp, x, y } = sim.fields
  if (!isConductor(elementOf(sim, other))) return false
  if (type[other] === Type.NBLE && temp[id] >= SPARES_NOBLE_GAS_FROM) return false
  sim.create(x[other], y[other], Type.SPRK)
  return true
}

/** Returns whether that used the electron up. */
function actOn(sim: Simulation, id: number, other: number, isInOwnPixel: boolean) {
  const { type, tmp2 } = sim.fields
  switch (type[other]) {
    case Type.GLAS:
      throwEmbers(sim, id, other)
      return true
    case Type.WATR:
    case Type.DSTW:
    case Type.SLTW:
    case Type.CBNW:
      sim.replace(other, sim.random.chance(1 / 3) ? Type.O2 : Type.H2)
      return true
    case Type.DEUT:
      chargeHeavyWater(sim, other)
      return true
    case Type.LCRY:
      sim.set(other, 'tmp2', sim.random.between(5, 9))
      return false
    case Type.EXOT:
      tmp2[other] += 5
      sim.set(other, 'life', ExoticLife.normal)
      return false
    case Type.RSST:
      return isInOwnPixel && vanish(sim, other)
    default:
      return sparkConductor(sim, id, other)
  }
}

/** An odd `tmp2` marks a proton that light has just parted from its electron. */
const isNucleus = ({ fields: { type, tmp2 } }: Simulation, id: number) =>
  type[id] === Type.NEUT || (type[id] === Type.PROT && (tmp2[id] & 1) === 0)

export const electron: BuiltInElement = {
  identifier: 'ELEC',
  type: Type.ELEC,
  description: 'Sparks conductors, and splits water into its gases.',
  color: 0xdfefff,
  state: 'energy',
  flags: ['lifeCountsDown', 'diesAfterCountdown'],
  hardness: 0,
  heatConduct: 251,
  starts: { temp: 495.15 },

  create(sim, id) {
    sim.fields.life[id] = 680
    scatter(sim, id, 2)
  },
  keepsHeatFrom: { with: 'DEUT' },
  update(sim, id, x, y) {
    let hasBonded = false
    for (let dx = -REACH; dx <= REACH; dx++)
      for (let dy = -REACH; dy <= REACH; dy++) {
        const other = sim.at(x + dx, y + dy)
        if (other === undefined) continue
        if (isNucleus(sim, other)) {
          becomeFor(sim, other, Type.H2, 0)
          sim.fields.ctype[other] = 0
          hasBonded = true
        } else if (actOn(sim, id, other, dx === 0 && dy === 0)) return vanish(sim, id)
      }
    return hasBonded && vanish(sim, id)
  },
  enters: ({ type }, usual) => (CLEAR.includes(type) ? 'share' : type === Type.DEUT ? 'swap' : usual),
  onEnter(sim, id, other) {
    if (sim.fields.type[other] === Type.GLOW && sim.changeType(id, Type.PHOT)) sim.fields.ctype[id] = WHITE
  },
  onBlocked: teachClone,
  bounce: bounceOrDie,
  graphics(_sim, _id, look) {
    look.mode |= PixelMode.fireAdd
    glow(look, 70)
    return true
  },
}
