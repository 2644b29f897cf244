import { NineSliceSprite, type Sprite } from 'pixi.js'
import { clamp, isEmpty, moved, type Point, type Rect, sameSize, within } from '../geometry'
import type { Textures } from './textures'

/** Along one axis of a nine-slice: the piece of its texture that shows, and how much of each corner is left. */
function slice(start: number, length: number, whole: number, corner: number, textureSize: number) {
  const end = start + length
  const kept = Math.min(corner, whole >> 1)
  const before = clamp(Math.min(kept, end) - start)
  const after = clamp(end - Math.max(whole - kept, start))
  const from = start < whole - kept ? Math.min(start, kept) : textureSize - (whole - start)
  const to = end > kept ? textureSize - Math.min(whole - end, kept) : end
  return { from, length: to - from, before, after }
}

function cropBox(sprite: NineSliceSprite, part: Rect, textures: Textures) {
  const { texture, leftWidth: corner } = sprite
  const across = slice(part.x, part.width, sprite.width, corner, texture.width)
  const down = slice(part.y, part.height, sprite.height, corner, texture.height)
  sprite.texture = textures.part(texture, { x: across.from, y: down.from, width: across.length, height: down.length })
  sprite.leftWidth = across.before
  sprite.rightWidth = across.after
  sprite.topHeight = down.before
  sprite.bottomHeight = down.after
  sprite.setSize(part.width, part.height)
}

const unscaled = ({ x, y, width, height }: Rect, scale: Point): Rect => ({
  x: x / scale.x,
  y: y / scale.y,
  width: width / scale.x,
  height: height / scale.y,
})

/**
 * Cuts a whole sprite down to what lies in the clip, which is in device pixels. It shows less of its texture, because
 * a mask would need a stencil buffer and would break the batch.
 */
export function crop(sprite: Sprite | NineSliceSprite, clip: Rect | undefined, textures: Textures) {
  sprite.visible = true
  if (!clip) return
  const whole = { x: sprite.x, y: sprite.y, width: sprite.width, height: sprite.height }
  const shown = within(whole, clip)
  if (isEmpty(shown)) sprite.visible = false
  if (isEmpty(shown) || sameSize(shown, whole)) return
  const part = moved(shown, { x: -whole.x, y: -whole.y })
  if (sprite instanceof NineSliceSprite) cropBox(sprite, part, textures)
  else sprite.texture = textures.part(sprite.texture, unscaled(part, sprite.scale))
  sprite.position.set(shown.x, shown.y)
}
