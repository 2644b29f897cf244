import type { Vector } from '@siltkit/elements'
import type { Brush } from '@siltkit/elements/editor'
import { type Container, Graphics } from 'pixi.js'
import type { FieldView } from '../field/field-view'

const SIDES = [
  [1, 0],
  [-1, 0],
  [0, 1],
  [0, -1],
]

/** Adds each side of a pixel that lies between the brush and what it misses, so it follows any shape. */
function trace(graphics: Graphics, brush: Brush, zoom: number) {
  const at = (offset: number) => Math.round(offset * zoom) + 0.5
  for (let dy = -brush.radiusY; dy <= brush.radiusY; dy++)
    for (let dx = -brush.radiusX; dx <= brush.radiusX; dx++)
      for (const [outX, outY] of SIDES) {
        if (!brush.covers(dx, dy) || brush.covers(dx + outX, dy + outY)) continue
        graphics.moveTo(at(dx + (outX - outY) / 2), at(dy + (outY - outX) / 2))
        graphics.lineTo(at(dx + (outX + outY) / 2), at(dy + (outY + outX) / 2))
      }
  return graphics
}

/** A light line on a dark one, which shows against any element. */
export function createBrushOutline(parent: Container, brush: Brush, field: FieldView) {
  const graphics = parent.addChild(new Graphics())
  let drawn: unknown[] = []

  function redraw() {
    const wanted = [brush.shape, brush.radiusX, brush.radiusY, field.zoom]
    if (wanted.every((value, at) => value === drawn[at])) return
    drawn = wanted
    trace(graphics.clear(), brush, field.zoom).stroke({ color: 0x000000, alpha: 0.2, width: 3 })
    trace(graphics, brush, field.zoom).stroke({ color: 0xe9ecf3, width: 1, cap: 'square' })
  }

  return {
    showAt(pixel: Vector | undefined) {
      graphics.visible = pixel !== undefined
      if (!pixel) return
      redraw()
      const { x, y } = field.centreOf(pixel)
      graphics.position.set(Math.round(x), Math.round(y))
    },
    dispose: () => graphics.destroy(),
  }
}
