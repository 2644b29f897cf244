import type { Simulation } from '../../simulation/simulation'
import { elementOf, sparkOf } from './look-up'

/** Turns each spark back into its carrier, and has the elements that hold signals drop them. */
export function resetSparks(sim: Simulation) {
  const spark = sparkOf(sim)
  for (const id of spark ? sim.ofElement(spark.type) : [])
    if (sim.changeType(id, sim.fields.ctype[id])) sim.set(id, { ctype: 0, life: 0 })
  for (const { editing } of sim.elements.all()) editing?.dropSignals?.(sim)
}

/** Makes the pressure and the wind those of the edge. What remembers the old pressure forgets it, and does not break. */
export function resetAir(sim: Simulation) {
  const { air, settings } = sim
  air.pressure.fill(settings.edgePressure)
  air.vx.fill(settings.edgeVelocity.x)
  air.vy.fill(settings.edgeVelocity.y)
  for (const { type, editing } of sim.elements.all())
    if (editing?.pressureField) for (const id of sim.ofElement(type)) sim.set(id, editing.pressureField, 0)
}

/** Gives all the air the ambient temperature. */
export function resetAirTemperature({ air, settings }: Simulation) {
  air.temperature.fill(settings.ambientTemperature)
}

/** Turns pressure into vacuum, and the wind around. */
export function invertAir({ air }: Simulation) {
  for (const grid of [air.pressure, air.vx, air.vy]) grid.set(grid.map((value) => 0 - value))
}

/** Gives particles the temperature that their element starts with: all of them, unless told which. */
export function resetTemperatures(sim: Simulation, ids: Iterable<number> = sim.all()) {
  for (const id of ids) {
    const temp = elementOf(sim, id)?.starts.temp
    if (temp !== undefined) sim.set(id, 'temp', temp)
  }
}
