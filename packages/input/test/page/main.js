import { createInput } from '@siltkit/input'
import { addEntity, createWorld } from 'bitecs'

const world = createWorld()
const hero = addEntity(world)
const mac = new URLSearchParams(location.search).has('mac')
const input = createInput(world, { target: document.querySelector('#target'), mac })
const log = []
const defaults = {}

for (const type of ['keydown', 'wheel', 'contextmenu'])
  addEventListener(type, (event) => {
    defaults[type] = event.defaultPrevented ? 'prevented' : 'kept'
  })

window.rig = {
  input,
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
