import { createIsSealing, seal } from '../air/sealing'
import { FENCED } from '../field/entry'
import { cellOf, pixelOf } from '../field/shape'
import { createMovement } from '../movement/movement'
import { lowestBit } from '../particles/pool'
import { AIRTIGHT, FEELS_CHARGE, LIQUID } from '../registry/traits'
import type { Kernel } from '../simulation/engine'
import { createBehaviour } from './behaviour'
import { createConduction } from './conduction'
import { createForces } from './forces'
import { createTransitions } from './transitions'
import { createWallContact } from './wall-contact'

/** Gives every particle that is awake its turn, in order, from one index to another. */
export function createPass(kernel: Kernel) {
  const { state, sim } = kernel
  const { settings, matter, pool, air, walls } = state
  const { width, columns } = state.shape
  const { awake, entityAt } = pool
  const { type: types, x: xs, y: ys, vx, vy } = state.stores.fields
  const { traits, rules } = state.tables
  const { endure, tradeSparks } = createWallContact(kernel)
  const { push, prepare: prepareForces } = createForces(kernel)
  const { convect, conduct, prepare: prepareConduction } = createConduction(kernel)
  const { byHeat, byPressure, isUnderStrain } = createTransitions(kernel)
  const { hasWork, behave } = createBehaviour(kernel)
  const isSealing = createIsSealing(state, sim)
  const move = createMovement(kernel)

  /** Returns whether the particle changed state. */
  function exchangeHeat(id: number, type: number, cell: number, x: number, y: number) {
    if (traits[type] & LIQUID) convect(id, type, x, y)
    if (!conduct(id, type, y * width + x, cell)) return false
    const hasChanged = byHeat(id, type, x, y)
    rules[types[id]].afterConduction?.(sim, id, x, y)
    return hasChanged
  }

  function takeTurn(id: number) {
    const x = pixelOf(xs[id])
    const y = pixelOf(ys[id])
    const at = y * width + x
    const cell = cellOf(columns, x, y)
    if (matter[at] & FENCED && !endure(id, x, y)) return

    push(id, types[id], cell, x, y)
    let hasChangedState = settings.heat && exchangeHeat(id, types[id], cell, x, y)
    // A spark from a wall and an explosion are no changes of state: the old element's rules still run.
    let ruler = types[id]
    if (ruler === 0) return
    if (traits[ruler] & FEELS_CHARGE && walls.conductingCells > 0) tradeSparks(id, x, y)
    if (isUnderStrain(types[id], cell) && byPressure(id, cell, x, y)) {
      hasChangedState = true
      ruler = types[id]
    }
    if (traits[ruler] & AIRTIGHT && air.blocked[cell] === 0 && isSealing(id, ruler, x, y)) seal(air, cell)
    if (types[id] === 0) return

    if (hasWork(id, ruler, at) && behave(id, ruler, at)) return
    if (!hasChangedState && (vx[id] !== 0 || vy[id] !== 0)) move(id)
  }

  // This is `pool.visit` written out, because a loop with one callee of its own is compiled much better.
  function runWord(word: number, chosen: number) {
    for (let ahead = chosen; (awake[word] & ahead) !== 0; ) {
      const bit = lowestBit(awake[word] & ahead)
      ahead &= -2 << bit
      takeTurn(entityAt[(word << 5) + bit])
    }
  }

  return (first: number, last: number) => {
    prepareForces()
    prepareConduction()
    for (let word = first >> 5; word < pool.endWord && word <= last >> 5; word++) {
      if (awake[word] === 0) continue
      const fromFirst = word === first >> 5 ? -1 << first : -1
      runWord(word, word === last >> 5 ? fromFirst & ~(-2 << last) : fromFirst)
    }
  }
}
