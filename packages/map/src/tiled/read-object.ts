import { type EventData, type MapData, withoutFlips } from '../data'
import { Fields, show } from './fields'
import { type FlatLayer, OR_IGNORE } from './flatten-layers'
import { classOf, readProperties, settingsOf } from './read-properties'
import { findTile, type OpenTileset } from './read-tileset'

const DIRECTIONS = [
  ['down', 2],
  ['left', 4],
  ['right', 6],
  ['up', 8],
] as const

function refuseUnsupported(object: Fields) {
  if (object.has('template')) {
    object.unsupported('uses a template', 'Detach it, or turn on "Detach templates" in Preferences and export the map.')
  }
  const shape = ['polygon', 'polyline', 'text'].find(object.has)
  if (shape) object.unsupported(`is a ${shape} object`, `Use a rectangle, a point or a tile, ${OR_IGNORE}`)
  if (object.number('rotation', 0) % 360 !== 0) object.unsupported('is rotated', `Set its Rotation to 0, ${OR_IGNORE}`)
}

/** How far across and down a tile object its position lies, from 0 to 1. */
function originOf({ alignment }: OpenTileset) {
  if (alignment === 'unspecified') return [0, 1]
  const along = (start: string, end: string) => (alignment.includes(start) ? 0 : alignment.includes(end) ? 1 : 0.5)
  return [along('left', 'right'), along('top', 'bottom')]
}

/** An object with its tile, and its rectangle in the map's pixels. */
export function openObject(written: unknown, layer: FlatLayer, tilesets: readonly OpenTileset[]) {
  const unnamed = new Fields(written, `${layer.fields.where}: an object`)
  const id = unnamed.whole('id', 1, 2 ** 31 - 1)
  const name = unnamed.text('name', '')
  const fields = unnamed.named(`${layer.fields.where}: object ${id}${name && ` "${name}"`}`)
  refuseUnsupported(fields)

  const gid = fields.whole('gid', 0, 2 ** 32 - 1, 0)
  const tile = gid ? findTile(tilesets, withoutFlips(gid)) : undefined
  if (gid && !tile) fields.fail(`shows tile ${withoutFlips(gid)}, which is in no tileset.`)
  // Old versions give tile objects no size.
  const width = fields.number('width', 0) || (tile?.tileset.data.tileWidth ?? 0)
  const height = fields.number('height', 0) || (tile?.tileset.data.tileHeight ?? 0)
  if (width < 0 || height < 0) fields.fail('has a negative size.')
  const [across, down] = tile ? originOf(tile.tileset) : [0, 0]
  const shift = tile?.tileset.data.offset ?? { x: 0, y: 0 }
  const left = fields.number('x') + layer.offset.x + shift.x - across * width
  const top = fields.number('y') + layer.offset.y + shift.y - down * height
  return { fields, layer, id, name, gid, tile: tile?.info, left, top, width, height }
}

/** What `openObject` returns. */
export type OpenObject = ReturnType<typeof openObject>

function readDirection(settings: Fields) {
  const given = settings.raw.direction
  const found = DIRECTIONS.find(([word, key]) => given === key || String(given).trim().toLowerCase() === word)
  return found?.[1] ?? settings.fail(`has the direction ${show(given)}. Use down, left, right or up.`)
}

/** The event of an object, on the tile under the middle of its foot. */
export function readEvent(object: OpenObject, map: MapData): EventData {
  const { fields, layer, id, name, tile, left, top, width, height } = object
  const x = Math.floor((left + width / 2) / map.tileWidth)
  const y = Math.floor((top + height - Math.min(height, map.tileHeight) / 2) / map.tileHeight)
  if (x < 0 || y < 0 || x >= map.width || y >= map.height) fields.fail(`is off the map, at tile ${x}, ${y}.`)

  const properties = { ...tile?.data.properties, ...readProperties(fields) }
  const settings = settingsOf(properties, fields.where)
  const event: EventData = { id, name, class: classOf(fields) || (tile?.class ?? ''), x, y, properties }
  const opacity = Math.round(255 * layer.opacity * Math.min(Math.max(fields.number('opacity', 1), 0), 1))
  if (width > 0 && height > 0) Object.assign(event, { width, height })
  if (opacity < 255) event.opacity = opacity
  if (!layer.visible || !fields.flag('visible', true)) event.transparent = true
  if (object.gid) event.picture = object.gid
  if (layer.above) event.priority = 2
  const { picture } = settings.raw
  if (picture !== undefined) event.picture = typeof picture === 'number' ? picture : settings.text('picture')
  if (settings.has('direction')) event.direction = readDirection(settings)
  if (settings.has('priority')) event.priority = settings.whole('priority', 0, 2) as 0 | 1 | 2
  if (settings.has('through')) event.through = settings.flag('through')
  if (settings.has('speed')) event.speed = settings.whole('speed', 1, 6)
  return event
}
