import type { ElementRules, Meeting, Rule, Simulation } from '../../index'
import { Type } from '../type'
import { leadsTo } from './definitions'
import { warm } from './particle'

const USUAL_MELTING_POINT = 273.15

function meltingPointOf(sim: Simulation, liquid: number) {
  const freezing = sim.elements.get(liquid).lowTemperature
  const freezes = leadsTo(sim, freezing, Type.ICEI) || leadsTo(sim, freezing, Type.SNOW)
  return Math.fround(freezes ? freezing.limit : USUAL_MELTING_POINT)
}

/** Ice and snow melt into the liquid in their `ctype`, at the point at which that one freezes. */
export const thaw: Rule<number | undefined> = (sim, id) => {
  const { ctype, temp } = sim.fields
  if (!sim.elements.exists(ctype[id]) || ctype[id] === Type.ICEI || ctype[id] === Type.SNOW) ctype[id] = Type.WATR
  const liquid = ctype[id]
  if (temp[id] < meltingPointOf(sim, liquid)) return undefined
  ctype[id] = 0
  return liquid
}

/** What is crushed, and not frozen, keeps the liquid that it had. Freeze water keeps its `life` too. */
export const rememberLiquid: ElementRules['afterTransition'] = ({ fields }, id, from, cause, life) => {
  if (cause === 'lowTemperature' || cause === 'highTemperature') fields.ctype[id] = from
  if (from === Type.FRZW) fields.life[id] = life
}

/** Ice and snow that came from freeze water keep cooling by themselves. */
export const selfFreezing: ElementRules = {
  updatesOnly: { ctypeAbove: Type.FRZW - 1 },
  update(sim, id) {
    if (sim.fields.ctype[id] === Type.FRZW) warm(sim, id, -1)
  },
  rest: { when: ({ fields }, id) => fields.ctype[id] !== Type.FRZW || fields.temp[id] === 0 },
}

export const isFreshWater = (type: number) => type === Type.WATR || type === Type.DSTW

/** With heat off, ice and snow slowly freeze the water near them. */
export const freezeWater: Meeting<void> = (sim, id, other) => {
  if (!isFreshWater(sim.fields.type[other]) || !sim.random.chance(1 / 1000)) return
  sim.changeType(id, Type.ICEI)
  sim.changeType(other, Type.ICEI)
}
