import type { ElementRules, Rule, Vector } from '../../../index'
import { Type } from '../../type'
import { captionOfPipe } from '../captions'
import { typeIn } from '../packed'
import { looseAt } from '../pushing'
import { directionOf, hasRoute, isLoaded, Pipe, phaseOf, Route, routeOf, STEP_X, STEP_Y, withoutRoute } from './bits'
import { DUE_COMMANDS, obey } from './commands'
import { flow, HAS_MOVED } from './flow'
import { awaitExit, buildCasing, Countdown, isUncased, spreadPhases } from './laying'
import { heatCapacityOfPipe, load } from './load'
import { showPipe } from './look'

const update: Rule<void> = (sim, id, x, y) => {
  const { life, ctype, tmp } = sim.fields
  if (ctype[id] !== 0 && !sim.elements.exists(typeIn(ctype[id]))) ctype[id] = Type.NONE
  if (tmp[id] & DUE_COMMANDS) obey(sim, id, x, y)
  if (phaseOf(tmp[id]) === 0) {
    if (tmp[id] & Pipe.waiting) awaitExit(sim, id, x, y)
    else buildCasing(sim, id, x, y)
  } else if (tmp[id] & Pipe.paused) return
  else if (life[id] === Countdown.spreading) spreadPhases(sim, id)
  else flow(sim, id, x, y)
}

const isIdle: Rule<boolean> = (sim, id, x, y) => {
  const { ctype, tmp, flags } = sim.fields
  if (tmp[id] & DUE_COMMANDS) return false
  if (phaseOf(tmp[id]) === 0) return (tmp[id] & Pipe.waiting) !== 0 && !isUncased(sim, x, y)
  if (tmp[id] & Pipe.paused) return true
  if (ctype[id] !== 0 || flags[id] & HAS_MOVED) return false
  for (let direction = 0; direction < 8; direction++) {
    const column = x + STEP_X[direction]
    const row = y + STEP_Y[direction]
    if (looseAt(sim, column, row) !== undefined || sim.typeAt(column, row) === Type.STOR) return false
  }
  return true
}

function withRouteTurned(tmp: number, route: number, turn: (x: number, y: number) => Vector) {
  if (!hasRoute(tmp, route)) return tmp
  const { x, y } = turn(STEP_X[directionOf(tmp, route)], STEP_Y[directionOf(tmp, route)])
  const direction = STEP_X.findIndex((stepX, each) => stepX === x && STEP_Y[each] === y)
  return withoutRoute(tmp, route) | routeOf(route, direction)
}

/** What plain and powered pipes share. One builds its casing, waits for an exit to be cut in that, and then runs. */
export const pipeRules: ElementRules = {
  update,
  rest: { when: isIdle, watchesEnergy: true },
  heatCapacityNow: heatCapacityOfPipe,
  catchesEnergy(sim, id, energy) {
    if (isLoaded(sim, id)) return false
    load(sim, id, energy)
    return true
  },
  onTurn({ tmp }, place, turn) {
    tmp[place] = withRouteTurned(withRouteTurned(tmp[place], Route.forward, turn), Route.backward, turn)
  },
  graphics: showPipe,
  editing: { caption: captionOfPipe },
}
