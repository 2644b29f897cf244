import type { Simulation, Snapshot } from '@siltkit/elements'
import { createOmissions, type Omissions } from '@siltkit/elements/editor'
import { readBson } from '../codecs/bson'
import { damaged } from '../save-error'
import { readHeader } from './container'
import { fromBinaries, isObject } from './typed-arrays'

const TYPE_MASK = 511
const CELL = 4

export type SiltFile = ReturnType<typeof readSilt>

/** The snapshot in a file. Only `restore` checks all of it. */
export function readSilt(file: Uint8Array) {
  const { version, width, height, unpack } = readHeader(file)
  const { paused, snapshot } = fromBinaries(readBson(unpack())) as Record<string, unknown>
  if (!isObject(snapshot)) throw damaged('it has no snapshot')
  for (const name of ['settings', 'elements', 'particles', 'grids'])
    if (!isObject(snapshot[name])) throw damaged(`its snapshot has no ${name}`)
  const stored = { ...snapshot, width, height } as unknown as Snapshot
  if (stored.grids.wall?.length !== Math.ceil(width / CELL) * Math.ceil(height / CELL))
    throw damaged(`its walls do not fit a field of ${width} × ${height}`)
  const about = { format: 'silt', version: String(version), isNewer: false, paused: paused === true } as const
  return { about, snapshot: stored }
}

/** Another release may keep other grids and settings. What the file lacks starts blank, and wakes all that slept. */
function adapt(stored: Snapshot, model: Snapshot, omissions: Omissions): Snapshot {
  function known<Part extends object>(part: Part, modelPart: object, prefix: string) {
    const isKnown = ([name]: [string, unknown]) => Object.hasOwn(modelPart, name)
    for (const entry of Object.entries(part)) if (!isKnown(entry)) omissions.add('data', 'unknown', prefix + entry[0])
    return Object.fromEntries(Object.entries(part).filter(isKnown)) as Part
  }

  const lacking = Object.entries(model.grids).filter(([name]) => !Object.hasOwn(stored.grids, name))
  return {
    ...known(stored, model, ''),
    particles: known(stored.particles, model.particles, 'particles.'),
    settings: known(stored.settings, model.settings, 'settings.'),
    grids: {
      ...known(stored.grids, model.grids, 'grids.'),
      ...Object.fromEntries(lacking.map(([name, grid]) => [name, grid.fill(0)])),
    },
    ...(lacking.length > 0 && { definitions: Number.NaN, isAirCurrent: false, isGravityCurrent: false }),
  }
}

function countUnknown({ particles, elements: numbers }: Snapshot, { elements }: Simulation, omissions: Omissions) {
  const identifiers = new Map(Object.entries(numbers).map(([identifier, type]) => [type, identifier]))
  for (const [row, type] of particles.type.entries()) {
    const identifier = identifiers.get(type) ?? `#${type}`
    if (!elements.exists(identifier)) omissions.add('particle', 'unknown', identifier)
    else
      for (const name of elements.get(identifier).carriesTypeIn) {
        const carried = identifiers.get(particles[name][row] & TYPE_MASK)
        if (carried !== undefined && !elements.exists(carried)) omissions.add('carriedType', 'unknown', carried)
      }
  }
}

/** Goes on from the file, in a field of its size, and returns what was left out. An error changes nothing. */
export function restoreSilt(sim: Simulation, { snapshot }: SiltFile) {
  const omissions = createOmissions()
  const { missing } = sim.restore(adapt(snapshot, sim.snapshot(), omissions))
  if (missing.length > 0) countUnknown(snapshot, sim, omissions)
  return omissions.list()
}
