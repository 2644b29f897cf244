import { cellOf, pixelOf } from '../field/shape'
import { READY_BELOW, Wall } from '../field/wall'
import { EXISTS, LIFE_COUNTS_DOWN, LIFE_KILLS, LIFE_KILLS_AT_ZERO } from '../registry/traits'
import type { State } from '../simulation/state'
import type { Lifecycle } from './lifecycle'
import { lowestBit } from './pool'

/** Counts lives down, before any particle has its turn. A particle with a life to count is never asleep. */
export function createAgeing({ shape, pool, walls, stores, counts, tables: { traits } }: State, { kill }: Lifecycle) {
  const { type: types, life, x: xs, y: ys } = stores.fields
  const { awake, entityAt } = pool

  function isInStasis(id: number) {
    const cell = cellOf(shape.columns, pixelOf(xs[id]), pixelOf(ys[id]))
    return walls.kind[cell] === Wall.stasis && walls.charge[cell] < READY_BELOW
  }

  function age(id: number) {
    const has = traits[types[id]]
    if ((has & EXISTS) === 0) return kill(id)
    const countsDown = (has & LIFE_COUNTS_DOWN) !== 0 && life[id] > 0
    if (!countsDown && (has & LIFE_KILLS) === 0) return
    if (walls.conductingCells > 0 && isInStasis(id)) return
    if (countsDown) life[id]--
    if (life[id] <= 0 && has & (LIFE_KILLS | LIFE_KILLS_AT_ZERO)) kill(id)
  }

  const hasAgeingParticles = (count: number, type: number) =>
    count > 0 && (traits[type] & (EXISTS | LIFE_COUNTS_DOWN | LIFE_KILLS)) !== EXISTS

  return () => {
    if (!counts.some(hasAgeingParticles)) return
    for (let word = 0; word < pool.endWord; word++)
      for (let left = awake[word]; left !== 0; left &= left - 1) age(entityAt[(word << 5) + lowestBit(left)])
  }
}
