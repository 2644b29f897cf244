import type { RawListeners } from '../events/raw-listeners'
import type { Presses } from './presses'
import type { State } from './state'

/** A device knows what is physically down, and so gives each down exactly one up. These are what it reports to. */
export interface DeviceContext {
  readonly state: State
  readonly send: RawListeners['send']
  readonly presses: Presses
}
