import { type BuiltInElement, type Meeting, PixelMode, type Reaction, type Rule } from '../../index'
import { actAsFilm, drawLink, FILM, HAS_NEXT, HAS_PREVIOUS, unlink } from '../rules/bubbles'
import { scan } from '../rules/neighbours'
import { elementOf } from '../rules/particle'
import { Type } from '../type'

/** More pressure than this, either way, blows it into film. */
const BLOWING_PRESSURE = 0.5
const GRACE = 10

const clingingToOil: Reaction = {
  with: 'OIL',
  reach: 2,
  when: ({ fields }, id) => !(fields.ctype[id] & FILM),
  effect(sim, id, oil) {
    const { x, y, vx, vy } = sim.fields
    const pull = sim.gravityAt(Math.round(x[id]), Math.round(y[id]), elementOf(sim, id).gravity, 1)
    vx[id] = vx[oil] = ((vx[id] - pull.x) / 2 + vx[oil]) / 2
    vy[id] = vy[oil] = ((vy[id] - pull.y) / 2 + vy[oil]) / 2
  },
}

const isPainted: Meeting<boolean> = ({ fields }, _id, other) =>
  fields.dcolour[other] !== 0 && fields.type[other] !== Type.SOAP

const wash: Meeting<void> = (sim, id, other) => {
  if (!isPainted(sim, id, other)) return
  const { dcolour } = sim.fields
  let washed = 0
  for (let shift = 0; shift < 32; shift += 8) washed |= ((((dcolour[other] >>> shift) & 255) * 85) / 100) << shift
  dcolour[other] = washed
  sim.wake(other)
}

const foamAndWash: Rule<void> = (sim, id, x, y) => {
  const { ctype, life } = sim.fields
  if (ctype[id] & FILM) {
    if (!actAsFilm(sim, id, x, y)) return
  } else if (Math.abs(sim.air.pressureAt(x, y)) > BLOWING_PRESSURE) {
    ctype[id] = FILM
    life[id] = GRACE
  }
  scan(sim, id, 2, wash)
}

const isIdle: Rule<boolean> = (sim, id, x, y) =>
  !(sim.fields.ctype[id] & FILM) &&
  Math.abs(sim.air.pressureAt(x, y)) <= BLOWING_PRESSURE / 2 &&
  !scan(sim, id, 2, isPainted)

export const soap: BuiltInElement = {
  identifier: 'SOAP',
  type: Type.SOAP,
  description: 'Blows bubbles under pressure, washes off paint and cures the virus.',
  color: 0xf5f5dc,
  state: 'liquid',
  flags: ['yieldsToNeutrons', 'lifeCountsDown'],
  weight: 35,
  hardness: 19,
  heatConduct: 29,
  starts: { temp: 293.15, tmp: -1, tmp2: -1 },

  reactions: [clingingToOil],
  update: foamAndWash,
  rest: { when: isIdle, reach: 2, pressureDrift: BLOWING_PRESSURE / 2 },
  links: [
    { field: 'tmp', flag: HAS_NEXT },
    { field: 'tmp2', flag: HAS_PREVIOUS },
  ],
  changeType(sim, id, from, to) {
    if (from === Type.SOAP && to !== Type.SOAP) unlink(sim, id)
  },
  graphics(_sim, _id, look) {
    look.mode |= PixelMode.blur | PixelMode.lines
    return true
  },
  draw: drawLink,
}
