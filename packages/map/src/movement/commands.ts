import { type Body, DIRECTION, endRoute, tileFields } from '../characters/body'
import type { Cast } from '../characters/cast'
import type { Lookup } from '../characters/lookup'
import { INTEGER, shape } from '../check'
import type { Stage } from '../maps/stage'
import type { MapMoving, MapReading, Place, Targets } from '../types'
import { directionsAlong } from './directions'
import type { Steps } from './steps'

const TOWARD = 1
const AWAY = -1

/** The commands that move any number of characters. */
export function createMoving(stage: Stage, cast: Cast, { each, need, tileOf }: Lookup, steps: Steps) {
  function relative(sign: number, act: (body: Body, dx: number, dy: number) => unknown) {
    return (targets: Targets, place: Place) =>
      each(targets, (body) => {
        const { x, y } = tileOf(place)
        return act(body, sign * (x - body.x), sign * (y - body.y))
      })
  }

  const stepAlong = (body: Body, dx: number, dy: number) => steps.stepAny(body, directionsAlong(dx, dy))

  return {
    move(targets, direction, { turn } = {}) {
      DIRECTION(direction, 'the direction')
      return each(targets, (body) => steps.step(body, direction, { turn }))
    },
    moveRandomly: (targets) => each(targets, steps.stepRandomly),
    moveToward: relative(TOWARD, stepAlong),
    moveAwayFrom: relative(AWAY, stepAlong),
    turnToward: relative(TOWARD, steps.face),
    turnAwayFrom: relative(AWAY, steps.face),
    jump(targets, dx = 0, dy = 0) {
      INTEGER(dx, 'dx')
      INTEGER(dy, 'dy')
      return each(targets, (body) => steps.jump(body, dx, dy))
    },
    teleport(targets, place) {
      if (!stage.data) return
      const tile = tileOf(place)
      shape(tileFields(stage.data))(tile, 'the place')
      each(targets, (body) => cast.place(body, tile.x, tile.y))
    },
    walkTo: (targets, place, { solid } = {}) =>
      each(targets, (body) => steps.follow(body, steps.pathTo(body, tileOf(place), solid), Boolean(solid))),
    stop: (targets) => void each(targets, endRoute),
    pathLength: (who, place, { solid } = {}) => steps.pathTo(need(who), tileOf(place), solid)?.length,
  } satisfies MapMoving & Partial<MapReading>
}
