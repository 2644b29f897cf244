import { type ElementRules, type Meeting, PixelMode } from '../../index'
import { Type } from '../type'
import { glow } from './colour'
import { filtered, isFilter } from './filtering'
import { scan } from './neighbours'
import { setSpectrumColour, WHITE } from './spectrum'

const isBizarre = (type: number) => type === Type.BIZR || type === Type.BIZRG || type === Type.BIZRS

const takesPaint: Meeting<boolean> = ({ fields: { type, dcolour } }, id, other) =>
  dcolour[other] !== dcolour[id] && !isBizarre(type[other])

/** Brings each channel of a neighbour's decoration about a twentieth closer to its own. */
const paint: Meeting<void> = (sim, id, other) => {
  if (!takesPaint(sim, id, other)) return
  const { dcolour } = sim.fields
  let painted = 0
  for (let shift = 0; shift < 32; shift += 8) {
    const channel = (dcolour[other] >>> shift) & 255
    const gap = ((dcolour[id] >>> shift) & 255) - channel
    painted |= (channel + Math.sign(gap) + Math.round(gap / 21)) << shift
  }
  dcolour[other] = painted
  sim.wake(other)
}

/** Spreads its decoration, has the colour of the spectrum in its `ctype`, and glows when it moves. */
export const bizarre: ElementRules = {
  update: (sim, id) => sim.fields.dcolour[id] !== 0 && scan(sim, id, 2, paint),
  rest: { when: (sim, id) => sim.fields.dcolour[id] === 0 || !scan(sim, id, 2, takesPaint), reach: 2 },
  graphics({ fields: { ctype, vx, vy } }, id, look) {
    if (ctype[id] & WHITE) setSpectrumColour(look, ctype[id])
    const speed = Math.abs(vx[id]) + Math.abs(vy[id])
    look.mode |= PixelMode.blur
    if (speed === 0) return
    look.mode |= PixelMode.fireAdd
    glow(look, 255, speed / 5)
  },
}

/** The liquid and the gas go through a filter as light does, and share no heat with it. */
export const filterable: ElementRules = {
  keepsHeatFrom: { with: 'FILT' },
  onEnter(sim, id, other) {
    if (isFilter(sim, id, other)) sim.fields.ctype[id] = filtered(sim, other, sim.fields.ctype[id])
  },
}
