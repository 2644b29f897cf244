import { createInput } from '@siltkit/input'
import { addEntity, createWorld } from 'bitecs'

export const press = (code, more = {}) => ({ type: 'keypress', code, ...more })
export const release = (code, more = {}) => ({ type: 'keyrelease', code, ...more })
export const tap = (code, more = {}) => [press(code, more), release(code, more)]
export const padDown = (button, player = 0) => ({ type: 'gamepaddown', button: `Gamepad${button}`, player })
export const padUp = (button, player = 0) => ({ ...padDown(button, player), type: 'gamepadup' })
export const padMove = (button, value, player = 0) => ({ ...padDown(button, player), type: 'gamepadmove', value })
export const WALKING = {
  left: { is: 'hold', with: ['KeyA', 'GamepadLeftStickLeft'] },
  right: { is: 'hold', with: ['KeyD', 'GamepadLeftStickRight'] },
  up: { is: 'hold', with: ['KeyW', 'GamepadLeftStickUp'] },
  down: { is: 'hold', with: ['KeyS', 'GamepadLeftStickDown'] },
}
export const chord = (...codes) => [
  ...codes.map((code) => press(code)),
  ...codes.toReversed().map((code) => release(code)),
]

/** A headless input. `step` feeds events, runs one step, and returns what was logged during it. */
export function createRig(options = {}) {
  const world = createWorld()
  const errors = []
  const log = []
  const input = createInput(world, { onError: (error, source) => errors.push([error.message, source]), ...options })
  const hero = addEntity(world)
  const says = (word) => () => void log.push(word)

  function step(...events) {
    for (const event of events.flat()) input.feed(event)
    input.systems.input()
    return log.splice(0)
  }

  const wait = (steps) => Array.from({ length: steps }, () => step()).flat()

  /** Logs the type of these raw events, and the fields named. */
  function hear(types, fields = [], options = {}) {
    for (const type of types)
      input.listen(type, (event) => log.push([type, ...fields.map((field) => event[field])].join(' ').trim()), options)
  }

  function watch(buttons, phases = ['Down', 'Hold', 'Up'], options = {}) {
    for (const phase of phases)
      input[`on${phase}`](
        hero,
        buttons,
        ({ button, forced }) => log.push(`${forced ? 'forced ' : ''}${phase.toLowerCase()} ${button}`),
        options,
      )
  }

  /** Each binding logs its own name when it goes down. */
  function bindEach(...names) {
    for (const name of names) input.onDown(addEntity(world), name, says(name))
  }

  return { world, input, hero, errors, log, says, step, wait, hear, watch, bindEach }
}
