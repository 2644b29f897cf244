import type { Simulation } from '../../../index'
import { Type } from '../../type'
import { hasState } from '../definitions'
import { typeIn } from '../packed'
import { elementOf } from '../particle'
import { sendLoad } from '../portal-store'
import { Pipe } from './bits'

// A pipe keeps its load's element in `ctype`, and the load's `life`, `tmp` and `ctype` in `tmp2`, `tmp3` and `tmp4`.

const capacityOf = ({ elements }: Simulation, type: number) =>
  elements.exists(type) ? elements.get(type).heatCapacity : 0

/** A pipe insulates, unless it was laid against a heat conductor. */
export function heatCapacityOfPipe(sim: Simulation, id: number) {
  const { type, ctype, tmp } = sim.fields
  return tmp[id] & Pipe.conductsHeat ? capacityOf(sim, type[id]) + capacityOf(sim, ctype[id]) : 0
}

function takeHeat(sim: Simulation, id: number, from: number, weight: number) {
  const { type, tmp, temp } = sim.fields
  const own = tmp[id] & Pipe.conductsHeat ? capacityOf(sim, type[id]) : 0
  temp[id] = (own * temp[id] + weight * temp[from]) / (own + weight)
}

function takeDecoration({ fields: { tmp, dcolour } }: Simulation, id: number, from: number) {
  if (dcolour[from] === 0 || dcolour[id] !== 0) return
  dcolour[id] = dcolour[from]
  tmp[id] |= Pipe.showsLoad
}

function empty({ fields: { ctype, tmp, dcolour } }: Simulation, id: number) {
  ctype[id] = Type.NONE
  if (tmp[id] & Pipe.showsLoad) dcolour[id] = 0
  tmp[id] &= ~Pipe.showsLoad
}

/** Copies a particle into a pipe. */
export function load(sim: Simulation, id: number, particle: number) {
  const { type, life, ctype, tmp, tmp2, tmp3, tmp4 } = sim.fields
  takeHeat(sim, id, particle, capacityOf(sim, type[particle]))
  takeDecoration(sim, id, particle)
  ctype[id] = type[particle]
  tmp2[id] = life[particle]
  tmp3[id] = tmp[particle]
  tmp4[id] = ctype[particle]
  sim.wake(id)
}

/** A storage box keeps those three fields just as a pipe does. */
function takeContent(sim: Simulation, id: number, holder: number, element: number) {
  const { ctype, tmp2, tmp3, tmp4 } = sim.fields
  takeHeat(sim, id, holder, 1)
  ctype[id] = element
  tmp2[id] = tmp2[holder]
  tmp3[id] = tmp3[holder]
  tmp4[id] = tmp4[holder]
  sim.wake(id)
}

export function loadFromStorage(sim: Simulation, id: number, box: number) {
  takeContent(sim, id, box, sim.fields.tmp[box])
  sim.set(box, 'tmp', Type.NONE)
}

export function handOn(sim: Simulation, id: number, receiver: number) {
  const { ctype, tmp } = sim.fields
  takeContent(sim, receiver, id, ctype[id])
  if (tmp[id] & Pipe.showsLoad) takeDecoration(sim, receiver, id)
  empty(sim, id)
}

/** Returns whether the portal's queue had room. */
export function sendThroughPortal(sim: Simulation, id: number, portal: number, queue: number) {
  const { ctype, tmp, dcolour } = sim.fields
  const decoration = tmp[id] & Pipe.showsLoad ? dcolour[id] : 0
  const isSent = sendLoad(sim, tmp[portal], queue, id, typeIn(ctype[id]), decoration)
  if (isSent) empty(sim, id)
  return isSent
}

/** Lets the load out at a pixel, if it can be made there. */
export function unload(sim: Simulation, id: number, x: number, y: number) {
  const { life, ctype, vx, vy, temp, flags, tmp, tmp2, tmp3, tmp4, dcolour } = sim.fields
  const particle = sim.create(x, y, typeIn(ctype[id]))
  if (particle === undefined) return
  temp[particle] = temp[id]
  life[particle] = tmp2[id]
  tmp[particle] = tmp3[id]
  ctype[particle] = tmp4[id]
  tmp2[particle] = flags[particle] = 0
  dcolour[particle] = tmp[id] & Pipe.showsLoad ? dcolour[id] : 0
  if (!hasState(elementOf(sim, particle), 'energy')) vx[particle] = vy[particle] = 0
  empty(sim, id)
}
