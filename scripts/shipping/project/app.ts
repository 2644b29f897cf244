import { createLoop } from '@siltkit/core'
import { createSimulation } from '@siltkit/elements'
import { catalogue } from '@siltkit/elements/catalogue'
import { createSimulationView } from '@siltkit/elements/pixi'
import { createInput } from '@siltkit/input'
import { createLua } from '@siltkit/lua'
import { createUi } from '@siltkit/ui'
import { createUiView } from '@siltkit/ui/pixi'
import { createWorld } from 'bitecs'
import { Container, WebGLRenderer } from 'pixi.js'

const MOD = `
elem.property(elem.DEFAULT_PT_GOLD, 'Colour', 0xA020F0)
elem.property(elem.DEFAULT_PT_GOLD, 'Graphics', function(_, r, g, b) return 1, ren.PMODE_FLAT, 255, r, g, b end)
sim.createBox(200, 100, 219, 119, elem.DEFAULT_PT_GOLD)`

const size = { width: 320, height: 200 }
const renderer = new WebGLRenderer()
await renderer.init({ ...size, preserveDrawingBuffer: true })
const element = document.body.appendChild(document.createElement('main'))
element.append(renderer.canvas)

const world = createWorld()
const input = createInput(world, { target: element })
const sim = createSimulation(world, { elements: catalogue, ...size, settings: { edgeMode: 'solid' } })
const ui = createUi(world, { input, element })
const field = createSimulationView(world, { sim })
const widgets = createUiView(world, { ui, renderer })
const lua = createLua(world, { sim, input, ui, painter: field.painter })
const stage = new Container({ children: [field.container, widgets.container] })

for (let x = 20; x < 180; x++) sim.create(x, 150, 'SAND')
const status = ui.label()
function action() {
  lua.load('gold.lua', MOD)
  status.text = `Gold: ${sim.count('GOLD')}`
}
ui.screen.add(ui.row({ gap: 8 }, [ui.button({ text: 'Run the mod', action }), status]))

const loop = createLoop(world).use(input, sim, field, lua, ui, widgets)
loop.add('draw', () => renderer.render(stage))
loop.start()
