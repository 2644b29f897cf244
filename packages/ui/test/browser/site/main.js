import { createLoop } from '@siltkit/core'
import { createInput } from '@siltkit/input'
import { createUi, darkTheme, lightTheme } from '@siltkit/ui'
import { createUiView } from '@siltkit/ui/pixi'
import { addEntity, createWorld, getAllEntities } from 'bitecs'
import { autoDetectRenderer, Container } from 'pixi.js'
import { addWidgets } from './widgets.js'

const theme = location.search.includes('light') ? lightTheme : darkTheme
const element = document.querySelector('main')
const renderer = await autoDetectRenderer({
  preference: 'webgl',
  width: element.clientWidth,
  height: element.clientHeight,
  resolution: devicePixelRatio,
  autoDensity: true,
  background: theme.colors.background,
})
renderer.canvas.style.display = 'block'
element.append(renderer.canvas)

const world = createWorld()
const input = createInput(world, { target: element })
const ui = createUi(world, { input, element, theme })
const view = createUiView(world, { ui, renderer })
const stage = new Container()
stage.addChild(view.container)

const log = []
const game = addEntity(world)
input.onDown(game, 'MouseLeft', () => log.push('stroke'))
input.onUp(game, 'MouseLeft', ({ forced }) => log.push(forced ? 'stroke lost' : 'stroke end'))
input.listen('keypress', ({ code }) => void (code === 'Space' && log.push('space')))
const widgets = addWidgets(ui, log)

// The tests step the loop, so that they choose what falls in one frame.
const loop = createLoop(world).use(input, ui, view)
loop.add('draw', () => renderer.render(stage))
loop.step()
window.demo = { ui, view, input, game, loop, renderer, log, widgets, entities: () => getAllEntities(world).length }
