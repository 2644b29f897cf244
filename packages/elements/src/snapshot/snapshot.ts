import type { Sign } from '../field/signs'
import type { ParticleFields } from '../particles/fields'
import type { Settings } from '../simulation/settings'

/** The bits of a particle's `status`. */
export const AWAKE = 1
export const HOLDS_ENTRY = 2

/** One moment of a simulation, as JSON values and typed arrays. It shares nothing with the simulation. */
export interface Snapshot {
  readonly width: number
  readonly height: number
  readonly frame: number
  /** The index with which an unfinished frame goes on, or -1. */
  readonly nextTurn: number
  readonly settings: Settings
  readonly random: Int32Array
  /** The number that each identifier had. */
  readonly elements: Readonly<Record<string, number>>
  /** A digest of the definitions in use. If they differ at a restore, what slept is woken. */
  readonly definitions: number
  /** An item for each particle, by rising index. `status` is the engine's own. */
  readonly particles: ParticleFields & { readonly index: Int32Array; readonly status: Uint8Array }
  /** The indexes that are the next to be reused, and those of particles that may be under another. */
  readonly freed: Int32Array
  readonly covered: Int32Array
  /** Air, walls, gravity and sleep, by name. */
  readonly grids: Readonly<Record<string, Float32Array | Uint8Array>>
  /** Whether the last results for air and for gravity still fit the walls. */
  readonly isAirCurrent: boolean
  readonly isGravityCurrent: boolean
  readonly signs: readonly Sign[]
  /** What `sim.memory` held, by key. */
  readonly memory: Readonly<Record<string, object>>
}

/** Keeping a moment, and going back to it. */
export interface Snapshots {
  /** All that decides how the run goes on, but for `paused` and the definitions of the elements. */
  snapshot(): Snapshot
  /**
   * Goes on exactly from a snapshot of any field of this size. No hook runs, and each particle counts as a new entity.
   * Elements are matched by identifier: particles of unknown ones are left out, and those identifiers are returned.
   * A snapshot that does not fit is an error, and nothing changes.
   */
  restore(snapshot: Snapshot): { readonly missing: string[] }
  /** 32 bits that sum up the particles, air, walls, signs, memory, settings, frame and random stream. */
  hash(): number
}
