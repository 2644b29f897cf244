import type { World } from 'bitecs'
import { Container, Graphics } from 'pixi.js'
import { Flip, type MapData, type Picture } from '../data'
import type { Character } from '../types'
import { createArt } from './art'
import { charactersInView, leftOf, topOf } from './characters-in-view'
import { drawLayer } from './draw-layer'
import { createPoses } from './poses'
import { createSpritePool } from './sprite-pool'
import { createTileArt, type TileArt, textureAt } from './tile-art'
import type { MapView, MapViewOptions } from './types'

const STEPS_A_SECOND = 60

const flipsOf = (picture: Picture) => (typeof picture === 'number' ? picture : 0)

/** Draws the current map, its characters and the screen pictures, as the map's camera sees them. */
export function createMapView(_world: World, options: MapViewOptions): MapView {
  if (!options?.map?.camera) throw new TypeError('A map view needs the "map" option, from createMap.')
  if (!options.textures) throw new TypeError('A map view needs the "textures" option.')
  const { map } = options
  const art = createArt(options)
  const poseOf = createPoses(art)

  const pools = ['ground', 'characters', 'above', 'flying', 'pictures'].map(createSpritePool)
  const [ground, characters, above, flying, pictures] = pools
  const underlay = new Container({ label: 'underlay' })
  const overlay = new Container({ label: 'overlay' })
  const scene = new Container({
    label: 'scene',
    children: [ground.container, underlay, characters.container, above.container, flying.container, overlay],
  })
  const clip = new Graphics().rect(0, 0, 1, 1).fill(0xffffff)
  const clipped = new Container({ children: [scene, pictures.container], mask: clip })
  const container = new Container({ label: 'map', children: [clipped, clip] })

  let shown: { data: MapData; tiles: TileArt } | undefined
  let steps = 0
  let disposed = false
  const now = () => (steps * 1000) / STEPS_A_SECOND

  function textureOf(picture: Picture | undefined, character?: Character) {
    if (!picture) return undefined
    if (typeof picture === 'string') return poseOf(picture, now(), character)
    return shown && textureAt(shown.tiles.look(picture), now())
  }

  function drawScene(data: MapData, tiles: TileArt) {
    const { x, y, width, height, zoom } = map.camera
    const seen = { x, y, width: width / zoom, height: height / zoom }
    for (const layer of data.layers ?? []) drawLayer(layer.above ? above : ground, layer, data, tiles, seen, now())
    for (const character of charactersInView(map.characters, data, seen)) {
      const { picture = 0, priority, opacity } = character
      const texture = textureOf(picture, character)
      if (!texture) continue
      const [left, top] = [leftOf(character, data), topOf(character, data)]
      const pool = priority === 2 ? flying : characters
      pool.add(texture, flipsOf(picture), left, top, character.width, character.height).alpha = opacity / 255
    }
  }

  function drawPictures() {
    for (const { picture, flipped, x, y, opacity } of map.screenPictures) {
      const texture = textureOf(picture)
      const flips = flipsOf(picture) ^ (flipped ? Flip.horizontal : 0)
      if (texture) pictures.add(texture, flips, x, y, texture.width, texture.height).alpha = opacity / 255
    }
  }

  function draw() {
    if (disposed) return
    const { data, camera } = map
    if (data !== shown?.data) shown = data && { data, tiles: createTileArt(data, art) }
    clip.scale.set(camera.width, camera.height)
    scene.scale.set(camera.zoom)
    scene.position.set(-camera.x * camera.zoom, -camera.y * camera.zoom)
    try {
      if (shown) drawScene(shown.data, shown.tiles)
      drawPictures()
    } finally {
      for (const pool of pools) pool.finish()
    }
  }

  return {
    container,
    underlay,
    overlay,
    components: {},
    systems: { update: () => void steps++, draw },
    dispose() {
      if (disposed) return
      disposed = true
      // The user's objects are theirs to destroy.
      for (const slot of [underlay, overlay]) slot.removeChildren()
      clipped.mask = null
      clip.destroy()
      container.destroy({ children: true })
      art.dispose()
    },
  }
}
