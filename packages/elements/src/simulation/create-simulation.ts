import { createListeners, logError } from '@siltkit/core'
import type { World } from 'bitecs'
import { createAir } from '../air/air'
import { aWholeNumber, aWholeNumberIn, expectValue } from '../checks'
import { createShape } from '../field/shape'
import { createSigns } from '../field/signs'
import { createWalls } from '../field/walls'
import type { Kernel } from '../kernel/kernel'
import { createEntities } from '../particles/entities'
import { createRegistry } from '../registry/create-registry'
import { createGuard } from '../registry/guard'
import { createSnapshots } from '../snapshot/create-snapshots'
import type { Snapshot } from '../snapshot/snapshot'
import { createCommands } from './commands'
import { createEngine } from './engine'
import { createFrame } from './frame'
import { INTERNALS } from './internals'
import { createMemory } from './memory'
import { createProbes } from './probes'
import { createQueries } from './queries'
import type { Neighbours, Simulation, SimulationEvents, SimulationOptions } from './simulation'
import { createState } from './state'

const EVENT_TYPES = ['beforestep', 'afterstep', 'beforedraw', 'afterdraw', 'elementchange'] as const
const MOST_PARTICLES = 3_000_000

/** Getters in an object literal would make its every look-up slow. */
const neighboursIn = ({ emptyNeighbours, unlikeNeighbours }: Kernel) =>
  Object.defineProperties({} as Neighbours, {
    empty: { enumerable: true, get: () => emptyNeighbours() },
    unlike: { enumerable: true, get: () => unlikeNeighbours() },
  })

/** Makes a field of particles, each an entity of the world. */
export function createSimulation(world: World, options: SimulationOptions = {}): Simulation {
  const { width = 612, height = 384, onError = logError } = options
  const shape = createShape(width, height)
  const { maxParticles = Math.min(width * height, MOST_PARTICLES) } = options
  expectValue('maxParticles', maxParticles, aWholeNumberIn(1, MOST_PARTICLES))

  const state = createState(shape, maxParticles, options.seed)
  const { stores } = state
  const guard = createGuard(onError)
  const events = createListeners<SimulationEvents>({ types: EVENT_TYPES, onError })
  const elements = createRegistry(options.elements ?? [], state.tables, guard, adoptChange)
  const entities = createEntities(world, state, (id) => sim.kill(id), onError)
  // The engine hands the simulation to hooks, and the simulation's methods call the engine.
  const sim = {} as Simulation
  const engine = createEngine(state, sim, entities)
  const { kernel } = engine
  const frame = createFrame(state, engine)
  const snapshots = createSnapshots(state, { elements, entities, engine, frame })
  let isBusy = false
  let isDisposed = false

  function adoptChange(type: number) {
    engine.census.recount()
    engine.wakeAll()
    if (state.counts[type] > 0) engine.reenter(type)
    events.emit('elementchange', { type })
  }

  function expectIdle(action: string) {
    if (isBusy || guard.isInHook()) throw new Error(`A simulation cannot ${action} from inside a step or a hook.`)
  }

  function exclusively<Given, Result>(work: (given: Given) => Result, given: Given) {
    isBusy = true
    entities.hold()
    try {
      return work(given)
    } finally {
      entities.release()
      isBusy = false
    }
  }

  function stepUpTo(index: number) {
    expectIdle('step')
    expectValue('The last index of a step', index, aWholeNumber)
    if (isDisposed) return
    if (state.nextTurn === undefined) events.emit('beforestep', sim)
    exclusively(frame.stepUpTo, index)
    if (state.nextTurn === undefined) events.emit('afterstep', sim)
  }

  const step = () => stepUpTo(maxParticles)

  function simulate() {
    if (!sim.paused) step()
    else if (state.nextTurn === undefined) frame.rebuild()
  }

  function clear() {
    expectIdle('be cleared')
    exclusively(frame.clear, undefined)
  }

  function snapshot() {
    expectIdle('take a snapshot')
    return snapshots.snapshot()
  }

  function restore(from: Snapshot) {
    expectIdle('be restored')
    if (isDisposed) throw new Error('A simulation cannot be restored once it is disposed.')
    return exclusively(snapshots.restore, from)
  }

  function dispose() {
    clear()
    isDisposed = true
    events.clear()
    entities.dispose()
  }

  const api: Omit<Simulation, 'frame' | 'nextTurn' | 'canvas'> = {
    ...createQueries(state, elements),
    ...createCommands(state, elements, engine, () => isDisposed),
    ...createProbes(state, elements, engine),
    components: { Particle: stores.fields },
    systems: { simulate },
    fields: stores.fields,
    width,
    height,
    maxParticles,
    elements,
    air: createAir(state, kernel.checkPressure, engine.wakeAll),
    walls: createWalls(state, engine.wallGrid),
    signs: createSigns(state),
    memory: createMemory(state.memory),
    attachment: createMemory(new Map()),
    random: state.random,
    settings: state.settings,
    neighbours: neighboursIn(kernel),
    paused: false,
    configure: frame.configure,
    listen: events.listen,
    step,
    stepUpTo,
    clear,
    snapshot,
    restore,
    hash: snapshots.hash,
    dispose,
  }
  // Defined and not assigned: that many assignments would leave an object whose every look-up is slow.
  Object.defineProperties(sim, {
    ...Object.getOwnPropertyDescriptors(api),
    nextTurn: { enumerable: true, get: () => state.nextTurn },
    frame: { enumerable: true, get: () => state.frame },
    canvas: { enumerable: true, get: () => state.canvas },
    [INTERNALS]: { value: { state, events } },
  })
  if (options.settings) {
    frame.configure(options.settings)
    frame.clear()
  }
  return sim
}
