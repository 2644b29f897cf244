import { createLoop } from '@siltkit/core'
import { createSimulation } from '@siltkit/elements'
import { catalogue } from '@siltkit/elements/catalogue'
import { createSimulationView } from '@siltkit/elements/pixi'
import { createInput } from '@siltkit/input'
import { createLua } from '@siltkit/lua'
import { createLuaView } from '@siltkit/lua/pixi'
import { createUi } from '@siltkit/ui'
import { createUiView } from '@siltkit/ui/pixi'
import { addEntity, createWorld } from 'bitecs'
import { autoDetectRenderer, Container } from 'pixi.js'

const placement = { x: 30, y: 20, scale: 1.5 }
const element = document.querySelector('main')
const renderer = await autoDetectRenderer({ preference: 'webgl', width: 1000, height: 680, background: 0x0b0d12 })
element.append(renderer.canvas)

const log = []
const world = createWorld()
const input = createInput(world, { target: element })
const ui = createUi(world, { input, element })
const sim = createSimulation(world, { elements: catalogue, seed: 1 })
const field = createSimulationView(world, { sim })
const print = (values) => log.push(values.join(' '))
const lua = createLua(world, { sim, input, ui, painter: field.painter, placement: () => placement, print })
const drawing = createLuaView(world, { lua })
const widgets = createUiView(world, { ui, renderer })
const stage = new Container({ children: [field.container, widgets.container, drawing.container] })
for (const { container } of [field, drawing]) {
  container.position.set(placement.x, placement.y)
  container.scale.set(placement.scale)
}

input.onDown(addEntity(world), 'MouseLeft', ({ x, y }) =>
  sim.create((x - placement.x) / placement.scale, (y - placement.y) / placement.scale, 'DUST'),
)

const loop = createLoop(world).use(input, sim, field, lua, drawing, ui, widgets)

/** Drawing is slow without a GPU, so it waits until a test looks. */
function colorAt(x, y) {
  renderer.render(stage)
  const context = new OffscreenCanvas(1, 1).getContext('2d')
  context.drawImage(renderer.canvas, -x, -y)
  return [...context.getImageData(0, 0, 1, 1).data.slice(0, 3)]
}

window.demo = { lua, sim, loop, log, placement, colorAt }
