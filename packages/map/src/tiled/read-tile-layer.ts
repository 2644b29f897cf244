import { type MapData, type TileLayer, withoutFlips } from '../data'
import type { FlatLayer } from './flatten-layers'
import { readTiles } from './read-tiles'
import { findTile, type OpenTileset } from './read-tileset'

/** Reads a layer of tiles, and marks in `blocked` the places that it blocks. */
export function readTileLayer(layer: FlatLayer, map: MapData, tilesets: OpenTileset[], blocked: Uint8Array): TileLayer {
  const { fields, visible, opacity, above, offset } = layer
  const [width, height] = [fields.number('width', map.width), fields.number('height', map.height)]
  if (width !== map.width || height !== map.height) {
    fields.fail(`is damaged: it is ${width} × ${height} tiles, and the map is ${map.width} × ${map.height}.`)
  }
  const tiles = readTiles(fields, width * height)
  // Neighbours are mostly alike, which saves most of the searches.
  let previous = 0
  let blocks = false
  for (let at = 0; at < tiles.length; at++) {
    const number = withoutFlips(tiles[at])
    if (number === 0) continue
    if (number !== previous) {
      const tile =
        findTile(tilesets, number) ??
        fields.fail(`has tile ${number} at ${at % width}, ${Math.floor(at / width)}, which is in no tileset.`)
      blocks = layer.blocked ?? tile.info?.blocked ?? false
      previous = number
    }
    if (blocks) blocked[at] = 1
  }
  return { name: fields.text('name', ''), tiles, visible, opacity, above, offset }
}
