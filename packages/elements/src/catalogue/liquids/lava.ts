import { type BuiltInElement, PixelMode, type Rule, type Simulation } from '../../index'
import { ignition, meltingThermite } from '../rules/burning'
import { captionOfMelt } from '../rules/captions'
import { ceramicPointAt } from '../rules/ceramic-point'
import { glow } from '../rules/colour'
import { leadsTo } from '../rules/definitions'
import { changeMelt, meltingPointOf, moltenReactions, ROCK_PRESSURE } from '../rules/molten'
import { clamp } from '../rules/particle'
import { scorchWithoutHeat } from '../rules/scorching'
import { Type } from '../type'

const USUALLY_SETS_BELOW = 973
const VIBRANIUM_SETS_BELOW = Math.fround(273.15)

/** What melts by heat sets at the same point. Anything else sets where stone does. */
function isBelowPlainPoint(sim: Simulation, id: number, solid: number) {
  const { temp } = sim.fields
  const melting = sim.elements.get(solid).highTemperature
  const isBelowMelting = temp[id] < Math.fround(melting.limit)
  const isBelowUsual = temp[id] < USUALLY_SETS_BELOW
  // Which of the two points counts is slow to ask, and seldom matters.
  return isBelowMelting !== isBelowUsual && leadsTo(sim, melting, Type.LAVA) ? isBelowMelting : isBelowUsual
}

const isCoolEnough: Rule<boolean> = (sim, id, x, y) => {
  const { ctype, temp } = sim.fields
  switch (ctype[id]) {
    case Type.VIBR:
    case Type.BVBR:
      return temp[id] < VIBRANIUM_SETS_BELOW
    case Type.TUNG:
    case Type.HEAC:
      return temp[id] < meltingPointOf(sim, ctype[id])
    case Type.CRMC:
      return temp[id] < ceramicPointAt(sim, x, y)
    case Type.THRM:
      return temp[id] < meltingPointOf(sim, Type.BMTL) && isBelowPlainPoint(sim, id, Type.THRM)
    default:
      return isBelowPlainPoint(sim, id, ctype[id])
  }
}

/** Spent thermite leaves metal. Spent plutonium stays molten, as a melt that will set into stone. */
const solidify: Rule<number | undefined> = (sim, id, x, y) => {
  const { ctype, temp, tmp } = sim.fields
  const solid = ctype[id]
  if (solid === Type.LAVA || !sim.elements.exists(solid)) return temp[id] < USUALLY_SETS_BELOW ? Type.STNE : undefined
  if (!isCoolEnough(sim, id, x, y)) return undefined
  ctype[id] = 0
  if (solid !== Type.THRM && solid !== Type.PLUT) return solid
  tmp[id] = 0
  return solid === Type.THRM ? Type.BMTL : Type.LAVA
}

/** Grains melt into what they were broken from, and lithium that has taken up enough carbon dioxide into glass. */
function meltOf({ fields }: Simulation, id: number, solid: number) {
  if (solid === Type.BRMT) return fields.ctype[id] === Type.TUNG ? Type.TUNG : Type.BMTL
  if (solid === Type.SAND || solid === Type.BGLA || (solid === Type.LITH && fields.tmp2[id] > 3)) return Type.GLAS
  return solid === Type.PQRT ? Type.QRTZ : solid
}

/** `life` follows the temperature, and gives the colour. Thermite and plutonium heat themselves until `tmp` runs out. */
function keepUp({ fields: { life, ctype, temp, tmp } }: Simulation, id: number) {
  life[id] = clamp((temp[id] - 700) / 7, 0, 400)
  if (tmp[id] <= 0 || (ctype[id] !== Type.THRM && ctype[id] !== Type.PLUT)) return
  tmp[id]--
  temp[id] = ctype[id] === Type.THRM ? 3500 : 9999
}

/** `ctype` is what has melted. Without one, it is stone. */
export const lava: BuiltInElement = {
  identifier: 'LAVA',
  type: Type.LAVA,
  description: 'Anything molten. It lights fires, and sets into what it was.',
  color: 0xe05010,
  state: 'liquid',
  flags: ['lifeCountsDown'],
  advection: 0.3,
  airDrag: 0.02,
  airLoss: 0.95,
  loss: 0.8,
  gravity: 0.15,
  hotAir: 0.0003,
  weight: 45,
  hardness: 2,
  photonReflectWavelengths: 0x3ff00000,
  heatConduct: 60,
  lowTemperature: { limit: 9999, becomes: solidify },
  starts: { temp: 1795.15 },
  carriesTypeIn: ['ctype'],

  create({ fields, random }, id) {
    fields.life[id] = random.between(240, 359)
  },
  afterTransition(sim, id, from, cause) {
    if (cause === 'highTemperature' || cause === 'lowTemperature') sim.fields.ctype[id] = meltOf(sim, id, from)
  },
  afterConduction: keepUp,
  reactions: [meltingThermite, ...moltenReactions, ignition],
  update: changeMelt,
  updatesOnly: { ctypeAbove: Type.STNE, anyCtypeFromPressure: ROCK_PRESSURE },
  withoutHeat: scorchWithoutHeat,
  graphics({ fields: { life } }, id, look) {
    look.mode |= PixelMode.blur | PixelMode.fireAdd
    look.red = Math.min(255, 224 + 2 * life[id])
    look.green = Math.min(192, 80 + life[id])
    look.blue = Math.min(128, 16 + Math.trunc(life[id] / 2))
    glow(look, 40)
  },
  editing: { caption: captionOfMelt },
}
