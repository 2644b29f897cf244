import { createLoop, createScenes, type SceneSetup } from '@siltkit/core'
import { createInput } from '@siltkit/input'
import { createUi } from '@siltkit/ui'
import { createUiView } from '@siltkit/ui/pixi'
import { createWorld } from 'bitecs'
import { Container } from 'pixi.js'
import { createAddress } from './address'
import type { App } from './app'
import { contexts, controls } from './controls'
import { createStage } from './stage'
import { mouseTheme, touchTheme } from './theme'

/** One world, one loop and one canvas, on which scenes take turns. The first is the home page. */
export async function startApp(host: HTMLElement, loaders: Record<string, (app: App) => Promise<SceneSetup>>) {
  const theme = matchMedia('(pointer: coarse)').matches ? touchTheme : mouseTheme
  const { renderer, root, fit, render } = await createStage(host, theme.colors.background)
  const world = createWorld()
  const loop = createLoop(world)
  const input = createInput(world, { target: host, controls, contexts })
  const ui = createUi(world, { input, element: host, theme })
  const uiView = createUiView(world, { ui, renderer })
  const [scenery, foreground] = [new Container(), new Container()]
  root.addChild(scenery, uiView.container, foreground)

  const names = Object.keys(loaders)
  const loaded = new Map<string, SceneSetup>()
  const address = createAddress(names)
  const scenes = createScenes(world, {
    scenes: Object.fromEntries(names.map((name): [string, SceneSetup] => [name, (scene) => loaded.get(name)?.(scene)])),
    everyScene(scene) {
      scene.listen('show', () => address.show(scene.name))
      scene.listen('end', () => app.setCursor(''))
    },
  })

  const app: App = {
    ...{ world, loop, input, ui, renderer, scenery, foreground },
    setCursor(cursor) {
      if (host.style.cursor !== cursor) host.style.cursor = cursor
    },
    async goTo(name) {
      if (!loaded.has(name)) loaded.set(name, await loaders[name](app))
      scenes.goTo(name)
    },
  }
  await address.follow(app.goTo)

  loop.add('input', input.systems.input)
  loop.add('draw', fit)
  loop.use(scenes, ui, uiView).add('draw', render)
  loop.add('draw', input.systems.draw)
  loop.start()
  host.focus()
}
