import { ID_SHIFT, TYPE_COUNT, TYPE_MASK } from '../../kernel/shared/entry'
import { pixelOf, placeNear } from '../field/shape'
import type { Elements } from '../registry/elements'
import type { ParticleQueries } from './simulation'
import type { State } from './state'

export function createQueries(state: State, elements: Elements): ParticleQueries {
  const { shape, matter, energy, pool, covered, counts, stores } = state
  const { fields } = stores

  const { width, height } = shape

  function entryAt(layer: Uint32Array, x: number, y: number) {
    const at = placeNear(width, height, x, y)
    return at < 0 ? 0 : layer[at]
  }

  const matterAt = (x: number, y: number) => entryAt(matter, x, y) >>> ID_SHIFT || undefined
  const energyAt = (x: number, y: number) => entryAt(energy, x, y) >>> ID_SHIFT || undefined
  const has = (id: number) => fields.type[id] > 0

  function select(isWanted: (id: number) => unknown) {
    const ids: number[] = []
    pool.visit(pool.live, (id) => isWanted(id) && ids.push(id))
    return ids
  }

  function inRect(x1: number, y1: number, x2: number, y2: number) {
    const left = Math.max(Math.round(Math.min(x1, x2)), 0)
    const top = Math.max(Math.round(Math.min(y1, y2)), 0)
    const right = Math.min(Math.round(Math.max(x1, x2)), width - 1)
    const bottom = Math.min(Math.round(Math.max(y1, y2)), height - 1)
    const ids: number[] = []
    for (let y = top; y <= bottom; y++)
      for (let at = y * width + left; at <= y * width + right; at++) {
        if (matter[at] & TYPE_MASK) ids.push(matter[at] >>> ID_SHIFT)
        if (energy[at] & TYPE_MASK) ids.push(energy[at] >>> ID_SHIFT)
      }
    for (let place = 0; place < covered.count(); place++) {
      const id = pool.entityAt[covered.items[place]]
      const x = pixelOf(fields.x[id])
      const y = pixelOf(fields.y[id])
      const isInside = has(id) && x >= left && x <= right && y >= top && y <= bottom
      if (isInside && matterAt(x, y) !== id && energyAt(x, y) !== id) ids.push(id)
    }
    return ids
  }

  return {
    matterAt,
    energyAt,
    has,
    inRect,
    at: (x, y) => matterAt(x, y) ?? energyAt(x, y),
    typeAt: (x, y) => entryAt(matter, x, y) & TYPE_MASK,
    count: (element) => (element === undefined ? pool.count : counts[elements.typeOf(element)]),
    all: () => select(has),
    ofElement(...wanted) {
      const isWanted = new Uint8Array(TYPE_COUNT)
      for (const element of wanted) isWanted[elements.typeOf(element)] = 1
      return select((id) => isWanted[fields.type[id]])
    },
    indexOf: (id) => (has(id) ? stores.indexOf[id] : undefined),
    indexAfter: pool.after,
    idAt: (index) => (has(pool.entityAt[index]) ? pool.entityAt[index] : undefined),
  }
}
