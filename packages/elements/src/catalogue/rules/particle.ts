import type { Simulation } from '../../index'

const HOTTEST = 9999

export const clamp = (value: number, low: number, high: number) => Math.min(Math.max(value, low), high)

/** The pressure of the cell that holds a particle. */
export const pressureOn = (sim: Simulation, id: number) => sim.air.pressureAt(sim.fields.x[id], sim.fields.y[id])

export const addPressureOn = (sim: Simulation, id: number, amount: number) =>
  sim.air.addPressure(sim.fields.x[id], sim.fields.y[id], amount)

/** The definition of a particle's element, as it is now. */
export const elementOf = (sim: Simulation, id: number) => sim.elements.get(sim.fields.type[id])

/** Changes a temperature, and holds it to its range. It wakes nobody. */
export function warm({ fields }: Simulation, id: number, kelvin: number) {
  fields.temp[id] = clamp(fields.temp[id] + kelvin, 0, HOTTEST)
}

/** Changes the type, and gives the particle a life to go with it. */
export function becomeFor(sim: Simulation, id: number, type: number, life: number) {
  if (sim.changeType(id, type)) sim.fields.life[id] = life
}

/** Removes a particle. The `true` ends its turn. */
export function vanish(sim: Simulation, id: number) {
  sim.kill(id)
  return true
}
