import { type Body, endRoute, isBusy, isUnderWay } from '../characters/body'
import { type Cast, rankOf } from '../characters/cast'
import type { Contacts } from '../interaction/contacts'
import type { Steps } from './steps'

const approach = (from: number, to: number, by: number) =>
  from < to ? Math.min(from + by, to) : Math.max(from - by, to)

function walk(body: Body) {
  const pace = 2 ** body.speed / 256
  body.drawnX = approach(body.drawnX, body.x, pace)
  body.drawnY = approach(body.drawnY, body.y, pace)
}

function fly(body: Body) {
  const left = --body.jumpLeft
  body.drawnX = (body.drawnX * left + body.x) / (left + 1)
  body.drawnY = (body.drawnY * left + body.y) / (left + 1)
  body.jumpHeight = (body.jumpPeak ** 2 - (left - body.jumpPeak) ** 2) / 2
}

/** Makes the system that carries steps, jumps and routes one update further. */
export function createMotion(cast: Cast, steps: Steps, contacts: Contacts) {
  function runErrand(body: Body, errand: number) {
    const event = cast.find(errand)
    endRoute(body)
    if (!event || event.erased || Math.abs(event.x - body.x) + Math.abs(event.y - body.y) > 1) return
    steps.face(body, event.x - body.x, event.y - body.y)
    contacts.interactWith(errand)
  }

  function wander(body: Body) {
    if (body.rested < 30 * (5 - body.frequency)) body.rested++
    else if (steps.stepRandomly(body)) body.rested = 0
  }

  function decide(body: Body) {
    const next = body.route.pop()
    if (next !== undefined) {
      if (!steps.step(body, next, { solid: body.routeIsSolid })) endRoute(body)
    } else if (body.errand !== undefined) runErrand(body, body.errand)
    else if (body.wanders) wander(body)
  }

  function advance(body: Body) {
    if (!isUnderWay(body)) decide(body)
    if (!isUnderWay(body)) return
    if (body.jumpLeft > 0) fly(body)
    else walk(body)
    if (!isUnderWay(body)) contacts.arrive(body)
  }

  return function move() {
    // In map order, so that who gets to a tile first does not depend on who was woken first.
    for (const body of [...cast.busy].sort((a, b) => rankOf(a.id) - rankOf(b.id))) {
      if (!body.erased) advance(body)
      if (!isBusy(body)) cast.busy.delete(body)
    }
  }
}
