import { type BuiltInElement, type Meeting, PixelMode, type Reaction, type Rule, type Simulation } from '../../index'
import { ALIGHT, BURNT_OUT, impurityOf, restingCell, workAsCell } from '../rules/charging'
import { setColour, tint } from '../rules/colour'
import { flickerOf } from '../rules/flicker'
import { addPressureOn, becomeFor, clamp, warm } from '../rules/particle'
import { Type } from '../type'

const WATERS = ['WATR', 'DSTW', 'SLTW', 'CBNW', 'WTRV']
const SATURATED = 10
const IGNITES_ABOVE = 440
/** A burn throws flames while `life` is above the first of these, and boils water while it is above the second. */
const FLAMES_ABOVE = 1012
const BOILS_ABOVE = 1016

const isUnsaturated: Meeting<boolean> = (sim, id) => impurityOf(sim, id) < SATURATED

const boilingWater: Reaction = {
  with: WATERS,
  reach: 2,
  when: ({ fields }, id) => fields.life[id] > BOILS_ABOVE,
  otherBecomes: 'WTRV',
  effect({ fields }, _id, steam) {
    fields.temp[steam] = IGNITES_ABOVE
  },
}

const splittingWater: Reaction = {
  with: WATERS,
  reach: 2,
  when: isUnsaturated,
  otherBecomes: 'H2',
  effect(sim, id) {
    const { temp, life, ctype, tmp } = sim.fields
    const charge = Math.max(0, ctype[id])
    if (temp[id] > IGNITES_ABOVE) {
      life[id] = ALIGHT + 4 * Math.min(24, charge)
      tmp[id] = SATURATED
    } else {
      tmp[id]++
      warm(sim, id, 20.365 + 1.5 * charge * charge)
    }
  },
}

const takingUpCarbon: Reaction = {
  with: 'CO2',
  reach: 2,
  when: isUnsaturated,
  otherBecomes: 'NONE',
  effect({ fields }, id) {
    fields.tmp2[id]++
  },
}

const catchingFire: Reaction = {
  with: 'FIRE',
  reach: 2,
  chance: 1 / 40,
  when: ({ fields: { temp, tmp } }, id) => temp[id] > IGNITES_ABOVE && tmp[id] < 6,
  effect({ fields }, id) {
    fields.life[id] = FLAMES_ABOVE + 1
    fields.tmp[id]++
  },
}

const flaringInOxygen: Reaction = {
  with: 'O2',
  reach: 2,
  chance: 1 / 10,
  when: ({ fields }, id) => fields.life[id] > BURNT_OUT,
  becomes: 'PLSM',
  otherBecomes: 'PLSM',
  effect: (sim, id) => addPressureOn(sim, id, 4),
}

const throwFlames: Rule<void> = (sim, _id, x, y) => {
  for (let column = x - 2; column <= x + 2; column++)
    for (let row = y - 2; row <= y + 2; row++)
      if (sim.typeAt(column, row) === Type.NONE && sim.random.chance(1 / 10)) sim.create(column, row, Type.FIRE)
}

/** What has taken up enough carbon dioxide melts into glass. */
function melt(sim: Simulation, id: number) {
  const { ctype, temp, tmp2 } = sim.fields
  const isGlassy = tmp2[id] >= 3
  becomeFor(sim, id, Type.LAVA, 0)
  temp[id] = isGlassy ? 2000 : 500
  warm(sim, id, 10 * ctype[id])
  ctype[id] = isGlassy ? Type.GLAS : Type.LITH
}

export const lithium: BuiltInElement = {
  identifier: 'LITH',
  type: Type.LITH,
  description: 'Stores electric charge, and reacts violently with water.',
  color: 0xb6aabf,
  menuSection: 'explosives',
  state: 'powder',
  flags: ['lifeCountsDown'],
  advection: 0.2,
  airDrag: 0.01,
  airLoss: 0.96,
  gravity: 0.2,
  weight: 17,
  hardness: 14,
  heatConduct: 70,
  highTemperature: { limit: 453.65, becomes: 'LAVA' },

  reactions: [boilingWater, splittingWater, takingUpCarbon, catchingFire, flaringInOxygen],
  update(sim, id, x, y) {
    const { life } = sim.fields
    if (life[id] > FLAMES_ABOVE) throwFlames(sim, id, x, y)
    workAsCell(sim, id, x, y)
    if (life[id] === BURNT_OUT) melt(sim, id)
  },
  rest: restingCell,
  graphics(sim, id, look) {
    const { life, ctype } = sim.fields
    if (life[id] < BURNT_OUT && ctype[id] <= 0) return
    look.mode |= PixelMode.flare | PixelMode.glow
    if (life[id] >= BURNT_OUT) return setColour(look, 0xffa040)
    const shade = clamp(Math.floor(flickerOf(sim, id, Math.floor(ctype[id] / 3), ctype[id]) / 15), 0, 6)
    tint(look, -30 * shade, 0, 20 * shade)
  },
}
