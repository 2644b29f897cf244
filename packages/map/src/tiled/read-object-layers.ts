import type { EventData, MapData } from '../data'
import type { FlatLayer } from './flatten-layers'
import { checkLimit } from './limits'
import { type OpenObject, openObject, readEvent } from './read-object'
import type { OpenTileset } from './read-tileset'

/** The first and one past the last of the tiles whose middles a span covers, or else the tile under its own middle. */
function covered(start: number, length: number, tileSize: number, count: number) {
  const ends = [start, start + length].map((pixel) => Math.round(pixel / tileSize))
  const middle = Math.floor((start + length / 2) / tileSize)
  return (ends[0] < ends[1] ? ends : [middle, middle + 1]).map((tile) => Math.min(Math.max(tile, 0), count))
}

function block(walls: OpenObject[], map: MapData, blocked: Uint8Array) {
  let area = 0
  for (const wall of walls) {
    const [left, right] = covered(wall.left, wall.width, map.tileWidth, map.width)
    const [top, bottom] = covered(wall.top, wall.height, map.tileHeight, map.height)
    area += (right - left) * (bottom - top)
    checkLimit('The map', 'tiles under blocking objects', area)
    for (let y = top; y < bottom; y++) blocked.fill(1, y * map.width + left, y * map.width + right)
  }
}

const isHero = (event: EventData) => (event.class || event.name)?.trim().toLowerCase() === 'hero'

/** The events and the hero's start. The shapes of blocking layers go into `blocked` instead. */
export function readObjectLayers(layers: FlatLayer[], map: MapData, tilesets: OpenTileset[], blocked: Uint8Array) {
  const count = layers.reduce((sum, layer) => sum + layer.fields.list('objects').length, 0)
  checkLimit('The map', 'objects', count)
  const walls: OpenObject[] = []
  const events = new Map<number, EventData>()
  const start: Pick<MapData, 'hero'> = {}

  for (const layer of layers) {
    for (const written of layer.fields.list('objects')) {
      const object = openObject(written, layer, tilesets)
      if (layer.blocked && !object.gid) {
        walls.push(object)
        continue
      }
      const event = readEvent(object, map)
      if (events.has(event.id)) object.fields.fail('has the id of another object.')
      if (!isHero(event)) events.set(event.id, event)
      else if (start.hero) object.fields.fail('is a second hero. A map has one start.')
      else {
        const { x, y, direction, picture, width, height } = event
        start.hero = { x, y, ...(direction && { direction }), ...(picture && { picture, width, height }) }
      }
    }
  }
  block(walls, map, blocked)
  return { ...start, events: [...events.values()] }
}
