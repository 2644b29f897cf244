import type { TileData, Tileset } from '../data'
import { Fields } from './fields'
import { openFile, type TiledFile } from './open-file'
import { findByPath, resolvePath } from './paths'
import { blocks, classOf, readProperties, settingsOf } from './read-properties'

/** The highest tile number, below the bits that flip it. */
export const LAST_TILE = 0x0fffffff
/** The most pixels along a side of a tile. */
export const LARGEST_TILE = 16384

/** What layers and objects take from a tile. */
export interface TileInfo {
  data: TileData
  class: string
  blocked: boolean
}

/** A tileset, and what only the reader needs of it. */
export interface OpenTileset {
  data: Tileset & Required<Pick<Tileset, 'first' | 'tileWidth' | 'tileHeight' | 'offset'>>
  /** Which point of a tile object its position is, such as `bottomleft`. */
  alignment: string
  tiles: Map<number, TileInfo>
  has(index: number): boolean
}

/** Before Tiled 1.2, tiles and their properties were two objects keyed by id. */
function listTiles(tileset: Fields): unknown[] {
  if (Array.isArray(tileset.raw.tiles)) return tileset.raw.tiles
  const tiles = tileset.child('tiles')
  const properties = tileset.child('tileproperties').raw
  const ids = Object.keys({ ...tiles.raw, ...properties })
  return ids.map((id) => ({ ...tiles.child(id).raw, id: Number(id), properties: properties[id] }))
}

function readTile(tile: Fields, source: string): TileInfo {
  const properties = readProperties(tile)
  const data: TileData = { properties }
  if (tile.has('image')) data.image = resolvePath(source, tile.text('image'))
  if (tile.has('image') && tile.has('width')) {
    const [x, y, width, height] = ['x', 'y', 'width', 'height'].map((key) => tile.whole(key, 0, LARGEST_TILE, 0))
    data.frame = { x, y, width, height }
  }
  const frames = tile.list('animation', []).map((frame) => new Fields(frame, `${tile.where}: a frame`))
  if (frames.length > 0) {
    data.animation = frames.map((frame) => ({
      tile: frame.whole('tileid', 0, LAST_TILE),
      duration: frame.whole('duration', 0, 2 ** 31),
    }))
  }
  const hasShapes = tile.child('objectgroup').list('objects', []).length > 0
  return { data, class: classOf(tile), blocked: blocks(settingsOf(properties, tile.where)) ?? hasShapes }
}

function refuseUnsupported(tileset: Fields) {
  if (tileset.has('layers')) tileset.fail('is a map, not a tileset.')
  if (tileset.has('transparentcolor')) {
    tileset.unsupported('has a transparent colour', 'Clear it, and make those pixels of the image transparent.')
  }
  if (tileset.text('tilerendersize', 'tile') !== 'tile') {
    tileset.unsupported('scales its tiles to the grid', 'Set Tile Render Size to Tile Size.')
  }
}

/** Reads an entry of a map's tilesets, which holds a tileset or names one of `files`. */
export function readTileset(entry: Fields, files: Readonly<Record<string, TiledFile>>): OpenTileset {
  const source = entry.text('source', '')
  const where = `The tileset "${source || entry.text('name', '')}"`
  if (/\.tsx$/i.test(source) && Object.keys(files).length === 0) {
    entry
      .named(where)
      .unsupported('is XML (.tsx)', 'Embed it in the map, or export it as JSON and add it to "tilesets".')
  }
  const tileset = source ? openFile(findByPath(files, source, 'tileset'), where) : entry.named(where)
  refuseUnsupported(tileset)

  const tiles = new Map<number, TileInfo>()
  for (const written of listTiles(tileset)) {
    const tile = new Fields(written, `${where}: a tile`)
    const id = tile.whole('id', 0, LAST_TILE)
    tiles.set(id, readTile(tile.named(`${where}: tile ${id}`), source))
  }

  const offset = tileset.child('tileoffset')
  const data: OpenTileset['data'] = {
    name: tileset.text('name', ''),
    first: entry.named(where).whole('firstgid', 1, LAST_TILE),
    tileWidth: tileset.whole('tilewidth', 0, LARGEST_TILE),
    tileHeight: tileset.whole('tileheight', 0, LARGEST_TILE),
    margin: tileset.whole('margin', 0, LARGEST_TILE, 0),
    spacing: tileset.whole('spacing', 0, LARGEST_TILE, 0),
    offset: { x: offset.number('x', 0), y: offset.number('y', 0) },
    tiles: Object.fromEntries([...tiles].map(([id, tile]) => [id, tile.data])),
  }
  const image = tileset.text('image', '')
  const columns = tileset.whole('columns', 0, LAST_TILE, 0)
  if (image) data.image = resolvePath(source, image)
  if (image && columns) data.columns = columns
  // Old versions write no count, and Tiled writes 0 when it could not open the image.
  const count = tileset.whole('tilecount', 0, LAST_TILE, 0) || LAST_TILE
  const has = (index: number) => (image ? index < count : tiles.get(index)?.data.image !== undefined)
  return { data, alignment: tileset.text('objectalignment', 'unspecified'), tiles, has }
}

/** The tileset that holds a tile number without flips, among tilesets in order of their first numbers. */
export function findTile(tilesets: readonly OpenTileset[], number: number) {
  const tileset = tilesets.findLast(({ data }) => data.first <= number)
  const index = number - (tileset?.data.first ?? 0)
  return tileset?.has(index) ? { tileset, info: tileset.tiles.get(index) } : undefined
}
