import type { Input } from '@siltkit/input'
import { addEntity, removeEntity, type World } from 'bitecs'
import { endRoute, isUnderWay } from '../characters/body'
import type { Cast } from '../characters/cast'
import { OBJECT } from '../check'
import type { Stage } from '../maps/stage'
import { directionsAlong } from '../movement/directions'
import type { Steps } from '../movement/steps'
import type { Steering } from '../types'
import type { Contacts } from './contacts'
import type { Mouse } from './mouse'
import { tileUnder } from './pointer'

/** A stick is never pushed quite straight, so a smaller amount is no wish to go that way. */
const DEAD_ZONE = { deadZone: 0.4 }

interface Parts {
  readonly stage: Stage
  readonly cast: Cast
  readonly steps: Steps
  readonly contacts: Contacts
  readonly mouse: Mouse
}

/** Moves the hero as the player says. One steering holds at a time. */
export function createSteering(world: World, input: Input | undefined, { stage, cast, steps, contacts, mouse }: Parts) {
  const { hero } = cast
  let active: { steering: Steering; owner: number } | undefined

  const amount = (control: string | undefined) => (input && control ? input.value(control, DEAD_ZONE) : 0)

  function end() {
    if (active) removeEntity(world, active.owner)
    active = undefined
  }

  function steer(steering: Steering) {
    if (!input) throw new Error('Steering needs the input option of createMap.')
    OBJECT(steering, 'the steering')
    const { left, right, up, down, interact } = steering
    // Reading them now makes a misspelt control an error here, and not in every step.
    for (const control of [left, right, up, down, interact]) amount(control)
    end()
    const own = { steering, owner: addEntity(world) }
    active = own
    if (interact) input.onControl(own.owner, interact, () => void (stage.paused || contacts.interact()))
    return () => {
      if (active === own) end()
    }
  }

  function update() {
    if (!active) return
    const { left, right, up, down, click } = active.steering
    const directions = directionsAlong(amount(right) - amount(left), amount(down) - amount(up))
    if (directions.length > 0) {
      endRoute(hero)
      if (!isUnderWay(hero)) steps.stepAny(hero, directions)
      return
    }
    const tile = tileUnder(stage, mouse.spots().click.at(-1))
    if (tile && (typeof click === 'function' ? click(tile) : click)) steps.sendHero(tile)
  }

  return { steer, update, end }
}
