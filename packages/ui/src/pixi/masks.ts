import { CanvasSource, Texture } from 'pixi.js'
import type { Icon } from '../picture/shapes'

const ICON_GRID = 24

export type Masks = ReturnType<typeof createMasks>

/**
 * White textures for widgets to tint, sized in device pixels. A 2D canvas draws them, so they are smooth without
 * multisampling.
 */
export function createMasks() {
  const textures = new Map<string, Texture>()

  function mask(key: string, size: number, draw: (context: CanvasRenderingContext2D) => void) {
    const known = textures.get(key)
    if (known) return known
    const canvas = document.createElement('canvas')
    canvas.width = canvas.height = Math.max(1, size)
    const context = canvas.getContext('2d')
    if (!context) throw new Error('Widgets cannot be drawn, because the browser gave no 2D canvas.')
    context.fillStyle = context.strokeStyle = 'white'
    draw(context)
    const texture = new Texture({ source: new CanvasSource({ resource: canvas }) })
    textures.set(key, texture)
    return texture
  }

  return {
    /** Four corners of size `corner`, with two pixels between them to stretch. */
    box(corner: number, radius: number, outline: number) {
      const size = 2 * corner + 2
      return mask(`box ${corner} ${radius} ${outline}`, size, (context) => {
        context.roundRect(0, 0, size, size, radius)
        if (outline)
          context.roundRect(outline, outline, size - 2 * outline, size - 2 * outline, Math.max(0, radius - outline))
        context.fill('evenodd')
      })
    },

    icon: ({ path, filled }: Icon, size: number) =>
      mask(`icon ${size} ${filled} ${path}`, size, (context) => {
        const outline = new Path2D(path)
        context.scale(size / ICON_GRID, size / ICON_GRID)
        context.lineWidth = 2
        context.lineCap = context.lineJoin = 'round'
        if (filled) context.fill(outline)
        context.stroke(outline)
      }),

    clear() {
      for (const texture of textures.values()) texture.destroy(true)
      textures.clear()
    },
  }
}
