import { BLOCKED, SHARE } from '../../kernel/shared/answers'
import { ID_SHIFT, TYPE_MASK } from '../../kernel/shared/entry'
import { ENERGY, EXISTS, POWDER } from '../../kernel/shared/traits'
import { cellOf, isOnField, pixelOf } from '../field/shape'
import { Wall } from '../field/wall'
import type { Kernel } from '../kernel/kernel'
import type { CreationMode } from '../registry/rules'
import type { Simulation } from '../simulation/simulation'
import type { State } from '../simulation/state'
import type { Census } from './census'
import type { Entities } from './entities'
import { speckle } from './pretty-powder'

export type Lifecycle = ReturnType<typeof createLifecycle>

const SPARK_LIFE = 4

/**
 * Births, changes of type and deaths. A hook may do anything, so each of these looks at the particle again after
 * calling one. Where an id is returned, 0 means failure.
 */
export function createLifecycle(state: State, sim: Simulation, entities: Entities, kernel: Kernel, census: Census) {
  const { shape, pool, matter, energy, walls } = state
  const { traits, rules, starts, roles } = state.tables
  const { fields, indexOf } = state.stores
  const { type: types, x: xs, y: ys } = fields
  const isDying = new Set<number>()

  const exists = (type: number) => (traits[type] & EXISTS) !== 0

  function hasRoom(x: number, y: number, type: number, mode: CreationMode) {
    if (mode === 'force') return true
    const at = y * shape.width + x
    const isOccupied = (matter[at] & TYPE_MASK) !== 0
    const isWalled = walls.kind[cellOf(shape.columns, x, y)] !== Wall.none
    if (mode === 'brush')
      return !isOccupied && !(isWalled && kernel.wallBars(type, x, y)) && !(traits[type] & ENERGY && energy[at] !== 0)
    if (isOccupied) return kernel.answerAt(type, x, y) === SHARE
    return !isWalled || kernel.answerAt(type, x, y) !== BLOCKED
  }

  function isVetoed(type: number, x: number, y: number, how: CreationMode | number) {
    const { createAllowed } = rules[type]
    return createAllowed !== undefined && createAllowed(sim, x, y, how) !== true
  }

  function announce(owner: number, id: number, from: number, to: number) {
    if (types[id] !== 0) rules[owner].changeType?.(sim, id, from, to)
  }

  function start(id: number, x: number, y: number, type: number) {
    const start = starts[type]
    types[id] = type
    xs[id] = x
    ys[id] = y
    fields.life[id] = start.life
    fields.ctype[id] = start.ctype
    fields.vx[id] = start.vx
    fields.vy[id] = start.vy
    fields.temp[id] = start.temp
    fields.flags[id] = start.flags
    fields.tmp[id] = start.tmp
    fields.tmp2[id] = start.tmp2
    fields.tmp3[id] = start.tmp3
    fields.tmp4[id] = start.tmp4
    const isSpeckled = state.settings.prettyPowders && traits[type] & POWDER
    fields.dcolour[id] = isSpeckled ? speckle(sim.elements.get(type).color, state.frame, state.random) : start.dcolour
    census.add(type)
    kernel.enter(id)
  }

  function finishBirth(id: number, x: number, y: number, from: number, variant: number) {
    const type = types[id]
    rules[type].create?.(sim, id, x, y, variant)
    announce(type, id, from, type)
  }

  /** For an element that is not made, but put on what is there. */
  function placeOnOccupant(x: number, y: number, type: number, mode: CreationMode) {
    const occupant = matter[y * shape.width + x] >>> ID_SHIFT
    return occupant !== 0 && rules[type].placeOn?.(sim, occupant, mode) === true ? occupant : 0
  }

  function create(x: number, y: number, type: number, mode: CreationMode, variant: number) {
    if (!isOnField(shape, x, y) || !exists(type)) return 0
    const entry = matter[y * shape.width + x]
    const { ctypeDraw } = rules[entry & TYPE_MASK]
    if (mode === 'brush' && ctypeDraw) {
      ctypeDraw(sim, entry >>> ID_SHIFT, type, variant)
      return 0
    }
    if (rules[type].placeOn && mode !== 'force') return placeOnOccupant(x, y, type, mode)
    if (!hasRoom(x, y, type, mode) || isVetoed(type, x, y, mode)) return 0

    const index = pool.next()
    if (index < 0 || !entities.provide(index) || pool.next() !== index) return 0
    const id = pool.entityAt[pool.take()]
    entities.born(id)
    start(id, x, y, type)
    finishBirth(id, x, y, 0, variant)
    entities.changed(index)
    return types[id] === 0 ? 0 : id
  }

  /** Makes the particle anew at a pixel, with the same id. */
  function replace(id: number, x: number, y: number, type: number, variant: number) {
    if (!isOnField(shape, x, y) || !exists(type)) return 0
    if (rules[type].placeOn) return placeOnOccupant(x, y, type, 'normal')
    const from = types[id]
    if (from === 0 || isVetoed(type, x, y, id)) return 0
    announce(from, id, from, type)
    if (types[id] === 0) return 0
    kernel.leave(id)
    census.remove(types[id])
    start(id, x, y, type)
    finishBirth(id, x, y, from, variant)
    return types[id] === 0 ? 0 : id
  }

  function retype(id: number, type: number) {
    kernel.leave(id)
    census.remove(types[id])
    types[id] = type
    census.add(type)
    kernel.enter(id)
  }

  /** Changes the type and no other field. Returns whether the particle is now of that type. */
  function changeType(id: number, type: number) {
    const from = types[id]
    if (from === 0) return false
    if (!exists(type)) {
      kill(id)
      return false
    }
    if (isVetoed(type, pixelOf(xs[id]), pixelOf(ys[id]), id)) return false
    announce(from, id, from, type)
    announce(type, id, from, type)
    if (types[id] === 0) return false
    retype(id, type)
    return true
  }

  /** Turns a particle into the spark that it carries. No hook runs. */
  function spark(id: number) {
    if (types[id] === 0 || !exists(roles.spark)) return
    fields.ctype[id] = types[id]
    fields.life[id] = SPARK_LIFE
    retype(id, roles.spark)
  }

  function announceDeath(id: number) {
    // The hook may well kill the particle that it is told about.
    if (isDying.has(id)) return
    isDying.add(id)
    announce(types[id], id, types[id], 0)
    isDying.delete(id)
  }

  function kill(id: number) {
    if (types[id] === 0) return
    if (rules[types[id]].changeType) announceDeath(id)
    if (types[id] !== 0) entities.strip(id)
    if (types[id] === 0) return
    kernel.leave(id)
    census.remove(types[id])
    types[id] = 0
    pool.free(indexOf[id])
    entities.died(id)
    entities.changed(indexOf[id])
  }

  return { create, replace, changeType, spark, kill }
}
