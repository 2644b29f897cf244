import type { Rule, Simulation } from '../../../index'
import { Type } from '../../type'
import { elementOf } from '../particle'
import { isLoose } from '../pushing'
import {
  directionOf,
  hasRoute,
  isLoaded,
  isPipe,
  matterBeside,
  opposite,
  phaseOf,
  Route,
  STEP_X,
  STEP_Y,
  upstreamOf,
} from './bits'
import { handOn, load, loadFromStorage, sendThroughPortal, unload } from './load'

/** A bit of `flags`: the load has moved in this frame already. It keeps the speed the same for any order of turns. */
export const HAS_MOVED = 1 << 16
const MOST_HOPS = 2
const TRIES = 3

const accepts = (sim: Simulation, other: number, phase: number) =>
  isPipe(sim.fields.type[other]) && !isLoaded(sim, other) && phaseOf(sim.fields.tmp[other]) !== upstreamOf(phase)

/** Returns whether that used up a hop. `turn` is the index whose turn it is. */
function offer(sim: Simulation, id: number, other: number, hops: number, turn: number) {
  if (sim.fields.type[other] === Type.PRTI) return sendThroughPortal(sim, id, other, hops)
  if (!accepts(sim, other, phaseOf(sim.fields.tmp[id]))) return false
  handOn(sim, id, other)
  if ((sim.indexOf(other) ?? 0) > turn) sim.fields.flags[other] |= HAS_MOVED
  advance(sim, other, hops + 1, turn)
  return true
}

function followRoute(sim: Simulation, id: number, hops: number, turn: number) {
  const { tmp, x, y } = sim.fields
  const direction = opposite(directionOf(tmp[id], Route.forward))
  const other = matterBeside(sim, id, direction)
  if (other !== undefined) offer(sim, id, other, hops, turn)
  else unload(sim, id, Math.round(x[id]) + STEP_X[direction], Math.round(y[id]) + STEP_Y[direction])
}

function wander(sim: Simulation, id: number, hopsBefore: number, turn: number) {
  const directions = sim.random.bits()
  for (let attempt = 0, hops = hopsBefore; attempt < TRIES; attempt++) {
    const other = matterBeside(sim, id, (directions >> (3 * attempt)) & 7)
    if (other !== undefined && offer(sim, id, other, hops, turn)) hops++
  }
}

function advance(sim: Simulation, id: number, hops: number, turn: number) {
  if (hops >= MOST_HOPS || !isLoaded(sim, id)) return
  if (hasRoute(sim.fields.tmp[id], Route.forward)) followRoute(sim, id, hops, turn)
  else wander(sim, id, hops, turn)
}

function holdsLoose({ fields: { type, tmp }, elements }: Simulation, box: number) {
  return type[box] === Type.STOR && elements.exists(tmp[box]) && isLoose(elements.get(tmp[box]))
}

/** Looks at one pixel beside the pipe, to unload there or to take in what it finds. */
const trade: Rule<void> = (sim, id, x, y) => {
  const direction = sim.random.bits() & 7
  const column = x + STEP_X[direction]
  const row = y + STEP_Y[direction]
  const other = sim.at(column, row)
  if (isLoaded(sim, id)) {
    if (other === undefined) unload(sim, id, column, row)
  } else if (other === undefined) return
  else if (holdsLoose(sim, other)) loadFromStorage(sim, id, other)
  else if (isLoose(elementOf(sim, other))) {
    if (sim.fields.type[other] === Type.SOAP) sim.changeType(other, Type.SOAP)
    load(sim, id, other)
    sim.kill(other)
  }
}

export const flow: Rule<void> = (sim, id, x, y) => {
  const { flags } = sim.fields
  const isExposed = sim.neighbours.unlike > 0
  if (flags[id] & HAS_MOVED) flags[id] &= ~HAS_MOVED
  else advance(sim, id, 0, sim.indexOf(id) ?? 0)
  if (isExposed) trade(sim, id, x, y)
}
