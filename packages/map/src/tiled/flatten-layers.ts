import { Fields } from './fields'
import { checkLimit } from './limits'
import { blocks, readProperties, settingsOf } from './read-properties'

/** What a layer is like, once its groups have had their say. */
interface Look {
  visible: boolean
  opacity: number
  above: boolean
  blocked: boolean | undefined
  offset: { x: number; y: number }
}

/** A layer of tiles or of objects. */
export interface FlatLayer extends Look {
  fields: Fields
  hasTiles: boolean
}

/** The way out for whatever a layer holds that cannot be read. */
export const OR_IGNORE = 'or give the layer the property "ignore", set to true.'

const PLAIN: Look = { visible: true, opacity: 1, above: false, blocked: undefined, offset: { x: 0, y: 0 } }

function refuseUnsupported(layer: Fields, type: string) {
  if (type === 'imagelayer') layer.unsupported('is an image layer', `Use tiles or a tile object, ${OR_IGNORE}`)
  if (!['group', 'tilelayer', 'objectgroup'].includes(type)) {
    layer.unsupported(`has the type "${type}"`, `Remove it, ${OR_IGNORE}`)
  }
  if (layer.number('parallaxx', 1) !== 1 || layer.number('parallaxy', 1) !== 1) {
    layer.unsupported('has parallax', `Set its Parallax Factor to 1, ${OR_IGNORE}`)
  }
  if (!/^#f+$/i.test(layer.text('tintcolor', '#fff'))) layer.unsupported('has a tint colour', `Clear it, ${OR_IGNORE}`)
  if (layer.text('mode', 'normal') !== 'normal') layer.unsupported('has a blend mode', `Reset it, ${OR_IGNORE}`)
}

/** A map's layers from the bottom up, with groups opened and ignored layers left out. */
export function flattenLayers(map: Fields): FlatLayer[] {
  const flat: FlatLayer[] = []
  let count = 0

  function visit(parent: Fields, inherited: Look) {
    for (const written of parent.list('layers')) {
      checkLimit(map.where, 'layers', ++count)
      const unnamed = new Fields(written, `${parent.where}: a layer`)
      const fields = unnamed.named(`The layer "${unnamed.text('name', '')}"`)
      const settings = settingsOf(readProperties(fields), fields.where)
      if (settings.flag('ignore', false)) continue
      const type = fields.text('type')
      refuseUnsupported(fields, type)
      const { x, y } = inherited.offset
      const look = {
        visible: fields.flag('visible', true) && inherited.visible,
        opacity: Math.min(Math.max(fields.number('opacity', 1), 0), 1) * inherited.opacity,
        above: settings.flag('above', inherited.above),
        blocked: blocks(settings) ?? inherited.blocked,
        offset: { x: x + fields.number('offsetx', 0), y: y + fields.number('offsety', 0) },
      }
      if (type === 'group') visit(fields, look)
      else flat.push({ ...look, fields, hasTiles: type === 'tilelayer' })
    }
  }

  visit(map, PLAIN)
  return flat
}
