import { ID_SHIFT, TYPE_COUNT, TYPE_MASK } from '../../kernel/shared/entry'
import { createFields, FIELD_NAMES } from '../particles/fields'
import type { Elements } from '../registry/elements'
import type { Engine } from '../simulation/engine'
import type { State } from '../simulation/state'
import { AWAKE, HOLDS_ENTRY, type Snapshot } from './snapshot'

type Table = Snapshot['particles']

/** Packs the live particles, so that nothing depends on their entity ids. */
export function packParticles({ pool, stores, matter, energy }: State, { kernel }: Engine): Table {
  const ids = new Int32Array(pool.count)
  const table = { index: ids.slice(), status: new Uint8Array(ids.length), ...createFields(ids.length) }
  let row = 0
  pool.visit(pool.live, (id) => {
    const index = stores.indexOf[id]
    const at = kernel.placeOf(id)
    const holdsEntry = matter[at] >>> ID_SHIFT === id || energy[at] >>> ID_SHIFT === id
    table.status[row] = (pool.awake[index >> 5] & (1 << index) ? AWAKE : 0) | (holdsEntry ? HOLDS_ENTRY : 0)
    table.index[row] = index
    ids[row++] = id
  })
  for (const name of FIELD_NAMES) {
    const [from, to] = [stores.fields[name], table[name]]
    for (let at = 0; at < ids.length; at++) to[at] = from[ids[at]]
  }
  return table
}

/** A snapshot's particles with the element numbers of this registry. One of an unknown element gets type 0. */
export function translateParticles({ particles, elements: numbers }: Snapshot, elements: Elements) {
  const translated = new Int32Array(TYPE_COUNT)
  const identifiers = new Map<number, string>()
  for (const [identifier, type] of Object.entries(numbers)) {
    identifiers.set(type, identifier)
    if (elements.exists(identifier)) translated[type] = elements.typeOf(identifier)
  }
  const missing = new Set<string>()
  function translate(type: number) {
    if (translated[type] === 0) missing.add(identifiers.get(type) ?? `element ${type}`)
    return translated[type]
  }

  const table = { ...particles, type: particles.type.map(translate) }
  if ([...identifiers.keys()].some((type) => translated[type] !== type))
    for (const name of ['life', 'ctype', 'tmp', 'tmp2', 'tmp3', 'tmp4'] as const)
      table[name] = particles[name].map((value, row) => {
        const isCarried = table.type[row] !== 0 && elements.get(table.type[row]).carriesTypeIn.includes(name)
        const carried = value & TYPE_MASK
        return isCarried && identifiers.has(carried) ? value - carried + translate(carried) : value
      })
  return { table, missing: [...missing] }
}
