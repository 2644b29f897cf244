import type { BuiltInElement, Rule, Simulation } from '../../index'
import { tryLevelling } from '../rules/levelling'
import { clamp } from '../rules/particle'
import { Type } from '../type'

/** A pixel holds this many particles' worth, divided by its temperature. */
const PACKING = 10000
const LEVELLING_TRIES = 4

/** How many more it has room for in this frame. The fraction is rounded by chance, so that it swells smoothly. */
function capacityOf({ fields, random }: Simulation, id: number) {
  const kelvin = (fields.temp[id] | 0) + 1
  const spare = random.chance((PACKING % kelvin) / kelvin) ? 1 : 0
  return Math.trunc(PACKING / (fields.temp[id] + 1)) - 1 + spare
}

function absorb(sim: Simulation, id: number, x: number, y: number, capacity: number) {
  const { type, tmp } = sim.fields
  for (let nearX = x - 1; nearX <= x + 1; nearX++)
    for (let nearY = y - 1; nearY <= y + 1 && tmp[id] < capacity; nearY++) {
      const other = sim.matterAt(nearX, nearY)
      if (other === undefined || (nearX === x && nearY === y) || type[other] !== Type.MERC) continue
      if (tmp[id] + tmp[other] + 1 > capacity || !sim.random.chance(1 / 3)) continue
      tmp[id] += tmp[other] + 1
      sim.kill(other)
    }
}

function overflow(sim: Simulation, id: number, x: number, y: number, capacity: number) {
  const { temp, tmp, dcolour } = sim.fields
  for (let nearX = x - 1; nearX <= x + 1; nearX++)
    for (let nearY = y - 1; nearY <= y + 1 && tmp[id] > Math.max(capacity, 0); nearY++) {
      const drop = sim.typeAt(nearX, nearY) === Type.NONE ? sim.create(nearX, nearY, Type.MERC) : undefined
      if (drop === undefined) continue
      tmp[drop] = 0
      temp[drop] = temp[id]
      dcolour[drop] = dcolour[id]
      tmp[id]--
    }
}

const swellOrShrink: Rule<void> = (sim, id, x, y) => {
  const { tmp } = sim.fields
  const capacity = capacityOf(sim, id)
  tmp[id] = clamp(tmp[id], 0, PACKING)
  if (tmp[id] < capacity) absorb(sim, id, x, y, capacity)
  else overflow(sim, id, x, y, capacity)
  for (let tries = 0; tries < LEVELLING_TRIES; tries++) tryLevelling(sim, id, Type.MERC, tmp, 2)
}

/** `tmp` is how many more particles are packed into this one. */
export const mercury: BuiltInElement = {
  identifier: 'MERC',
  type: Type.MERC,
  description: 'A heavy liquid conductor that swells with heat.',
  color: 0x736b6d,
  state: 'liquid',
  flags: ['conducts', 'absorbsNeutrons', 'lifeCountsDown'],
  advection: 0.4,
  airDrag: 0.04,
  airLoss: 0.94,
  loss: 0.8,
  gravity: 0.3,
  weight: 91,
  hardness: 18,
  heatConduct: 251,
  starts: { tmp: 10 },

  update: swellOrShrink,
}
