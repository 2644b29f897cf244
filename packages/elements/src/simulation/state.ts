import { createRandom } from '@siltkit/core'
import { FENCED, TYPE_COUNT } from '../../kernel/shared/entry'
import { BORDER } from '../../kernel/shared/limits'
import { createAirHistory, createAirState } from '../air/air-state'
import { createNewtonianState } from '../air/newtonian'
import type { Shape } from '../field/shape'
import type { Sign } from '../field/signs'
import { createWallState } from '../field/wall-grid'
import { createSpace, type Space } from '../kernel/space'
import { createCovered } from '../particles/covered'
import { createStores } from '../particles/fields'
import { createPool } from '../particles/pool'
import type { Canvas } from '../picture/canvas'
import { createTables } from '../registry/tables'
import { defaultSettings } from './settings'
import { createSleepState } from './sleep-state'

function createMatterLayer({ width, height }: Shape, { words }: Space) {
  const layer = words('matter', width * height).fill(FENCED)
  for (let y = BORDER; y < height - BORDER; y++) layer.fill(0, y * width + BORDER, (y + 1) * width - BORDER)
  return layer
}

export type State = ReturnType<typeof createState>

/** All that a simulation remembers. What a step works on is in typed arrays, which the kernel shares. */
export function createState(shape: Shape, maxParticles: number, seed: number | undefined) {
  const space = createSpace(shape, maxParticles)
  const counters = space.ints('counters', 4)
  return {
    shape,
    space,
    counters,
    /** The answer of the kernel's `findPull`. */
    pull: space.floats('pull', 2),
    settings: defaultSettings(),
    random: createRandom(seed, space.ints('randomState', 4)),
    frame: 0,
    /** The index with which an unfinished frame goes on. */
    nextTurn: undefined as number | undefined,
    tables: createTables(space),
    stores: createStores(space),
    pool: createPool(maxParticles, space, counters),
    matter: createMatterLayer(shape, space),
    energy: space.words('energy', shape.width * shape.height),
    covered: createCovered(maxParticles, space, counters),
    /** By type: how many particles it has, and how many of the elements that it reacts with have any. */
    counts: new Int32Array(TYPE_COUNT),
    partnersPresent: space.ints('partnersPresent', TYPE_COUNT),
    walls: createWallState(shape, space),
    air: createAirState(shape, space),
    airHistory: createAirHistory(shape, space),
    newtonian: createNewtonianState(shape, space),
    sleep: createSleepState(shape, space),
    signs: Object.freeze([]) as readonly Sign[],
    /** What elements share, by key. */
    memory: new Map<string, object>(),
    /** The picture that is being painted. */
    canvas: undefined as Canvas | undefined,
  }
}
