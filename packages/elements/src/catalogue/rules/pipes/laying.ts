import type { Rule, Simulation } from '../../../index'
import { Type } from '../../type'
import { isWalledOff } from '../sealed'
import {
  downstreamOf,
  isPipe,
  markJoined,
  matterBeside,
  opposite,
  Pipe,
  phaseOf,
  Route,
  routeOf,
  STEP_X,
  STEP_Y,
  upstreamOf,
  withPhase,
} from './bits'

/** The `life` at which each part of the set-up happens, as it counts down. */
export const Countdown = { opened: 50, casing: 10, phased: 6, thinness: 5, spreading: 3, exit: 2, cased: 1 } as const

/** A new pipe wraps itself in brick, which glows around a powered one. */
export const buildCasing: Rule<void> = (sim, id, x, y) => {
  const { type, life, tmp } = sim.fields
  if (life[id] > Countdown.casing) return
  for (let dx = -2; dx <= 2; dx++)
    for (let dy = -2; dy <= 2; dy++) {
      if ((dx === 0 && dy === 0) || sim.typeAt(x + dx, y + dy) !== Type.NONE) continue
      const brick = sim.create(x + dx, y + dy, Type.BRCK)
      if (brick !== undefined && type[id] === Type.PPIP) tmp[brick] = 1
    }
  if (life[id] <= Countdown.cased) tmp[id] |= Pipe.waiting
}

function isOpened(sim: Simulation, x: number, y: number) {
  for (let direction = 0; direction < 8; direction++) {
    const column = x + STEP_X[direction]
    const row = y + STEP_Y[direction]
    if (sim.typeAt(column, row) === Type.NONE && !isWalledOff(sim, column, row)) return true
  }
  return false
}

/** Whether a pixel beside it is empty. If that lies in a wall, the wall may yet open. */
export function isUncased(sim: Simulation, x: number, y: number) {
  for (let direction = 0; direction < 8; direction++)
    if (sim.typeAt(x + STEP_X[direction], y + STEP_Y[direction]) === Type.NONE) return true
  return false
}

function isAlone(sim: Simulation, x: number, y: number) {
  for (let direction = 0; direction < 8; direction++)
    if (isPipe(sim.typeAt(x + STEP_X[direction], y + STEP_Y[direction]))) return false
  return true
}

function givePhase(sim: Simulation, id: number, phase: number) {
  const { life, tmp } = sim.fields
  tmp[id] = (tmp[id] | withPhase(0, phase)) & ~Pipe.waiting
  life[id] = Countdown.phased
  sim.wake(id)
}

/** Where the casing is broken, the pipe becomes the exit. */
export const awaitExit: Rule<void> = (sim, id, x, y) => {
  const { life, tmp } = sim.fields
  if (life[id] === 0 && isOpened(sim, x, y)) life[id] = Countdown.opened
  else if (life[id] === Countdown.thinness && isAlone(sim, x, y)) tmp[id] |= Pipe.thin
  else if (life[id] === Countdown.exit) givePhase(sim, id, 1)
}

function recruit(sim: Simulation, id: number, other: number, direction: number) {
  const { tmp } = sim.fields
  givePhase(sim, other, upstreamOf(phaseOf(tmp[id])))
  if (!(tmp[id] & Pipe.thin)) return
  tmp[other] |= routeOf(Route.forward, direction)
  tmp[id] |= routeOf(Route.backward, opposite(direction))
}

/** Passes the phases on upstream. A pipe that has only one way to go on is thin there. */
export function spreadPhases(sim: Simulation, id: number) {
  const { type, tmp } = sim.fields
  let branches = 0
  let lastBranch = id
  for (let direction = 0; direction < 8; direction++) {
    const other = matterBeside(sim, id, direction)
    if (other === undefined) continue
    if (type[other] === Type.HEAC) markJoined(sim, id, Pipe.conductsHeat)
    if (!isPipe(type[other])) continue
    if (tmp[other] & Pipe.waiting) recruit(sim, id, other, direction)
    else if (phaseOf(tmp[other]) === downstreamOf(phaseOf(tmp[id]))) continue
    branches++
    lastBranch = other
  }
  if (branches === 1) tmp[lastBranch] |= Pipe.thin
}
