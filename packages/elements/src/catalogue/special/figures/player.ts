import type { ElementRef, ElementRules, Simulation } from '../../../index'
import { Type } from '../../type'
import { attach, Command, detach, isAbsent, playersOf, seatOf, WALKING } from './body'
import { act } from './figure'
import { offer } from './weapon'

/** What a player can tell a stickman to do. */
export type PlayerCommand = keyof typeof Command

/** The controls of a stickman. They can be kept, and work for each of his lives. */
export interface Player {
  /** The particle that is his head, while he is on the field. Its `life` is his health. */
  readonly id: number | undefined
  /** He carries a command out until it is released. Leave out a key's repeats. */
  press(command: PlayerCommand): void
  /** Releasing `left` or `right` ends both, and leaves him facing the way that he walked. */
  release(command: PlayerCommand): void
  /** Offers him a weapon at each birth from now on. Unless he can shoot it, he keeps that of his last life, if any. */
  arm(element: ElementRef): void
}

const idleControls = () => [0, 1].map(() => ({ held: 0, offered: 0 }))

/** Keys are no part of the scene: an undo must not press one again. */
const controlsOf = (sim: Simulation, seat: number) => sim.attachment('controls', idleControls)[seat]

function bitOf(command: PlayerCommand) {
  if (Object.hasOwn(Command, command)) return Command[command]
  throw new TypeError(`A player's command must be one of ${Object.keys(Command).join(', ')}, not '${command}'.`)
}

/** The controls of player 1, who is STKM, or of player 2, who is STKM2. */
export function playerOf(sim: Simulation, number: 1 | 2): Player {
  if (number !== 1 && number !== 2) throw new RangeError(`A player's number must be 1 or 2, not ${number}.`)
  const seat = number - 1
  const controls = controlsOf(sim, seat)
  const bodyOnField = () => (sim.count(number === 1 ? Type.STKM : Type.STKM2) > 0 ? playersOf(sim)[seat] : undefined)

  return {
    get id() {
      const body = bodyOnField()
      return body && sim.idAt(body.head)
    },
    press(command) {
      controls.held |= bitOf(command)
    },
    release(command) {
      const ended = bitOf(command) & WALKING ? WALKING : bitOf(command)
      const body = bodyOnField()
      if (body && ended === WALKING) body.remembered = controls.held
      controls.held &= ~ended
    },
    arm(element) {
      controls.offered = sim.elements.typeOf(element)
    },
  }
}

/** The rules of a stickman, of whom there is only one. He leaves a spawn point, at which he comes back. */
export function playing(type: number, spawnPoint: number): ElementRules {
  const seat = seatOf(type)
  const bodyIn = (sim: Simulation) => playersOf(sim)[seat]

  return {
    createAllowed: (sim) => isAbsent(bodyIn(sim)),
    create: (sim, _id, x, y) => sim.create(x, y, spawnPoint, 'force'),
    changeType(sim, id, _from, to) {
      if (to !== type) return detach(sim, id, [bodyIn(sim)])
      const controls = controlsOf(sim, seat)
      controls.held = 0
      attach(sim, id, bodyIn(sim))
      offer(sim, bodyIn(sim), controls.offered)
    },
    beforePass(sim) {
      if (!sim.elements.exists(spawnPoint) || sim.count(spawnPoint) === 0 || !isAbsent(bodyIn(sim))) return
      const { x, y } = sim.fields
      const [point] = sim.ofElement(spawnPoint)
      sim.create(Math.trunc(x[point]), Math.trunc(y[point]), type)
    },
    update(sim, id, x, y) {
      const body = bodyIn(sim)
      body.commands = controlsOf(sim, seat).held
      act(sim, id, body, x, y)
    },
  }
}
