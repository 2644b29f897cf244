import { type BuiltInElement, type Meeting, PixelMode, type Rule, type Simulation } from '../../index'
import { ALIGHT, BURNT_OUT, impurityOf, isCellIdle, SHARING_REACH, settleCharge, tradeSpark } from '../rules/charging'
import { setColour, tint } from '../rules/colour'
import { flickerOf } from '../rules/flicker'
import { scan } from '../rules/neighbours'
import { addPressureOn, becomeFor, clamp, warm } from '../rules/particle'
import { Type } from '../type'

const SATURATED = 10
const IGNITES_ABOVE = 440
/** A burn throws flames while `life` is above the first of these, and boils water while it is above the second. */
const FLAMES_ABOVE = 1012
const BOILS_ABOVE = 1016

const isWater = (type: number) =>
  type === Type.WATR || type === Type.DSTW || type === Type.SLTW || type === Type.CBNW || type === Type.WTRV

const meetWater: Meeting<void> = (sim, id, water) => {
  const { temp, life, ctype, tmp } = sim.fields
  if (life[id] > BOILS_ABOVE) {
    if (sim.changeType(water, Type.WTRV)) temp[water] = IGNITES_ABOVE
    return
  }
  if (impurityOf(sim, id) >= SATURATED) return
  sim.changeType(water, Type.H2)
  if (temp[id] > IGNITES_ABOVE) {
    life[id] = ALIGHT + 4 * Math.min(24, ctype[id])
    tmp[id] = SATURATED
  } else {
    tmp[id]++
    warm(sim, id, 20.365 + 1.5 * ctype[id] * ctype[id])
  }
}

/** Returns whether that was the end of the lithium. */
const react: Meeting<boolean> = (sim, id, other) => {
  const { type, temp, life, tmp, tmp2 } = sim.fields
  if (isWater(type[other])) meetWater(sim, id, other)
  else if (type[other] === Type.CO2 && impurityOf(sim, id) < SATURATED) {
    sim.kill(other)
    tmp2[id]++
  } else if (type[other] === Type.FIRE && temp[id] > IGNITES_ABOVE && tmp[id] < 6 && sim.random.chance(1 / 40)) {
    life[id] = FLAMES_ABOVE + 1
    tmp[id]++
  } else if (type[other] === Type.O2 && life[id] > BURNT_OUT && sim.random.chance(1 / 10)) {
    sim.changeType(other, Type.PLSM)
    sim.changeType(id, Type.PLSM)
    addPressureOn(sim, id, 4)
    return true
  }
  return false
}

const couldReact: Meeting<boolean> = (sim, id, other) => {
  const type = sim.fields.type[other]
  return type === Type.FIRE || ((isWater(type) || type === Type.CO2) && impurityOf(sim, id) < SATURATED)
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

// One scan does it all, because a burn that starts halfway through throws flames only into the pixels that are left.
const takeTurn: Rule<void> = (sim, id, x, y) => {
  const { life, ctype } = sim.fields
  let trades = 0
  if (ctype[id] < 0) ctype[id] = 0
  for (let column = x - 2; column <= x + 2; column++)
    for (let row = y - 2; row <= y + 2; row++) {
      const type = sim.typeAt(column, row)
      if (type === Type.NONE) {
        if (life[id] > FLAMES_ABOVE && sim.random.chance(1 / 10)) sim.create(column, row, Type.FIRE)
      } else if (type !== Type.LITH) {
        const other = sim.matterAt(column, row) as number
        if (type === Type.SPRK || type === Type.NSCN) trades |= tradeSpark(sim, id, other)
        else if (react(sim, id, other)) return
      }
    }
  settleCharge(sim, id, x, y, trades)
  if (life[id] === BURNT_OUT) melt(sim, id)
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

  update: takeTurn,
  rest: { when: (sim, id) => isCellIdle(sim, id) && !scan(sim, id, 2, couldReact), reach: SHARING_REACH },
  graphics(sim, id, look) {
    const { life, ctype } = sim.fields
    if (life[id] < BURNT_OUT && ctype[id] <= 0) return
    look.mode |= PixelMode.flare | PixelMode.glow
    if (life[id] >= BURNT_OUT) return setColour(look, 0xffa040)
    const shade = clamp(Math.floor(flickerOf(sim, id, Math.floor(ctype[id] / 3), ctype[id]) / 15), 0, 6)
    tint(look, -30 * shade, 0, 20 * shade)
  },
}
