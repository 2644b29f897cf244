import type { Random } from '@siltkit/core'
import { createSelector, type Ids } from '@siltkit/selectors'
import type { World } from 'bitecs'
import { INTEGER, shape, unknownName } from '../check'
import { loadedData, type Stage } from '../maps/stage'
import type { Place, Point, Targets, Who } from '../types'
import type { Body } from './body'
import { type Cast, rankOf } from './cast'

const POINT = shape({ x: INTEGER, y: INTEGER })

export type Lookup = ReturnType<typeof createLookup>

/** Turns what commands are given into characters. */
export function createLookup(world: World, stage: Stage, cast: Cast, random: Random) {
  let isEveryIdPresent = false
  const entityOf = (id: number) => (isEveryIdPresent ? 0 : cast.entityOf(id))
  const events = createSelector(world, { random, store: { ids: cast.ids, entityOf, rankOf } })

  function idsNamed(name: string) {
    loadedData(stage)
    const ids = cast.names().get(name)
    if (!ids) throw unknownName('event named', name, cast.names().keys())
    return ids
  }

  const idOf = (who: Who) => (typeof who === 'string' ? idsNamed(who)[0] : who)
  const idsOf = (targets: Targets): Ids => (typeof targets === 'string' ? idsNamed(targets) : targets)

  function need(who: Who) {
    const body = cast.find(idOf(who))
    if (body) return body
    if (typeof who !== 'number') throw new TypeError(`Expected one id or name, not ${who && typeof who}.`)
    throw new RangeError(
      `There is no event ${who}${stage.data ? ` on "${stage.name}"` : ', as no map has been entered'}.`,
    )
  }

  function tileOf(place: Place): Point {
    if (typeof place === 'object') POINT(place, 'the place')
    const { x, y } = typeof place === 'object' ? place : need(place)
    return { x, y }
  }

  /** Acts on each target that exists when its turn comes, and says whether any action gave true. */
  function each(targets: Targets, act: (body: Body) => unknown) {
    let any = false
    for (const id of events(idsOf(targets))) if (act(need(id))) any = true
    return any
  }

  /** Whether the test is true for any target. A bare id makes no selection, as triggers ask for thousands. */
  function some(targets: Targets, test: (body: Body) => boolean) {
    if (typeof targets !== 'number') return events(idsOf(targets)).first((id) => test(need(id))) !== undefined
    const body = cast.find(targets)
    return body !== undefined && !body.erased && test(body)
  }

  /** Meanwhile selections keep the ids that this map lacks, as one that is saved may be used on another. */
  function withEveryId<Result>(work: () => Result) {
    isEveryIdPresent = true
    try {
      return work()
    } finally {
      isEveryIdPresent = false
    }
  }

  return { events, idOf, idsOf, need, tileOf, each, some, withEveryId }
}
