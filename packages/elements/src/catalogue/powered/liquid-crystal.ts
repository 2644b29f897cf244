import { type BuiltInElement, type Meeting, PixelMode, type Simulation } from '../../index'
import { setColour } from '../rules/colour'
import { CrystalState } from '../rules/crystal'
import { scan } from '../rules/neighbours'
import { Type } from '../type'

const { off, fading, brightening, on } = CrystalState
const FULL_CHARGE = 10
const CHARGE_PER_FRAME = 2
const CLEAR_ABOVE = 5

const turning =
  (from: number, to: number): Meeting<void> =>
  (sim, _id, other) => {
    if (sim.fields.type[other] === Type.LCRY && sim.fields.tmp[other] === from) sim.set(other, 'tmp', to)
  }

const darken = turning(on, fading)
const brighten = turning(off, brightening)

function fade({ fields: { life, tmp, tmp2 } }: Simulation, id: number) {
  if (life[id] <= 0) tmp[id] = off
  else tmp2[id] = life[id] = Math.max(life[id] - CHARGE_PER_FRAME, 0)
}

function charge({ fields: { life, tmp, tmp2 } }: Simulation, id: number) {
  if (life[id] >= FULL_CHARGE) tmp[id] = on
  else tmp2[id] = life[id] = Math.min(life[id] + CHARGE_PER_FRAME, FULL_CHARGE)
}

const isOutOfStep: Meeting<boolean> = ({ fields: { type, tmp } }, id, other) =>
  type[other] === Type.LCRY && tmp[other] !== tmp[id]

/** `tmp` is its state, `life` its charge, and `tmp2` the brightness that it shows. */
export const liquidCrystal: BuiltInElement = {
  identifier: 'LCRY',
  type: Type.LCRY,
  description: 'Brightens and lets light through while it is switched on.',
  color: 0x505050,
  menuSection: 'powered',
  state: 'solid',
  hardness: 1,
  heatConduct: 251,
  highTemperature: { limit: 1273, becomes: 'BGLA' },

  update(sim, id) {
    const { life, tmp } = sim.fields
    const state = tmp[id]
    if (state === fading) fade(sim, id)
    if (state === brightening) charge(sim, id)
    if (state < off || state > on) tmp[id] = life[id] = 0
    else scan(sim, id, 1, state <= fading ? darken : brighten)
    if (tmp[id] !== state) sim.wake(id)
  },
  rest: {
    when: (sim, id) => (sim.fields.tmp[id] === off || sim.fields.tmp[id] === on) && !scan(sim, id, 1, isOutOfStep),
  },
  admits: ({ type }, usual) => (type === Type.PHOT ? 'depends' : usual),
  admitsNow: ({ fields }, id) => (fields.life[id] > CLEAR_ABOVE ? 'share' : 'blocked'),
  graphics({ fields: { tmp2, dcolour } }, id, look, display) {
    const brightness = Math.min(tmp2[id], FULL_CHARGE)
    look.mode |= PixelMode.noDecoration
    look.red = look.green = look.blue = 80 + 10 * brightness
    if (dcolour[id] >>> 24 === 0 || !display.decorations) return
    const dimming = Math.max(FULL_CHARGE - brightness, 1)
    setColour(look, dcolour[id])
    look.red = Math.trunc(look.red / dimming)
    look.green = Math.trunc(look.green / dimming)
    look.blue = Math.trunc(look.blue / dimming)
  },
}
