import { createLoop } from '@siltkit/core'
import { createSimulation } from '@siltkit/elements'
import { catalogue } from '@siltkit/elements/catalogue'
import { createLua } from '@siltkit/lua'
import { createWorld } from 'bitecs'

/** A fresh host on an empty field. `run` gives the results of a line of Lua, joined by spaces. */
export function setUp(options = {}, world = createWorld()) {
  const errors = []
  const printed = []
  const onError = (error, source) => errors.push(`${error.message} (${source})`)
  const sim = createSimulation(world, { elements: catalogue, seed: 1, onError })
  const lua = createLua(world, { sim, seed: 1, onError, print: (values) => printed.push(values.join(' ')), ...options })
  const loop = createLoop(world, { onError }).use(sim, lua)
  const frames = (count = 1) => {
    for (let frame = 0; frame < count; frame++) loop.step()
  }
  return { world, sim, lua, loop, errors, printed, frames, run: (line) => lua.evaluate(line).join(' ') }
}
