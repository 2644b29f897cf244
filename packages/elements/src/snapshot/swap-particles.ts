import { FENCED } from '../../kernel/shared/entry'
import { ASLEEP } from '../../kernel/shared/watch'
import type { Entities } from '../particles/entities'
import { FIELD_NAMES } from '../particles/fields'
import type { Engine } from '../simulation/engine'
import type { State } from '../simulation/state'
import { AWAKE, HOLDS_ENTRY, type Snapshot } from './snapshot'

type Table = Snapshot['particles']

/** Removes every particle without a word to its element. */
export function dropParticles({ pool, stores, matter, energy, covered, counts }: State, entities: Entities) {
  pool.visit(pool.live, entities.strip)
  pool.visit(pool.live, (id) => {
    stores.fields.type[id] = 0
    entities.died(id)
    entities.changed(stores.indexOf[id])
  })
  for (let at = 0; at < matter.length; at++) matter[at] &= FENCED
  energy.fill(0)
  counts.fill(0)
  covered.clear()
}

/** Puts particles on an empty field, all of them awake. Each index must have its entity. */
export function placeParticles(state: State, engine: Engine, entities: Entities, table: Table, snapshot: Snapshot) {
  const { pool, stores, counts } = state
  const ids = table.index.map((index) => pool.entityAt[index])
  for (const name of FIELD_NAMES) {
    const [from, to] = [table[name], stores.fields[name]]
    for (let row = 0; row < ids.length; row++) to[ids[row]] = from[row]
  }
  pool.load(
    table.index.filter((_, row) => table.type[row] !== 0),
    snapshot.freed,
  )
  for (const index of snapshot.covered) if (index >= 0 && index < pool.capacity) engine.kernel.cover(index)
  ids.forEach((id, row) => {
    if (table.type[row] === 0) return
    counts[table.type[row]]++
    if (table.status[row] & HOLDS_ENTRY) engine.kernel.enter(id)
    else engine.kernel.cover(table.index[row])
    entities.born(id)
    entities.changed(table.index[row])
  })
  engine.census.recount()
}

/** Lays the sleepers down again. Returns whether they are the very ones that the sleep grids know of. */
export function resumeSleep({ pool, sleep: { watch } }: State, { kernel }: Engine, { index, status }: Table) {
  let unclaimed = 0
  for (let at = 0; at < watch.length; at++) if (watch[at] & ASLEEP) unclaimed++
  for (let row = 0; row < index.length; row++) {
    if (status[row] & AWAKE) continue
    if ((watch[kernel.placeOf(pool.entityAt[index[row]])] & ASLEEP) === 0) return false
    pool.awake[index[row] >> 5] &= ~(1 << index[row])
    unclaimed--
  }
  return unclaimed === 0
}
