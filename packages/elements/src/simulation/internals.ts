import type { Listeners } from '@siltkit/core'
import type { Simulation, SimulationEvents } from './simulation'
import type { State } from './state'

export const INTERNALS = Symbol('internals')

/** What the rest of this package may see of a simulation, and its users may not. */
export interface Internals {
  readonly state: State
  readonly events: Listeners<SimulationEvents>
}

export const internalsOf = (sim: Simulation) => (sim as Simulation & { [INTERNALS]: Internals })[INTERNALS]
