import type { Texture } from 'pixi.js'
import { type MapData, type Tileset, withoutFlips } from '../data'
import type { Art } from './art'

interface TileLook {
  /** Each shows until its time in the period, in milliseconds. */
  frames: { texture: Texture; until: number }[]
  period: number
  offset: { x: number; y: number }
}

const NO_OFFSET = { x: 0, y: 0 }

/** The texture of a tile at a time, in milliseconds. */
export function textureAt({ frames, period }: TileLook, time: number) {
  let at = 0
  while (at < frames.length - 1 && frames[at].until <= time % period) at++
  return frames[at].texture
}

/** The looks of one map's tiles, each worked out when it is first drawn. */
export function createTileArt(data: MapData, art: Art) {
  const firstOf = (tileset: Tileset) => tileset.first ?? 1
  const tilesets = (data.tilesets ?? []).toSorted((a, b) => firstOf(a) - firstOf(b))

  function textureOf(tileset: Tileset, index: number) {
    const own = tileset.tiles?.[index]
    if (own?.image) return art.piece(own.image, own.frame)
    const { image, tileWidth = data.tileWidth, tileHeight = data.tileHeight, margin = 0, spacing = 0 } = tileset
    if (!image) throw new Error(`Tile ${firstOf(tileset) + index} has no image.`)
    const fitting = Math.floor((art.piece(image).width - margin + spacing) / (tileWidth + spacing))
    const columns = tileset.columns || Math.max(fitting, 1)
    const x = margin + (index % columns) * (tileWidth + spacing)
    const y = margin + Math.floor(index / columns) * (tileHeight + spacing)
    return art.piece(image, { x, y, width: tileWidth, height: tileHeight })
  }

  function makeLook(number: number): TileLook {
    const tileset = tilesets.findLast((candidate) => firstOf(candidate) <= number)
    if (!tileset) throw new Error(`Tile ${number} is in no tileset.`)
    const index = number - firstOf(tileset)
    const animation = tileset.tiles?.[index]?.animation
    let period = 0
    const frames = (animation?.length ? animation : [{ tile: index, duration: 1 }]).map(({ tile, duration }) => {
      period += duration
      return { texture: textureOf(tileset, tile), until: period }
    })
    return { frames, period, offset: tileset.offset ?? NO_OFFSET }
  }

  function overhangOf({
    tileWidth = data.tileWidth,
    tileHeight = data.tileHeight,
    offset = NO_OFFSET,
    tiles,
  }: Tileset) {
    let side = Math.max(tileWidth, tileHeight)
    for (const tile of Object.values(tiles ?? {})) {
      const size = tile?.image ? (tile.frame ?? art.find(tile.image)) : undefined
      if (size) side = Math.max(side, size.width, size.height)
    }
    return side - Math.min(data.tileWidth, data.tileHeight) + Math.max(Math.abs(offset.x), Math.abs(offset.y))
  }

  const lookOf = art.remember(makeLook, { frames: [{ texture: art.missing, until: 1 }], period: 1, offset: NO_OFFSET })
  return {
    look: (tile: number) => lookOf(withoutFlips(tile)),
    /** How many pixels a tile may reach beyond its place. */
    overhang: Math.max(0, ...tilesets.map(overhangOf)),
  }
}

/** What `createTileArt` returns. */
export type TileArt = ReturnType<typeof createTileArt>
