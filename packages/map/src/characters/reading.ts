import { FINITE, oneOf, TEXT } from '../check'
import { loadedData, type Stage } from '../maps/stage'
import { seenFrom } from '../movement/directions'
import { type Camera, Hero, type MapReading, type Place } from '../types'
import { anchorOf, isMoving } from './body'
import type { Cast } from './cast'
import type { Lookup } from './lookup'

const UNIT = oneOf('tiles', 'pixels')

export function createReading(stage: Stage, cast: Cast, lookup: Lookup, camera: Camera) {
  const { events, need, tileOf } = lookup

  function anchorAt(place: Place) {
    const drawn = typeof place === 'object' ? { drawnX: place.x, drawnY: place.y } : need(place)
    return anchorOf(drawn, loadedData(stage))
  }

  return {
    id: lookup.idOf,
    named: (name) => events(lookup.idsOf(name)),
    ofClass(name) {
      TEXT(name, 'the class')
      return events((id) => need(id).class === name)
    },
    character: need,
    x: (who) => need(who).x,
    y: (who) => need(who).y,
    isMoving: (who) => isMoving(need(who)),

    isInView(who) {
      const anchor = anchorAt(who)
      const { x, y } = camera.toView(anchor.x, anchor.y)
      return x > 0 && y > 0 && x < camera.width && y < camera.height
    },

    eventAt(x, y) {
      const here = cast.eventsAt(x, y)
      if (here.length > 0) return here.reduce((lowest, { id }) => Math.min(lowest, id), here[0].id)
      return stage.data && cast.hero.x === x && cast.hero.y === y ? Hero : -1
    },

    distance(from, to) {
      const [a, b] = [tileOf(from), tileOf(to)]
      return Math.floor(Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2))
    },

    looksAt(who, place, range, unit = 'tiles') {
      FINITE(range, 'the range')
      UNIT(unit, 'the unit')
      const body = need(who)
      const { ahead, aside } = seenFrom(body, body.direction, tileOf(place))
      const gap = unit === 'tiles' ? ahead : seenFrom(anchorAt(who), body.direction, anchorAt(place)).ahead
      return ahead > 0 && aside === 0 && gap <= range
    },

    sees(who, place, range) {
      FINITE(range, 'the range')
      const body = need(who)
      const { ahead, aside } = seenFrom(body, body.direction, tileOf(place))
      return ahead >= 1 && ahead <= range && aside <= ahead
    },

    collides(who, other) {
      const body = need(who)
      const { ahead, aside } = seenFrom(body, body.direction, need(other))
      return aside === 0 && (ahead === 0 || (ahead === 1 && !isMoving(body)))
    },
  } satisfies Partial<MapReading>
}
