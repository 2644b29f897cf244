import { createGravityAt } from '../field/gravity'
import { createLayers } from '../field/layers'
import { createWallGrid } from '../field/wall-grid'
import { createPulse } from '../field/wall-pulse'
import { createAccess } from '../movement/access'
import { createSurfaceFinder } from '../movement/surface'
import { createAgeing } from '../particles/ageing'
import { createCensus } from '../particles/census'
import type { Entities } from '../particles/entities'
import { createLifecycle } from '../particles/lifecycle'
import { createStackingCheck } from '../particles/stacking'
import { createWriting } from '../particles/writing'
import { createSettling } from '../sleep/settling'
import { createSleepingAir } from '../sleep/sleeping-air'
import { createWaking } from '../sleep/waking'
import { createLatching } from '../turn/latching'
import { createPass } from '../turn/pass'
import type { Simulation } from './simulation'
import type { State } from './state'

/** The engine's only ways out of its own memory: to users' hooks, and to the bitECS world. */
export interface Host {
  readonly sim: Simulation
  readonly entities: Entities
}

/** The parts that the others are built on. */
export type Kernel = ReturnType<typeof createKernel>

function createKernel(state: State, host: Host) {
  const waking = createWaking(state)
  const layers = createLayers(state, waking)
  const access = createAccess(state, host)
  const census = createCensus(state)
  const lifecycle = createLifecycle(state, host, layers, access, census)
  const gravityAt = createGravityAt(state)
  return { state, sim: host.sim, waking, layers, access, census, lifecycle, gravityAt, pulse: createPulse(state) }
}

export type Engine = ReturnType<typeof createEngine>

/** The functions that work on particles. They keep the stores' arrays, so they are made anew when those grow. */
export function createEngine(state: State, host: Host) {
  const kernel = createKernel(state, host)
  const { waking, layers, access, lifecycle } = kernel
  return {
    ...kernel,
    writing: createWriting(state, host, layers, lifecycle, waking),
    wallGrid: createWallGrid(state, waking),
    findSurface: createSurfaceFinder(state),
    sleepingAir: createSleepingAir(state, waking),
    age: createAgeing(state, lifecycle),
    checkStacking: createStackingCheck(state, layers, lifecycle),
    latch: createLatching(state, host),
    runPass: createPass(kernel),
    settle: createSettling(state, host, access),
  }
}
