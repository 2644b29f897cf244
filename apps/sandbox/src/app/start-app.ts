import { createLoop, createScenes, type SceneSetup } from '@siltkit/core'
import { createInput } from '@siltkit/input'
import { createUi } from '@siltkit/ui'
import { createUiView } from '@siltkit/ui/pixi'
import { createWorld } from 'bitecs'
import { Container } from 'pixi.js'
import { createAddress } from './address'
import type { App } from './app'
import { controls } from './controls'
import { createStage } from './stage'
import { mouseTheme, touchTheme } from './theme'

/** One world, one loop and one canvas, on which scenes take turns. */
export async function startApp(host: HTMLElement, scenesOf: (app: App) => Promise<Record<string, SceneSetup>>) {
  const theme = matchMedia('(pointer: coarse)').matches ? touchTheme : mouseTheme
  const { renderer, root, fit, render } = await createStage(host, theme.colors.background)
  const world = createWorld()
  const input = createInput(world, { target: host, controls })
  const ui = createUi(world, { input, element: host, theme })
  const uiView = createUiView(world, { ui, renderer })
  const scenery = new Container()
  root.addChild(scenery, uiView.container)

  function setCursor(cursor: string) {
    if (host.style.cursor !== cursor) host.style.cursor = cursor
  }

  const setUps = await scenesOf({ world, input, ui, renderer, scenery, setCursor })
  const address = createAddress(Object.keys(setUps))
  const scenes = createScenes(world, {
    scenes: setUps,
    everyScene(scene) {
      scene.listen('show', () => address.show(scene.name))
      scene.listen('end', () => setCursor(''))
    },
  })
  address.follow(scenes.goTo)

  const loop = createLoop(world)
  loop.add('input', input.systems.input)
  loop.add('draw', fit)
  loop.use(scenes, ui, uiView).add('draw', render)
  loop.add('draw', input.systems.draw)
  loop.start()
  host.focus()
}
