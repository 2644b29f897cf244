import type { World } from 'bitecs'

/** The parts of a frame, in the order that they run. */
export type Phase = 'input' | 'update' | 'simulate' | 'react' | 'draw'

/** One piece of a frame's work. A feature's own systems know their world, and can be called without it. */
export type System = (world: World) => void

/** At most one system for each phase. */
export type Systems = { readonly [P in Phase]?: System }

/** What every `createX(world, options)` returns, besides its own API. */
export interface Feature {
  readonly components: object
  readonly systems: Systems
  /** Removes the feature's entities and listeners. Its systems do nothing afterwards. */
  dispose(): void
}
