import type { BuiltInElement } from '../../index'
import { Type } from '../type'

const GIVES_WAY_ABOVE = 1
const PRESSURE_MARGIN = 0.25
const WIND_SHARE = 0.1

/** `life` is 0 until it gives way. */
export const goo: BuiltInElement = {
  identifier: 'GOO',
  type: Type.GOO,
  description: 'A soft solid that gives way under pressure, and then fades.',
  color: 0x804000,
  state: 'solid',
  flags: ['yieldsToNeutrons', 'lifeCountsDown', 'diesAfterCountdown'],
  airLoss: 0.97,
  loss: 0.5,
  hardness: 12,
  photonReflectWavelengths: 0x3ffaaa00,
  heatConduct: 75,

  update({ fields: { life, vx, vy }, air, random }, id, x, y) {
    const cell = air.cellAt(x, y)
    if (life[id] === 0 && air.pressure[cell] > GIVES_WAY_ABOVE) life[id] = random.between(300, 379)
    if (life[id] === 0) return
    vx[id] += WIND_SHARE * air.vx[cell]
    vy[id] += WIND_SHARE * air.vy[cell]
  },
  rest: {
    when: ({ fields, air }, id, x, y) =>
      fields.life[id] === 0 && air.pressureAt(x, y) < GIVES_WAY_ABOVE - PRESSURE_MARGIN,
    pressureDrift: PRESSURE_MARGIN,
  },
}
