import { EXISTS, LIFE_COUNTS_DOWN, LIFE_KILLS } from '../../kernel/shared/traits'
import { createAirStep } from '../air/air-step'
import { createNewtonian, surveyShields } from '../air/newtonian'
import { Wall } from '../field/wall'
import type { Engine } from './engine'
import { changeSettings, type Settings } from './settings'
import type { State } from './state'

/** What concerns the whole field at once: a step, a change of the laws, and a clear. */
export function createFrame(state: State, engine: Engine) {
  const { settings, air, pool } = state
  const { kernel } = engine
  const { rules, traits } = state.tables
  const airStep = createAirStep(state, kernel)
  const newtonian = createNewtonian(state)

  const hasAgeingParticles = (count: number, type: number) =>
    count > 0 && (traits[type] & (EXISTS | LIFE_COUNTS_DOWN | LIFE_KILLS)) !== EXISTS

  function rebuild() {
    surveyShields(state)
    kernel.rebuildLayers()
    pool.rebuild()
  }

  function runForElements(hook: 'beforePass' | 'afterPass') {
    for (let type = 1; type < rules.length; type++) if (traits[type] & EXISTS) rules[type][hook]?.(engine.sim)
  }

  function open() {
    airStep.run()
    if (settings.ambientHeat) kernel.stepAmbientHeat()
    if (settings.newtonianGravity && newtonian.exchange()) kernel.wakeCrushed()
    state.newtonian.mass.fill(0)
    rebuild()
    if (state.counts.some(hasAgeingParticles)) kernel.ageAll()
    engine.uncoverBehindDead()
    // The indexes of those that died of age are given out lowest first, like the rest.
    pool.rebuild()
    engine.wallGrid.tick()
    engine.checkStacking()
    engine.latch()
    runForElements('beforePass')
    kernel.standInForSleepers()
  }

  function close() {
    runForElements('afterPass')
    if (settings.sleep) kernel.settleSome(state.frame)
    state.nextTurn = undefined
    state.frame++
  }

  /** Begins a frame, or goes on with one, as far as the turn of this index. */
  function stepUpTo(index: number) {
    if (state.nextTurn === undefined) open()
    const first = state.nextTurn ?? 0
    const last = index < first - 1 ? pool.capacity : Math.min(index, pool.capacity)
    if (last >= first) kernel.runPass(first, last)
    if (last < pool.capacity - 1) state.nextTurn = last + 1
    else close()
  }

  const drawEdge = () => engine.wallGrid.setBorder(settings.edgeMode === 'solid' ? Wall.solid : Wall.none)

  function configure(changes: Partial<Settings>) {
    changeSettings(settings, changes)
    engine.adoptSettings()
    if (changes.edgeMode !== undefined) drawEdge()
    if (!settings.newtonianGravity) newtonian.stop()
    airStep.wake()
    engine.wakeAll()
  }

  function clear() {
    const { lifecycle, wallGrid } = engine
    engine.wakeAll()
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
