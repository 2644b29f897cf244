import { type BuiltInElement, type Meeting, PixelMode } from '../../index'
import { glow } from '../rules/colour'
import { releaseLight } from '../rules/held-light'
import { scan } from '../rules/neighbours'
import { addPressureOn, becomeFor, isInsulator } from '../rules/particle'
import { setSpectrumColour } from '../rules/spectrum'
import { Type } from '../type'

const SET_OFF_BELOW = 100

const isCold: Meeting<boolean> = (sim, _id, other) => {
  const { type, temp } = sim.fields
  if (type[other] === Type.HFLM) return true
  return temp[other] < SET_OFF_BELOW && type[other] !== Type.C5 && !isInsulator(sim, other)
}

const feelCold: Meeting<void> = (sim, id, other) => {
  if (!isCold(sim, id, other) || !sim.random.chance(1 / 6)) return
  becomeFor(sim, id, Type.HFLM, sim.random.between(50, 199))
  sim.fields.temp[id] = 0
  sim.set(other, 'temp', 0)
  addPressureOn(sim, id, 1.5)
}

export const coldExplosive: BuiltInElement = {
  identifier: 'C5',
  type: Type.C5,
  name: 'C-5',
  description: 'An explosive that is set off by cold. It also delays and merges photons.',
  color: 0x2050e0,
  menuSection: 'explosives',
  state: 'solid',
  flags: ['passesLight', 'yieldsToNeutrons', 'lifeCountsDown'],
  hardness: 1,
  heatConduct: 88,

  update(sim, id, x, y) {
    scan(sim, id, 2, feelCold)
    if (sim.fields.ctype[id] !== 0 && sim.fields.life[id] === 0) releaseLight(sim, id, x, y)
  },
  rest: { when: (sim, id) => sim.fields.ctype[id] === 0 && !scan(sim, id, 2, isCold), reach: 2 },
  graphics({ fields: { ctype } }, id, look) {
    if (ctype[id] === 0) return
    look.mode = PixelMode.add | PixelMode.fireAdd | PixelMode.noDecoration
    setSpectrumColour(look, ctype[id])
    glow(look, 100)
  },
}
