import { Flip, type MapData, type TileLayer, withoutFlips } from '../data'
import type { SpritePool } from './sprite-pool'
import { type TileArt, textureAt } from './tile-art'
import type { Area } from './types'

/** The first and one past the last of the tiles that can show in a span of pixels. */
const span = (start: number, length: number, overhang: number, tileSize: number, count: number) => [
  Math.max(Math.floor((start - overhang) / tileSize), 0),
  Math.min(Math.ceil((start + length + overhang) / tileSize), count),
]

/** Draws the tiles of a layer that can show in `seen`. */
export function drawLayer(pool: SpritePool, layer: TileLayer, data: MapData, art: TileArt, seen: Area, time: number) {
  const { tiles, visible = true, opacity = 1, offset = { x: 0, y: 0 } } = layer
  if (!visible || opacity === 0) return
  const { tileWidth, tileHeight } = data
  const [left, right] = span(seen.x - offset.x, seen.width, art.overhang, tileWidth, data.width)
  const [top, bottom] = span(seen.y - offset.y, seen.height, art.overhang, tileHeight, data.height)

  for (let row = top; row < bottom; row++) {
    for (let column = left; column < right; column++) {
      const tile = tiles[row * data.width + column]
      if (withoutFlips(tile) === 0) continue
      const look = art.look(tile)
      const texture = textureAt(look, time)
      const width = tile & Flip.diagonal ? texture.height : texture.width
      const height = tile & Flip.diagonal ? texture.width : texture.height
      const x = column * tileWidth + offset.x + look.offset.x
      const y = (row + 1) * tileHeight - height + offset.y + look.offset.y
      pool.add(texture, tile, x, y, width, height).alpha = opacity
    }
  }
}
