import type { FieldName } from '../../particles/fields'
import { floodType } from './element-tool'
import type { Tool } from './tool'

/** A field of a particle, and a value for it. */
export interface Property {
  readonly field: FieldName
  readonly value: number
}

/** Writes one field of the particles that it touches. A fill covers the joined particles of one element. */
export const propertyTool = ({ field, value }: Property): Tool => ({
  apply: (sim, x, y) => sim.set(sim.at(x, y) ?? 0, field, value),
  fill(sim, at) {
    const start = sim.at(at.x, at.y)
    if (start !== undefined) floodType(sim, at, sim.fields.type[start], (id) => sim.set(id, field, value))
  },
})
