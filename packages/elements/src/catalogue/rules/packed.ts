import type { Simulation } from '../../index'
import { Type } from '../type'

const TYPE_BITS = 9

/** A packed `ctype` holds an element, and above that the variant with which to make it. */
export const packed = (type: number, variant: number) => type | (variant << TYPE_BITS)
export const typeIn = (ctype: number) => ctype & ((1 << TYPE_BITS) - 1)
export const variantIn = (ctype: number) => ctype >> TYPE_BITS

/** Whether a particle is what a packed `ctype` names. For a cell of Life, the rule must match too. */
export const isOfPacked = ({ fields: { type, ctype } }: Simulation, id: number, wanted: number) =>
  type[id] === typeIn(wanted) && (type[id] !== Type.LIFE || ctype[id] === variantIn(wanted))

/** The brush sets a particle's `ctype`, but not to its own element or to one that forbids it. Returns whether it did. */
export function drawCtype(sim: Simulation, id: number, type: number) {
  if (type === sim.fields.type[id] || sim.elements.get(type).flags.includes('noCtypeDraw')) return false
  sim.set(id, 'ctype', type)
  return true
}

export function drawPacked(sim: Simulation, id: number, type: number, variant: number) {
  if (!drawCtype(sim, id, type)) return false
  if (type === Type.LIFE && variant >= 0) sim.set(id, 'ctype', packed(type, variant))
  return true
}

export function drawWithRuleInTmp(sim: Simulation, id: number, type: number, variant: number) {
  if (drawCtype(sim, id, type) && type === Type.LIFE && variant >= 0) sim.set(id, 'tmp', variant)
}
