import type { Simulation } from '../../index'

export const HOTTEST = 9999

export const clamp = (value: number, low: number, high: number) => Math.min(Math.max(value, low), high)

/** The pressure of the cell that holds a particle. */
export const pressureOn = (sim: Simulation, id: number) => sim.air.pressureAt(sim.fields.x[id], sim.fields.y[id])

export const addPressureOn = (sim: Simulation, id: number, amount: number) =>
  sim.air.addPressure(sim.fields.x[id], sim.fields.y[id], amount)

/** The same, but the result is held to ±256 at once. */
export function addCappedPressure(sim: Simulation, id: number, amount: number) {
  const pressure = pressureOn(sim, id)
  addPressureOn(sim, id, clamp(pressure + amount, -256, 256) - pressure)
}

/** The definition of a particle's element, as it is now. */
export const elementOf = (sim: Simulation, id: number) => sim.elements.get(sim.fields.type[id])

/** Whether a particle shares no heat, by its element or in its present state. */
export function isInsulator(sim: Simulation, id: number) {
  const { heatConduct, heatCapacityNow } = elementOf(sim, id)
  return heatConduct === 0 || heatCapacityNow?.(sim, id) === 0
}

/** Changes a temperature, and holds it to its range. It wakes nobody. */
export function warm({ fields }: Simulation, id: number, kelvin: number) {
  fields.temp[id] = clamp(fields.temp[id] + kelvin, 0, HOTTEST)
}

/** Changes the type, and gives the particle a life to go with it. */
export function becomeFor(sim: Simulation, id: number, type: number, life: number) {
  if (sim.changeType(id, type)) sim.fields.life[id] = life
}

/** Makes a particle anew as another element, but for its temperature and velocity. Returns whether it did. */
export function recast(sim: Simulation, id: number, type: number) {
  const { temp, vx, vy } = sim.fields
  const kelvin = temp[id]
  const speedX = vx[id]
  const speedY = vy[id]
  if (!sim.replace(id, type)) return false
  temp[id] = kelvin
  vx[id] = speedX
  vy[id] = speedY
  return true
}

/** Removes a particle. The `true` ends its turn. */
export function vanish(sim: Simulation, id: number) {
  sim.kill(id)
  return true
}
