import { createInput } from '@siltkit/input'
import { createUi } from '@siltkit/ui'
import { createWorld } from 'bitecs'

const world = createWorld()
const input = createInput(world)
export const ui = createUi(world, { input })

// Somebody has to answer the dialogs.
setInterval(() => {
  for (const type of ['keypress', 'keyrelease'] as const) input.feed({ type, code: 'Enter' })
  for (const system of [input.systems.input, ui.systems.input, ui.systems.draw]) system()
}, 20)
