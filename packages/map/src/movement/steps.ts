import type { Random } from '@siltkit/core'
import { type Body, isSolid } from '../characters/body'
import type { Cast } from '../characters/cast'
import type { Contacts } from '../interaction/contacts'
import { isOnMap, loadedData, type Stage } from '../maps/stage'
import type { Direction, Point } from '../types'
import { DIRECTIONS, directionsAlong, dxOf, dyOf } from './directions'
import { findPath } from './find-path'
import type { Terrain } from './terrain'

export type Steps = ReturnType<typeof createSteps>

/** The moves of one character. */
export function createSteps(stage: Stage, cast: Cast, terrain: Terrain, contacts: Contacts, random: Random) {
  function step(body: Body, direction: Direction, { turn = true, solid = false } = {}) {
    const x = body.x + dxOf(direction)
    const y = body.y + dyOf(direction)
    const isFree = terrain.admits(body, x, y, solid)
    // An obstacle is the game's own code, and may have erased it.
    if (body.erased) return false
    if (isFree || turn) body.direction = direction
    if (isFree) cast.shift(body, x, y)
    else contacts.bump(body, x, y)
    return isFree
  }

  /** Takes the first of these that is free. If none is, it faces the first. */
  function stepAny(body: Body, directions: readonly Direction[]) {
    return directions.some((direction, place) => step(body, direction, { turn: place === 0 }))
  }

  function face(body: Body, dx: number, dy: number) {
    body.direction = directionsAlong(dx, dy)[0] ?? body.direction
  }

  function jump(body: Body, dx: number, dy: number) {
    if (!isOnMap(stage.data, body.x + dx, body.y + dy)) return false
    face(body, dx, dy)
    cast.shift(body, body.x + dx, body.y + dy)
    body.jumpPeak = 10 + Math.round(Math.sqrt(dx * dx + dy * dy)) - body.speed
    body.jumpLeft = 2 * body.jumpPeak
    return true
  }

  const pathTo = (body: Body, goal: Point, solid = false) =>
    findPath(loadedData(stage), body, goal, (x, y) => terrain.admits(body, x, y, solid))

  function follow(body: Body, route: Direction[] | undefined, solid = false, errand?: number) {
    Object.assign(body, { route: route ?? [], routeIsSolid: solid, errand: route && errand })
    cast.busy.add(body)
    return body.route.length > 0
  }

  /** Walks the hero to a tile, or up to the solid event there, to interact with it. */
  function sendHero(goal: Point) {
    const { hero } = cast
    const ids = cast.eventsAt(goal.x, goal.y).flatMap((event) => (isSolid(event) ? [event.id] : []))
    if (ids.length === 0) return follow(hero, pathTo(hero, goal))
    const isOpen = (x: number, y: number) => (x === goal.x && y === goal.y) || terrain.admits(hero, x, y)
    return follow(hero, findPath(loadedData(stage), hero, goal, isOpen)?.slice(1), false, Math.min(...ids))
  }

  const stepRandomly = (body: Body) => step(body, DIRECTIONS[random.between(0, 3)], { turn: false })

  return { step, stepAny, stepRandomly, face, jump, pathTo, follow, sendHero }
}
