import { createSimulationView } from '@siltkit/elements/pixi'
import { createMapView } from '@siltkit/map/pixi'
import type { Size } from '@siltkit/ui'
import type { App } from '../../app/app'
import { TILE } from '../game/area'
import type { Game } from '../game/create-game'
import type { Textures } from './textures'

/** A tile is never smaller than this share of a button. Where the whole mine then does not fit, the camera follows. */
const LEAST_TILE = 0.6

/** The map, with the particles between its tiles and its characters. */
export function createMineView({ world, ui, scenery }: App, { scene, map, sim }: Game, textures: Textures) {
  const tiles = createMapView(world, { map, textures })
  const particles = createSimulationView(world, { sim, transparent: true })
  tiles.underlay.addChild(particles.container)
  scenery.addChild(tiles.container)
  scene.listen('update', tiles.systems.update)
  scene.listen('end', () => {
    particles.dispose()
    tiles.dispose()
  })

  return {
    drawIn({ width, height }: Size) {
      const fitting = Math.min(width / sim.width, height / sim.height)
      const least = (LEAST_TILE * ui.theme.controlHeight) / TILE
      const filling = Math.min(Math.max(width / sim.width, height / sim.height), 1.6 * least)
      map.camera.resize(Math.max(1, width), Math.max(1, height))
      map.camera.zoom = fitting >= least ? fitting : Math.max(least, filling)
      particles.systems.draw()
      tiles.systems.draw()
    },
  }
}
