import type { BuiltInElement, Meeting } from '../../index'
import { FED_BY_HYDROGEN, FED_BY_OXYGEN } from '../rules/burning'
import { flareUp, isFlame, OXYHYDROGEN_FLAME } from '../rules/flaring'
import { type Fusion, fusing, HAS_FUSED } from '../rules/fusion'
import { pressureOn } from '../rules/particle'
import { Type } from '../type'

const CRACKS_DIESEL_ABOVE = 8
const BURNS_UP_TO_PRESSURE = 45
const FLAME_IN_AIR = 2473.15

const FUSION: Fusion = {
  tempAbove: 2273.15,
  pressureAbove: 50,
  product: Type.NBLE,
  electronChance: 1 / 10,
  light: 0x7c0000,
  makesPlasma: true,
  heat: [750, 1249],
  addsPressure: 30,
}
const fuse = fusing(FUSION)

const isLitBy: Meeting<boolean> = (sim, id, other) => {
  const { type, ctype } = sim.fields
  if (pressureOn(sim, id) > BURNS_UP_TO_PRESSURE) return false
  return type[other] === Type.LAVA ? ctype[other] !== Type.BMTL : isFlame(sim, other)
}

const flare: Meeting<boolean> = (sim, id, source) => {
  const { type, temp, tmp } = sim.fields
  if (type[source] === Type.FIRE) {
    temp[source] = tmp[source] & FED_BY_OXYGEN ? OXYHYDROGEN_FLAME : FLAME_IN_AIR
    tmp[source] |= FED_BY_HYDROGEN
  }
  flareUp(sim, id, FED_BY_HYDROGEN)
  return true
}

export const hydrogen: BuiltInElement = {
  identifier: 'H2',
  type: Type.H2,
  name: 'HYGN',
  description: 'Burns with oxygen to make water. Fuses when hot and pressed.',
  color: 0x5070ff,
  state: 'gas',
  flags: ['passesLight'],
  advection: 2,
  airDrag: 0,
  diffusion: 3,
  hardness: 0,
  heatConduct: 251,

  reactions: [
    {
      with: 'DESL',
      reach: 2,
      when: (sim, id) => pressureOn(sim, id) > CRACKS_DIESEL_ABOVE,
      becomes: 'OIL',
      otherBecomes: 'WATR',
      effect: () => true,
    },
    { with: ['FIRE', 'PLSM', 'LAVA'], reach: 2, when: isLitBy, effect: flare },
  ],
  updatesOnly: { tempAbove: FUSION.tempAbove },
  update(sim, id, x, y) {
    if (!fuse(sim, id, x, y)) return false
    sim.fields.tmp[id] = HAS_FUSED
    return true
  },
}
