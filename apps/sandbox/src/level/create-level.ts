import type { SceneSetup } from '@siltkit/core'
import { readTiled } from '@siltkit/map'
import type { App } from '../app/app'
import mine from './assets/mine.tmj?raw'
import { createGame } from './game/create-game'
import { script } from './script'
import { createHud } from './view/hud'
import { createMineView } from './view/mine-view'
import { loadTextures } from './view/textures'

/** The scene of the level. Going to it again starts it afresh. */
export async function createLevel(app: App): Promise<SceneSetup> {
  const { world, input } = app
  const data = readTiled(mine)
  const textures = await loadTextures()

  return (scene) => {
    const game = createGame(world, { scene, input, data })
    script(game)
    const view = createMineView(app, game, textures)
    const hud = createHud(app, scene, game)
    input.onControl(scene, 'restart', () => scene.goTo('level'))
    input.onControl(scene, 'leave', () => app.goTo('sandbox'))
    scene.listen('draw', () => {
      view.drawIn(hud.room.bounds)
      hud.refresh()
      app.setCursor(game.player.isPointingAtProp() ? 'pointer' : '')
    })
  }
}
