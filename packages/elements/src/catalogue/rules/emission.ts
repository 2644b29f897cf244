import type { Simulation } from '../../index'
import { clamp, HOTTEST } from './particle'

/** Forces a new particle into the pixel of another, at a temperature if one is given. */
export function emitAt(sim: Simulation, source: number, type: number, kelvin?: number) {
  const id = sim.create(sim.fields.x[source], sim.fields.y[source], type, 'force')
  if (id !== undefined && kelvin !== undefined) sim.fields.temp[id] = clamp(kelvin, 0, HOTTEST)
  return id
}
