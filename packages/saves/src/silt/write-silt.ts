import type { Simulation } from '@siltkit/elements'
import { writeBson } from '../codecs/bson'
import { pack } from './container'
import { toBinaries } from './typed-arrays'

export function writeSilt(sim: Simulation) {
  const { width, height, ...snapshot } = sim.snapshot()
  return pack(width, height, writeBson({ paused: sim.paused, snapshot: toBinaries(snapshot) }))
}
