import { type Container, NineSliceSprite, Sprite, Texture } from 'pixi.js'
import type { Point } from '../geometry'
import type { BoxShape, IconShape, Shape, TextShape } from '../picture/shapes'
import type { Textures } from './textures'

export type ShapeSprite = Sprite | NineSliceSprite

/** Where a shape is drawn. Everything is placed on whole device pixels, which is what keeps it sharp. */
export interface Surface {
  readonly origin: Point
  readonly resolution: number
  readonly textures: Textures
}

function drawBox(shape: BoxShape, old: Container | undefined, { origin, resolution, textures }: Surface) {
  const pixels = (length: number) => Math.round(length * resolution)
  const [x, y] = [origin.x + shape.x, origin.y + shape.y]
  const width = Math.max(0, pixels(x + shape.width) - pixels(x))
  const height = Math.max(0, pixels(y + shape.height) - pixels(y))
  const radius = Math.min(pixels(shape.radius), width >> 1, height >> 1)
  const outline = shape.outline ? Math.max(1, Math.floor(shape.outline * resolution)) : 0
  const corner = Math.max(radius, outline) + 1

  const sprite = old instanceof NineSliceSprite ? old : new NineSliceSprite({ texture: Texture.EMPTY })
  sprite.texture = textures.box(corner, radius, outline)
  sprite.leftWidth = sprite.rightWidth = sprite.topHeight = sprite.bottomHeight = corner
  sprite.setSize(width, height)
  sprite.position.set(pixels(x), pixels(y))
  sprite.tint = shape.color
  return sprite
}

function drawIcon(shape: IconShape, old: Container | undefined, { origin, resolution, textures }: Surface) {
  const sprite = old instanceof Sprite ? old : new Sprite()
  sprite.texture = textures.icon(shape.icon, Math.round(shape.size * resolution))
  sprite.position.set(Math.round((origin.x + shape.x) * resolution), Math.round((origin.y + shape.y) * resolution))
  sprite.tint = shape.color
  return sprite
}

/** From the middle of a line to its baseline, in ems: half the height of a capital. */
const BASELINE = 0.36

function drawText(shape: TextShape, old: Container | undefined, { origin, resolution, textures }: Surface) {
  const { texture, left, top } = textures.text(shape, resolution)
  const baseline = origin.y + shape.y + BASELINE * shape.font.size
  const sprite = old instanceof Sprite ? old : new Sprite()
  sprite.texture = texture
  sprite.position.set(Math.round((origin.x + shape.x) * resolution) - left, Math.round(baseline * resolution) - top)
  sprite.tint = 0xffffff
  return sprite
}

/** Gives the display object for a shape. It is `old`, brought up to date, if that is of the right type. */
export function drawShape(shape: Shape, old: Container | undefined, surface: Surface): ShapeSprite {
  switch (shape.type) {
    case 'box':
      return drawBox(shape, old, surface)
    case 'icon':
      return drawIcon(shape, old, surface)
    case 'text':
      return drawText(shape, old, surface)
  }
}
