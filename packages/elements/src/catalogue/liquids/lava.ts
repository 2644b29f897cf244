import { type BuiltInElement, PixelMode, type Reaction, type Rule, type Simulation } from '../../index'
import { ignition, scorchWithoutHeat } from '../rules/burning'
import { glow } from '../rules/colour'
import { leadsTo } from '../rules/definitions'
import { clamp } from '../rules/particle'
import { Type } from '../type'

const USUALLY_SETS_BELOW = 973
const TOUGHEST_GLASS = 28080

/** `ctype` is what has melted. Without one, it is stone. */
const solidify: Rule<number | undefined> = (sim, id) => {
  const { ctype, temp } = sim.fields
  const solid = ctype[id]
  if (solid === Type.LAVA || !sim.elements.exists(solid)) return temp[id] < USUALLY_SETS_BELOW ? Type.STNE : undefined

  const melting = sim.elements.get(solid).highTemperature
  const isBelowMelting = temp[id] < Math.fround(melting.limit)
  const isBelowUsual = temp[id] < USUALLY_SETS_BELOW
  // Which of the two points counts is slow to ask, and seldom matters.
  const sets = isBelowMelting !== isBelowUsual && leadsTo(sim, melting, Type.LAVA) ? isBelowMelting : isBelowUsual
  if (!sets) return undefined
  ctype[id] = 0
  return solid
}

/** `life` follows the temperature, and gives the colour. */
function showHeat({ fields }: Simulation, id: number) {
  fields.life[id] = clamp((fields.temp[id] - 700) / 7, 0, 400)
}

const smeltingSilicon: Reaction = {
  with: ['COAL', 'BCOL'],
  reach: 2,
  chance: 1 / 60,
  when: ({ fields: { ctype } }, id) => ctype[id] === Type.NONE || ctype[id] === Type.STNE,
  otherBecomes: 'NONE',
  effect({ fields }, id) {
    fields.ctype[id] = Type.SLCN
  },
}

const tougheningGlass: Reaction = {
  with: 'GLAS',
  reach: 2,
  when: ({ fields }, id, glass) => fields.ctype[id] === Type.SALT && fields.life[glass] < TOUGHEST_GLASS,
  effect({ fields }, _id, glass) {
    fields.life[glass]++
  },
}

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
  afterTransition(sim, id, from) {
    sim.fields.ctype[id] = from === Type.SAND || from === Type.BGLA ? Type.GLAS : from
    showHeat(sim, id)
  },
  afterConduction: showHeat,
  reactions: [smeltingSilicon, tougheningGlass, ignition],
  withoutHeat: scorchWithoutHeat,
  graphics({ fields: { life } }, id, look) {
    look.mode |= PixelMode.blur | PixelMode.fireAdd
    look.red = Math.min(255, 224 + 2 * life[id])
    look.green = Math.min(192, 80 + life[id])
    look.blue = Math.min(128, 16 + Math.trunc(life[id] / 2))
    glow(look, 40)
  },
}
