import { createLayerRepairs } from '../field/layer-repairs'
import { createSurfaceFinder } from '../field/surface'
import { createWallGrid } from '../field/wall-grid'
import { createHost } from '../host/create-host'
import { createKernel } from '../kernel/kernel'
import { createCensus } from '../particles/census'
import type { Entities } from '../particles/entities'
import { createLatching } from '../particles/latching'
import { createLifecycle } from '../particles/lifecycle'
import { createStackingCheck } from '../particles/stacking'
import { createWriting } from '../particles/writing'
import type { Simulation } from './simulation'
import type { State } from './state'

export type Engine = ReturnType<typeof createEngine>

/** The functions that work on particles: the kernel, and the parts around it that deal with hooks and with bitECS. */
export function createEngine(state: State, sim: Simulation, entities: Entities) {
  const { kernel, adoptSettings } = createKernel(state, createHost(state, sim))
  const census = createCensus(state)
  const lifecycle = createLifecycle(state, sim, entities, kernel, census)

  function wakeAll() {
    state.pool.awake.set(state.pool.live)
    state.sleep.watch.fill(0)
    state.sleep.sleepers.fill(0)
  }

  return {
    sim,
    kernel,
    adoptSettings,
    wakeAll,
    census,
    lifecycle,
    ...createLayerRepairs(state, kernel),
    writing: createWriting(state, sim, kernel, lifecycle),
    wallGrid: createWallGrid(state, kernel),
    findSurface: createSurfaceFinder(state),
    checkStacking: createStackingCheck(state, kernel, lifecycle),
    latch: createLatching(state, sim),
  }
}
