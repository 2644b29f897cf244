import type { Snapshot } from '@siltkit/elements'
import { writeBson } from '../codecs/bson'
import { pack } from './container'
import { toBinaries } from './typed-arrays'

/** The `.silt` file of a snapshot. It needs no simulation, so a worker can do the packing. */
export function writeSnapshot({ width, height, ...snapshot }: Snapshot, { paused = false } = {}) {
  return pack(width, height, writeBson({ paused, snapshot: toBinaries(snapshot) }))
}
