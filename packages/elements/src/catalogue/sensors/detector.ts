import type { BuiltInElement, Meeting } from '../../index'
import { RayKind } from '../rules/beams'
import { drawWithRuleInTmp } from '../rules/packed'
import { hasSpectrum, lastInRange, rearm, tripIfAny, writeFilters } from '../rules/sensing'
import { Type } from '../type'

const USUAL_RADIUS = 2

const isSought: Meeting<boolean> = ({ fields: { type, ctype, tmp } }, id, other) =>
  type[other] === ctype[id] && (type[other] !== Type.LIFE || tmp[id] === 0 || tmp[id] === ctype[other])

const isColoured: Meeting<boolean> = ({ fields: { type, tmp } }, _id, other) =>
  hasSpectrum(type[other]) && !(type[other] === Type.BRAY && tmp[other] === RayKind.red)

const couldMatter: Meeting<boolean> = ({ fields: { type, ctype } }, id, other) =>
  type[other] === ctype[id] || hasSpectrum(type[other])

/** It seeks the element in `ctype` within `tmp2` pixels, and copies the colour of any light there to filters. */
export const detector: BuiltInElement = {
  identifier: 'DTEC',
  type: Type.DTEC,
  description: 'Makes a spark when the element that it holds is near.',
  color: 0xfd9d18,
  menuSection: 'sensors',
  state: 'solid',
  airLoss: 0.96,
  hardness: 1,
  heatConduct: 0,
  starts: { tmp2: USUAL_RADIUS },
  carriesTypeIn: ['ctype'],

  update(sim, id, x, y) {
    const { ctype } = sim.fields
    rearm(sim, id)
    if (ctype[id] !== Type.NONE) tripIfAny(sim, id, x, y, isSought)
    const light = lastInRange(sim, id, x, y, isColoured)
    if (light !== undefined) writeFilters(sim, x, y, ctype[light])
  },
  rest: {
    reach: USUAL_RADIUS,
    watchesEnergy: true,
    when: (sim, id, x, y) =>
      sim.fields.life[id] === 0 &&
      sim.fields.tmp2[id] <= USUAL_RADIUS &&
      lastInRange(sim, id, x, y, couldMatter) === undefined,
  },
  ctypeDraw: drawWithRuleInTmp,
}
