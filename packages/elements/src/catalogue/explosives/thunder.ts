import { type BuiltInElement, type Meeting, PixelMode, type Rule, type Simulation } from '../../index'
import { isConductor, isWet } from '../rules/conduction'
import { addCappedPressure, becomeFor, elementOf, vanish } from '../rules/particle'
import { Type } from '../type'

const SPARED: readonly number[] = [Type.THDR, Type.CLNE, Type.SPRK, Type.DMND, Type.FIRE]

function takesSpark(sim: Simulation, id: number) {
  const { type, life, ctype } = sim.fields
  return life[id] === 0 && !isWet(type[id]) && ctype[id] !== Type.SPRK && isConductor(elementOf(sim, id))
}

const isSpentOn: Meeting<boolean> = (sim, id, other) => {
  if (takesSpark(sim, other)) {
    sim.spark(other)
    return true
  }
  if (SPARED.includes(sim.fields.type[other])) return false
  addCappedPressure(sim, id, 100)
  if (sim.settings.heat || !sim.random.chance(1 / 200)) return true
  becomeFor(sim, id, Type.FIRE, sim.random.between(120, 169))
  return false
}

/** It strikes everything within two pixels before it goes. */
const discharge: Rule<boolean> = (sim, id, x, y) => {
  let isSpent = false
  for (let column = x - 2; column <= x + 2; column++)
    for (let row = y - 2; row <= y + 2; row++) {
      const other = sim.matterAt(column, row)
      if (other !== undefined && (column !== x || row !== y) && isSpentOn(sim, id, other)) isSpent = true
    }
  return isSpent && vanish(sim, id)
}

export const thunder: BuiltInElement = {
  identifier: 'THDR',
  type: Type.THDR,
  description: 'A very hot ball of charge that strikes with a shock wave.',
  color: 0xffffa0,
  menuSection: 'explosives',
  state: 'powder',
  advection: 0,
  airDrag: 0,
  airLoss: 1,
  loss: 0.3,
  collision: -0.99,
  gravity: 0.6,
  diffusion: 0.62,
  falldown: 0,
  weight: 1,
  hardness: 0,
  heatConduct: 1,
  starts: { temp: 9273.15 },

  update: discharge,
  enters: ({ type }, usual) => (type === Type.THDR ? 'share' : usual),
  stacksFreely: true,
  graphics(_sim, _id, look) {
    look.mode |= PixelMode.fireAdd
    look.fireRed = 144
    look.fireGreen = 192
    look.fireBlue = 255
    look.fireAlpha = 160
    return true
  },
}
