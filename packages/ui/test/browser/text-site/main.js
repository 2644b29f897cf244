import { createLoop } from '@siltkit/core'
import { createInput } from '@siltkit/input'
import { createUi, darkTheme, lightTheme } from '@siltkit/ui'
import { createUiView } from '@siltkit/ui/pixi'
import { addEntity, createWorld } from 'bitecs'
import { autoDetectRenderer } from 'pixi.js'

const world = createWorld()
const element = document.querySelector('main')
const theme = location.search === '?light' ? lightTheme : darkTheme
const input = createInput(world, { target: element })
const ui = createUi(world, { input, element, theme })

const log = []
const bound = ['KeyA', 'Space', 'Enter', 'Escape', 'Backspace', 'Ctrl+z', 'Ctrl+c', 'Ctrl+v', 'MouseLeft']
input.onDown(addEntity(world), bound, ({ button }) => log.push(`scene ${button}`))

const change = ({ text }) => log.push(text)
const box = ui.textbox({ placeholder: 'Name', change, submit: () => log.push('submit') })
const prose = 'Sand falls, water flows and fire climbs. Every grain is an entity of its own.\nDrag to select.'
const wrapped = ui.label({ text: prose, wrap: true, selectable: true })
const cut = ui.label({ text: 'A line that is much too long to be shown in full here', selectable: true })
ui.screen.add(
  ui.panel({ x: 10, y: 10, width: 260, gap: 10 }, [
    box,
    ui.textbox({ name: 'Seed', text: '4711-0815', readOnly: true }),
    ui.textbox({ name: 'Author', text: 'Disabled', enabled: false }),
    ui.textbox({ name: 'Notes', text: 'A long text that runs past the right edge of its box' }),
    wrapped,
    cut,
  ]),
)

const size = { width: 480, height: 340, resolution: devicePixelRatio, autoDensity: true }
const renderer = await autoDetectRenderer({ ...size, background: theme.colors.background })
element.prepend(renderer.canvas)
const view = createUiView(world, { ui, renderer })
const loop = createLoop(world).use(input, ui, view)
loop.add('draw', () => renderer.render(view.container))
loop.step()
window.demo = { ui, loop, log, box, wrapped, cut }
