import { type Container, NineSliceSprite, Sprite, Texture } from 'pixi.js'
import { moved, type Point, type Rect, within } from '../geometry'
import type { BoxShape, IconShape, ImageShape, Shape, TextShape } from '../picture/shapes'
import { crop } from './crop'
import type { Textures } from './textures'

export type ShapeSprite = Sprite | NineSliceSprite

/** Where a shape is drawn. Everything is placed on whole device pixels, which is what keeps it sharp. */
export interface Surface {
  readonly origin: Point
  readonly clip: Rect | undefined
  readonly resolution: number
  readonly textures: Textures
}

function inDevicePixels({ x, y, width, height }: Rect, resolution: number): Rect {
  const pixels = (length: number) => Math.round(length * resolution)
  return {
    x: pixels(x),
    y: pixels(y),
    width: Math.max(0, pixels(x + width) - pixels(x)),
    height: Math.max(0, pixels(y + height) - pixels(y)),
  }
}

function drawBox(shape: BoxShape, old: Container | undefined, { origin, resolution, textures }: Surface) {
  const { x, y, width, height } = inDevicePixels(moved(shape, origin), resolution)
  const radius = Math.min(Math.round(shape.radius * resolution), width >> 1, height >> 1)
  const outline = shape.outline ? Math.max(1, Math.floor(shape.outline * resolution)) : 0
  const corner = Math.max(radius, outline) + 1

  const sprite = old instanceof NineSliceSprite ? old : new NineSliceSprite({ texture: Texture.EMPTY })
  sprite.texture = textures.box(corner, radius, outline)
  sprite.leftWidth = sprite.rightWidth = sprite.topHeight = sprite.bottomHeight = corner
  sprite.setSize(width, height)
  sprite.position.set(x, y)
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

function drawImage(shape: ImageShape, old: Container | undefined, { origin, resolution, textures }: Surface) {
  const { x, y, width, height } = inDevicePixels(moved(shape, origin), resolution)
  const sprite = old instanceof Sprite ? old : new Sprite()
  sprite.texture = textures.image(shape.image)
  sprite.position.set(x, y)
  sprite.scale.set(width / shape.image.width, height / shape.image.height)
  sprite.tint = 0xffffff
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

function drawWhole(shape: Shape, old: Container | undefined, surface: Surface): ShapeSprite {
  switch (shape.type) {
    case 'box':
      return drawBox(shape, old, surface)
    case 'icon':
      return drawIcon(shape, old, surface)
    case 'image':
      return drawImage(shape, old, surface)
    case 'text':
      return drawText(shape, old, surface)
  }
}

/** Gives the display object for a shape. It is `old`, brought up to date, if that is of the right type. */
export function drawShape(shape: Shape, old: Container | undefined, surface: Surface): ShapeSprite {
  // It may have shown an image.
  old?.scale.set(1)
  const sprite = drawWhole(shape, old, surface)
  const clip = shape.clip ? within(moved(shape.clip, surface.origin), surface.clip) : surface.clip
  crop(sprite, clip && inDevicePixels(clip, surface.resolution), surface.textures)
  return sprite
}
