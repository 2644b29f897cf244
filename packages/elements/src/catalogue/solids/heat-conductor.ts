import type { BuiltInElement, Rule, Simulation } from '../../index'
import { clamp, elementOf, HOTTEST, isInsulator } from '../rules/particle'
import { Type } from '../type'

const RANGE = 4
/** Its own pixel, and the eight that lie `RANGE` away in a straight or a diagonal line. */
const SAMPLES = 9
const EVEN_WITHIN = 0.001

const stepX = (sample: number) => ((sample / 3) | 0) - 1
const stepY = (sample: number) => (sample % 3) - 1

function isInsulatorAt(sim: Simulation, x: number, y: number) {
  const other = sim.matterAt(x, y)
  return other !== undefined && sim.fields.type[other] !== Type.HEAC && isInsulator(sim, other)
}

/** A diagonal path takes in one corner at each step, so that heat cannot slip through a diagonal line. */
function isPathClear(sim: Simulation, x: number, y: number, dx: number, dy: number) {
  for (let step = 1; step <= RANGE; step++) {
    const column = x + step * dx
    const row = y + step * dy
    if (isInsulatorAt(sim, column, row)) return false
    if (dx !== 0 && dy !== 0 && isInsulatorAt(sim, dx > 0 ? column - 1 : column, dx > 0 ? row : row - dy)) return false
  }
  return true
}

/** Each sample has two places: its matter, and then its energy. */
function particleIn(sim: Simulation, x: number, y: number, place: number) {
  const column = x + RANGE * stepX(place >> 1)
  const row = y + RANGE * stepY(place >> 1)
  return place & 1 ? sim.energyAt(column, row) : sim.matterAt(column, row)
}

/** One bit for each place whose particle takes part. It is 0 if they are all as warm as the conductor already. */
const choosePlaces: Rule<number> = (sim, id, x, y) => {
  const { temp } = sim.fields
  let places = 0
  let isEven = true
  for (let place = 0; place < 2 * SAMPLES; place++) {
    const other = particleIn(sim, x, y, place)
    if (other === undefined || isInsulator(sim, other)) continue
    if (!isPathClear(sim, x, y, stepX(place >> 1), stepY(place >> 1))) continue
    places |= 1 << place
    isEven &&= Math.abs(temp[other] - temp[id]) <= EVEN_WITHIN
  }
  return isEven ? 0 : places
}

const evenOut: Rule<void> = (sim, id, x, y) => {
  const places = choosePlaces(sim, id, x, y)
  if (places === 0) return
  const { temp } = sim.fields
  let capacities = 0
  let heat = 0
  for (let place = 0; place < 2 * SAMPLES; place++) {
    const other = places & (1 << place) ? particleIn(sim, x, y, place) : undefined
    if (other === undefined) continue
    const { heatCapacity, heatCapacityNow } = elementOf(sim, other)
    const capacity = heatCapacityNow?.(sim, other) ?? heatCapacity
    capacities += capacity
    heat += capacity * temp[other]
  }
  temp[id] = clamp(heat / capacities, 0, HOTTEST)
  for (let place = 0; place < 2 * SAMPLES; place++) {
    const other = places & (1 << place) ? particleIn(sim, x, y, place) : undefined
    if (other === undefined) continue
    temp[other] = temp[id]
    sim.wake(other)
  }
}

/** Energy can change its temperature without waking anything. */
function hasEnergyInRange(sim: Simulation, x: number, y: number) {
  for (let place = 1; place < 2 * SAMPLES; place += 2) if (particleIn(sim, x, y, place) !== undefined) return true
  return false
}

export const heatConductor: BuiltInElement = {
  identifier: 'HEAC',
  type: Type.HEAC,
  description: 'Spreads heat very fast, even over small gaps.',
  color: 0xcb6351,
  state: 'solid',
  meltable: 1,
  hardness: 0,
  heatConduct: 251,
  highTemperature: { limit: 1887.15 },

  update: evenOut,
  rest: {
    when: (sim, id, x, y) => !hasEnergyInRange(sim, x, y) && choosePlaces(sim, id, x, y) === 0,
    reach: RANGE,
    watchesEnergy: true,
  },
}
