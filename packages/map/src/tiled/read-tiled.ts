import type { MapData } from '../data'
import { Fields } from './fields'
import { flattenLayers } from './flatten-layers'
import { checkLimit } from './limits'
import { openFile, type TiledFile } from './open-file'
import { readObjectLayers } from './read-object-layers'
import { readProperties } from './read-properties'
import { readTileLayer } from './read-tile-layer'
import { LARGEST_TILE, LAST_TILE, readTileset } from './read-tileset'

export type { TiledFile }

/** What `readTiled` needs besides the map. */
export interface ReadTiledOptions {
  /** External tilesets, by the path that the map gives for each, or by file name. */
  tilesets?: Readonly<Record<string, TiledFile>>
}

function readSize(map: Fields): MapData {
  if (map.raw.type === 'tileset') map.fail('is a tileset. Pass a map, and add this file to its "tilesets" option.')
  if (!map.has('layers')) map.fail('has no "layers", so it is not a map from Tiled.')
  const orientation = map.text('orientation', 'orthogonal')
  if (orientation !== 'orthogonal') {
    map.unsupported(`is ${orientation}`, 'In Map Properties, set Orientation to Orthogonal.')
  }
  if (map.raw.infinite) map.unsupported('is infinite', 'In Map Properties, turn Infinite off.')
  const [width, height] = ['width', 'height'].map((side) => {
    checkLimit(map.where, 'tiles along a side', map.number(side))
    return map.whole(side, 1, LAST_TILE)
  })
  const [tileWidth, tileHeight] = ['tilewidth', 'tileheight'].map((side) => map.whole(side, 1, LARGEST_TILE))
  return { width, height, tileWidth, tileHeight }
}

/** Reads a map that Tiled saved as JSON. It throws an error that names whatever is damaged or not supported. */
export function readTiled(file: TiledFile, options: ReadTiledOptions = {}): MapData {
  const map = openFile(file, 'The map')
  const size = readSize(map)
  const layers = flattenLayers(map)
  const tileLayers = layers.filter((layer) => layer.hasTiles)
  const objectLayers = layers.filter((layer) => !layer.hasTiles)
  checkLimit(map.where, 'tiles in all layers', size.width * size.height * tileLayers.length)

  const entries = map.list('tilesets', [])
  checkLimit(map.where, 'tilesets', entries.length)
  const tilesets = entries
    .map((entry) => readTileset(new Fields(entry, 'The map: a tileset'), options.tilesets ?? {}))
    .sort((a, b) => a.data.first - b.data.first)

  const blocked = new Uint8Array(size.width * size.height)
  return {
    ...size,
    layers: tileLayers.map((layer) => readTileLayer(layer, size, tilesets, blocked)),
    tilesets: tilesets.map((tileset) => tileset.data),
    blocked,
    ...readObjectLayers(objectLayers, size, tilesets, blocked),
    properties: readProperties(map),
  }
}
