import { checkedSign } from '../field/signs'
import type { Wall } from '../field/wall'
import type { Entities } from '../particles/entities'
import type { Elements } from '../registry/elements'
import type { Engine } from '../simulation/engine'
import type { createFrame } from '../simulation/frame'
import { changeSettings, defaultSettings } from '../simulation/settings'
import type { State } from '../simulation/state'
import { checkSnapshot } from './check-snapshot'
import { copyData } from './copy-data'
import { digest } from './digest'
import { packParticles, translateParticles } from './particle-table'
import type { Snapshot, Snapshots } from './snapshot'
import { dropParticles, placeParticles, resumeSleep } from './swap-particles'

interface Parts {
  readonly elements: Elements
  readonly entities: Entities
  readonly engine: Engine
  readonly frame: ReturnType<typeof createFrame>
}

export function createSnapshots(state: State, { elements, entities, engine, frame }: Parts): Snapshots {
  const { shape, settings, random, pool, covered, counts, walls, air, newtonian, sleep } = state
  const { kind: wall, charge, fanX, fanY, airBlock, heatBlock } = walls
  const seen = { ...air, ...newtonian, wall, charge, fanX, fanY }
  const grids = { ...seen, airBlock, heatBlock, ...sleep, ...state.airHistory }

  function digestDefinitions() {
    const inUse = elements.all().filter(({ type }) => counts[type] > 0)
    return digest(Object.fromEntries(inUse.map(({ identifier, type: _type, ...rest }) => [identifier, rest])))
  }

  const snapshot = (): Snapshot => ({
    width: shape.width,
    height: shape.height,
    frame: state.frame,
    nextTurn: state.nextTurn ?? -1,
    settings: copyData(settings),
    random: random.state.slice(),
    elements: Object.fromEntries(elements.all().map(({ identifier, type }) => [identifier, type])),
    definitions: digestDefinitions(),
    particles: packParticles(state, engine),
    freed: pool.recent(),
    covered: covered.items.slice(0, covered.count()),
    grids: copyData(grids),
    isAirCurrent: frame.airStep.isCurrent(),
    isGravityCurrent: frame.newtonian.isCurrent(),
    signs: copyData(state.signs),
    memory: copyData(Object.fromEntries(state.memory)),
  })

  function restoreGrids(from: Snapshot) {
    from.grids.wall.forEach((kind, cell) => {
      if (kind !== wall[cell]) engine.wallGrid.set(cell % shape.columns, (cell / shape.columns) | 0, kind as Wall)
    })
    for (const [name, grid] of Object.entries(grids)) grid.set(from.grids[name])
    walls.version++
    frame.airStep.resume(from.isAirCurrent)
    frame.newtonian.resume(from.isGravityCurrent)
  }

  function restore(from: Snapshot) {
    checkSnapshot(state, grids, from)
    const memory = copyData(from.memory)
    const { table, missing } = translateParticles(from, elements)
    if (!table.index.every(entities.provide)) throw new RangeError('The world has no room for that many entities.')

    engine.wakeAll()
    dropParticles(state, entities)
    placeParticles(state, engine, entities, table, from)
    restoreGrids(from)
    const isAsItWas = !table.type.includes(0) && from.definitions === digestDefinitions()
    if (!(isAsItWas && resumeSleep(state, engine, table))) engine.wakeAll()

    changeSettings(Object.assign(settings, defaultSettings()), from.settings)
    engine.adoptSettings()
    random.state.set(from.random)
    state.frame = from.frame
    state.nextTurn = from.nextTurn < 0 ? undefined : from.nextTurn
    state.signs = Object.freeze(from.signs.map((sign) => checkedSign(shape, sign)))
    state.memory.clear()
    for (const [key, data] of Object.entries(memory)) state.memory.set(key, data)
    return { missing }
  }

  function hash() {
    const { status: _status, ...particles } = packParticles(state, engine)
    const moment = state.nextTurn === undefined ? state.frame : [state.frame, state.nextTurn]
    return digest([particles, seen, state.signs, Object.fromEntries(state.memory), settings, moment, random.state])
  }

  return { snapshot, restore, hash }
}
