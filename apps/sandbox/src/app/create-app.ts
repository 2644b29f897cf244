import { createLoop } from '@siltkit/core'
import { createInput } from '@siltkit/input'
import { createUi } from '@siltkit/ui'
import { createUiView } from '@siltkit/ui/pixi'
import { createWorld } from 'bitecs'
import { Container } from 'pixi.js'
import type { App, Screen } from './app'
import { createStage } from './stage'
import { mouseTheme, touchTheme } from './theme'

const PHASES = ['input', 'update', 'simulate', 'react', 'draw'] as const

/** One world, one loop and one canvas, on which screens take turns. */
export async function createApp(host: HTMLElement): Promise<App> {
  const theme = matchMedia('(pointer: coarse)').matches ? touchTheme : mouseTheme
  const { renderer, root, fit, render } = await createStage(host, theme.colors.background)
  const world = createWorld()
  const input = createInput(world, { target: host })
  const ui = createUi(world, { input, element: host, theme })
  const uiView = createUiView(world, { ui, renderer })
  const scenery = new Container()
  root.addChild(scenery, uiView.container)
  let screen: Screen | undefined

  const loop = createLoop(world).use(input)
  loop.add('draw', fit)
  for (const phase of PHASES) loop.add(phase, () => screen?.systems[phase]?.(world))
  loop.use(ui, uiView).add('draw', render)
  loop.start()
  host.focus()

  const app: App = {
    world,
    input,
    ui,
    renderer,
    scenery,
    show(createScreen) {
      screen?.dispose()
      screen = undefined
      app.setCursor('')
      screen = createScreen(app)
    },
    setCursor(cursor) {
      if (host.style.cursor !== cursor) host.style.cursor = cursor
    },
  }
  return app
}
