import { CONDUCTS } from '../../kernel/shared/traits'
import { Wall } from '../field/wall'
import type { Simulation } from '../simulation/simulation'
import type { State } from '../simulation/state'
import { createEqualising } from './equalising'
import { createMovingHooks } from './moving-hooks'
import { createMeeting } from './reactions'
import { createTransitions } from './transitions'
import { createTurnHooks } from './turn-hooks'

/** Conductors that touch a cell are sparked as its charge passes this. */
const SPARKING_CHARGE = 12

/** The functions that `kernel/host.ts` declares. They are made before `sim` is whole, and use it only when called. */
export function createHost(state: State, sim: Simulation) {
  const { type: types, life } = state.stores.fields
  const { traits, roles } = state.tables

  function tradeSparks(id: number, column: number, row: number) {
    if (sim.walls.get(column, row) === Wall.stasis) return
    if (types[id] === roles.spark) sim.walls.pulse(column, row)
    else if (traits[types[id]] & CONDUCTS && life[id] === 0 && sim.walls.chargeOf(column, row) === SPARKING_CHARGE)
      sim.spark(id)
  }

  return {
    kill: (id: number) => sim.kill(id),
    pulse: (column: number, row: number) => sim.walls.pulse(column, row),
    tradeSparks,
    meet: createMeeting(state, sim),
    equalise: createEqualising(state, sim),
    ...createTransitions(state, sim),
    ...createTurnHooks(state, sim),
    ...createMovingHooks(state, sim),
  }
}
