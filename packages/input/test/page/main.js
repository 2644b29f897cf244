import { createInput } from '@siltkit/input'
import { createRebinding } from '@siltkit/input/rebinding'
import { addEntity, createWorld } from 'bitecs'

const world = createWorld()
const hero = addEntity(world)
const asked = new URLSearchParams(location.search)
const size = asked.has('size') ? { width: 100, height: 100 } : undefined
const input = createInput(world, {
  target: document.querySelector('#target'),
  mac: asked.has('mac'),
  size,
  contexts: { game: {} },
  controls: { crouch: { is: 'hold', with: 'ArrowDown', context: 'game' } },
})
const log = []
const defaults = {}

for (const type of ['keydown', 'wheel', 'contextmenu'])
  addEventListener(type, (event) => {
    defaults[type] = event.defaultPrevented ? 'prevented' : 'kept'
  })

window.rig = {
  input,
  log,
  rebinding: createRebinding(input),
  defaults,
  bind(name) {
    input.onDown(hero, name, () => log.push(`down ${name}`))
    input.onUp(hero, name, ({ forced }) => log.push(`${forced ? 'forced ' : ''}up ${name}`))
  },
  hear: (type, fields) => input.listen(type, (event) => log.push([type, ...fields.map((f) => event[f])].join(' '))),
  async step() {
    // Chromium holds back moves and wheel turns until the next frame.
    for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame)
    input.systems.input()
    return log.splice(0)
  },
}
