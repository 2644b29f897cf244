import { createInput } from '@siltkit/input'
import { createUi } from '@siltkit/ui'
import { createWorld, query } from 'bitecs'
import { afterEach, expect } from 'vitest'
import { setUp } from '../setup'

const reported = []
afterEach(() => expect(reported.splice(0).flat()).toEqual([]))

/** A host with an input and a ui. Each gesture runs its frames, and `heard` gives what was printed since it last did. */
export function setUpInterface(options = {}) {
  const world = createWorld()
  const thrown = []
  const onError = (error) => thrown.push(error.message)
  const input = createInput(world, { onError })
  const ui = createUi(world, { input, size: { width: 1400, height: 900 }, onError })
  const host = setUp({ input, ui, ...options }, world)
  host.sim.paused = true
  reported.push(thrown, host.errors)

  function feed(...events) {
    for (const event of events) input.feed(event)
    input.systems.input()
    ui.systems.input()
    host.frames()
    ui.systems.draw()
  }

  return {
    ...host,
    input,
    ui,
    feed,
    load: (source) => host.lua.load('mod.lua', source),
    heard: () => host.printed.splice(0),
    widgetCount: () => query(world, [ui.components.Widget]).length - 1,
    click: (x, y, button = 1) => feed({ type: 'mousedown', x, y, button }, { type: 'mouseup', button }),
    press: (code, more = {}) => feed({ type: 'keypress', code, ...more }, { type: 'keyrelease', code }),
  }
}
