import { createAirStep } from '../air/air-step'
import { createAmbientHeat } from '../air/ambient-heat'
import { createNewtonian, surveyShields } from '../air/newtonian'
import { createGravityAt } from '../field/gravity'
import { Wall } from '../field/wall'
import { EXISTS } from '../registry/traits'
import type { Engine } from './engine'
import { changeSettings, type Settings } from './settings'
import type { State } from './state'

/** What concerns the whole field at once: a step, a change of the laws, and a clear. */
export function createFrame(state: State, current: { readonly engine: Engine }) {
  const { settings, air, pool } = state
  const airStep = createAirStep(state)
  const carryAmbientHeat = createAmbientHeat(state, createGravityAt(state))
  const newtonian = createNewtonian(state)

  function rebuild() {
    surveyShields(state)
    current.engine.layers.rebuild()
    pool.rebuild()
  }

  function runForElements(hook: 'beforePass' | 'afterPass') {
    const { rules, traits } = state.tables
    for (let type = 1; type < rules.length; type++) if (traits[type] & EXISTS) rules[type][hook]?.(current.engine.sim)
  }

  function open() {
    const { engine } = current
    airStep.run()
    if (settings.ambientHeat) carryAmbientHeat()
    if (settings.newtonianGravity && newtonian.exchange()) engine.sleepingAir.checkPull()
    state.newtonian.mass.fill(0)
    rebuild()
    engine.age()
    engine.layers.uncoverBehindDead()
    // The indexes of those that died of age are given out lowest first, like the rest.
    pool.rebuild()
    engine.wallGrid.tick()
    engine.checkStacking()
    engine.latch()
    runForElements('beforePass')
    engine.sleepingAir.run()
  }

  function close() {
    runForElements('afterPass')
    if (settings.sleep) current.engine.settle()
    state.nextTurn = undefined
    state.frame++
  }

  /** Begins a frame, or goes on with one, as far as the turn of this index. */
  function stepUpTo(index: number) {
    if (state.nextTurn === undefined) open()
    const first = state.nextTurn ?? 0
    const last = index < first - 1 ? pool.capacity : Math.min(index, pool.capacity)
    current.engine.runPass(first, last)
    if (last < pool.capacity - 1) state.nextTurn = last + 1
    else close()
  }

  const drawEdge = () => current.engine.wallGrid.setBorder(settings.edgeMode === 'solid' ? Wall.solid : Wall.none)

  function configure(changes: Partial<Settings>) {
    changeSettings(settings, changes)
    if (changes.edgeMode !== undefined) drawEdge()
    if (!settings.newtonianGravity) newtonian.stop()
    airStep.wake()
    current.engine.waking.wakeAll()
  }

  function clear() {
    const { lifecycle, waking, wallGrid } = current.engine
    waking.wakeAll()
    pool.visit(pool.live, lifecycle.kill)
    rebuild()
    wallGrid.clear()
    if (settings.edgeMode === 'solid') drawEdge()
    air.pressure.fill(settings.edgePressure)
    air.vx.fill(settings.edgeVelocity.x)
    air.vy.fill(settings.edgeVelocity.y)
    air.temperature.fill(settings.ambientTemperature)
    air.blocked.fill(0)
    air.heatBlocked.fill(0)
    newtonian.clear()
    airStep.wake()
    state.signs = Object.freeze([])
    state.memory.clear()
    state.frame = 0
    state.nextTurn = undefined
  }

  return { stepUpTo, rebuild, configure, clear, airStep, newtonian }
}
