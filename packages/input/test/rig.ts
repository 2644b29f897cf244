import { createInput } from '@siltkit/input'
import { addEntity, createWorld } from 'bitecs'

export const press = (code, more = {}) => ({ type: 'keypress', code, ...more })
export const release = (code, more = {}) => ({ type: 'keyrelease', code, ...more })
export const tap = (code, more = {}) => [press(code, more), release(code, more)]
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

  function watch(buttons, phases = ['Down', 'Hold', 'Up']) {
    for (const phase of phases)
      input[`on${phase}`](hero, buttons, ({ button, forced }) =>
        log.push(`${forced ? 'forced ' : ''}${phase.toLowerCase()} ${button}`),
      )
  }

  /** Each binding logs its own name when it goes down. */
  function bindEach(...names) {
    for (const name of names) input.onDown(addEntity(world), name, says(name))
  }

  return { world, input, hero, errors, log, says, step, watch, bindEach }
}
