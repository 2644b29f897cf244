import type { BuiltInElement, Rule, Simulation } from '../../index'
import { findModel, isModel } from '../rules/cloning'
import { drawPacked, packed, typeIn, variantIn } from '../rules/packed'
import { Type } from '../type'

const SPARES = 1

const isModelToConvertTo = (type: number) => type !== Type.CONV && isModel(type)

function hasLearnt({ fields, elements }: Simulation, id: number) {
  const result = typeIn(fields.ctype[id])
  return result !== Type.CONV && elements.exists(result)
}

const learn: Rule<void> = (sim, id, x, y) => {
  const { type, ctype } = sim.fields
  const model = findModel(sim, x, y, isModelToConvertTo)
  if (model !== undefined) ctype[id] = packed(type[model], type[model] === Type.LIFE ? ctype[model] : 0)
}

/** The particle that it would convert in a pixel. `singled` is the element that its filter names, or 0. */
function targetAt(sim: Simulation, id: number, singled: number, x: number, y: number) {
  const { type, ctype, tmp2 } = sim.fields
  const spares = tmp2[id] === SPARES
  let other = sim.energyAt(x, y)
  if (other === undefined || (singled !== 0 && (type[other] === singled) === spares)) other = sim.matterAt(x, y)
  if (other === undefined || (singled !== 0 && (type[other] === singled) === spares)) return undefined
  const isProof = type[other] === Type.CONV || type[other] === Type.DMND || type[other] === typeIn(ctype[id])
  return isProof ? undefined : other
}

const singledBy = ({ fields: { tmp }, elements }: Simulation, id: number) => (elements.exists(tmp[id]) ? tmp[id] : 0)

const convertAround: Rule<void> = (sim, id, x, y) => {
  const result = sim.fields.ctype[id]
  const singled = singledBy(sim, id)
  for (let column = x - 1; column <= x + 1; column++)
    for (let row = y - 1; row <= y + 1; row++) {
      const target = targetAt(sim, id, singled, column, row)
      if (target !== undefined) sim.replace(target, typeIn(result), column, row, variantIn(result))
    }
}

const isIdle: Rule<boolean> = (sim, id, x, y) => {
  if (!hasLearnt(sim, id)) return findModel(sim, x, y, isModelToConvertTo) === undefined
  const singled = singledBy(sim, id)
  for (let column = x - 1; column <= x + 1; column++)
    for (let row = y - 1; row <= y + 1; row++) {
      // Energy that is spared hides the matter under it, and wakes nobody when it leaves.
      if (sim.energyAt(column, row) !== undefined) return false
      if (targetAt(sim, id, singled, column, row) !== undefined) return false
    }
  return true
}

/** Its packed `ctype` is the result. `tmp` may name the one element that it converts, or with a `tmp2` of 1 spares. */
export const converter: BuiltInElement = {
  identifier: 'CONV',
  type: Type.CONV,
  description: 'Turns its neighbours into the element that first touched it.',
  color: 0x0aab0a,
  menuSection: 'special',
  state: 'solid',
  flags: ['noCtypeDraw'],
  hardness: 1,
  heatConduct: 251,
  carriesTypeIn: ['ctype', 'tmp'],

  update: (sim, id, x, y) => (hasLearnt(sim, id) ? convertAround(sim, id, x, y) : learn(sim, id, x, y)),
  rest: { when: isIdle, watchesEnergy: true },
  ctypeDraw: drawPacked,
}
