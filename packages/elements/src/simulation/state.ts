import { createRandom } from '@siltkit/core'
import { createAirState } from '../air/air-state'
import { createNewtonianState } from '../air/newtonian'
import { FENCED, TYPE_COUNT } from '../field/entry'
import { BORDER, type Shape } from '../field/shape'
import type { Sign } from '../field/signs'
import { createWallState } from '../field/wall-grid'
import { createStores } from '../particles/fields'
import { createIndexList } from '../particles/index-list'
import { createPool } from '../particles/pool'
import type { Canvas } from '../picture/canvas'
import { createTables } from '../registry/tables'
import { createSleepState } from '../sleep/sleep-state'
import { createSubject } from '../turn/neighbours'
import { defaultSettings } from './settings'

function createMatterLayer({ width, height }: Shape) {
  const layer = new Uint32Array(width * height).fill(FENCED)
  for (let y = BORDER; y < height - BORDER; y++) layer.fill(0, y * width + BORDER, (y + 1) * width - BORDER)
  return layer
}

export type State = ReturnType<typeof createState>

/** All that a simulation remembers. What a step works on is in typed arrays, which threads could share. */
export function createState(shape: Shape, maxParticles: number, idCapacity: number, seed: number | undefined) {
  return {
    shape,
    settings: defaultSettings(),
    random: createRandom(seed),
    frame: 0,
    /** The index with which an unfinished frame goes on. */
    nextTurn: undefined as number | undefined,
    tables: createTables(),
    stores: createStores(idCapacity),
    pool: createPool(maxParticles),
    matter: createMatterLayer(shape),
    energy: new Uint32Array(shape.width * shape.height),
    /** The particles that may not hold the entry of their pixel. */
    covered: createIndexList(maxParticles),
    /** By type: how many particles it has, and how many of the elements that it reacts with have any. */
    counts: new Int32Array(TYPE_COUNT),
    partnersPresent: new Int32Array(TYPE_COUNT),
    /** The particle whose hooks are running. */
    subject: createSubject(),
    walls: createWallState(shape),
    air: createAirState(shape),
    newtonian: createNewtonianState(shape),
    sleep: createSleepState(shape),
    signs: Object.freeze([]) as readonly Sign[],
    /** What elements share, by key. */
    memory: new Map<string, object>(),
    /** The picture that is being painted. */
    canvas: undefined as Canvas | undefined,
  }
}
