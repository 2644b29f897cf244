import { CanvasSource, Rectangle, Texture } from 'pixi.js'
import type { Rect } from '../geometry'
import type { Icon, ImageShape, TextShape } from '../picture/shapes'
import { cssOf } from '../text/font'

const ICON_GRID = 24

/** Room round a line of text for accents, tails and glyphs that overhang, in ems. */
const TEXT_ROOM = { above: 1.25, below: 0.5, beside: 0.25 }

export type Textures = ReturnType<typeof createTextures>

/**
 * Textures in device pixels, shared by shapes that are alike. A 2D canvas draws them, so they are smooth without
 * multisampling. Pixi's own `Text` will not do: its pooled textures can come back black from a lost context.
 */
export function createTextures() {
  const textures = new Map<string | object, Texture>()
  const parts = new Map<string, Texture>()

  function textureFor(key: string | object, draw: (context: CanvasRenderingContext2D) => void) {
    const known = textures.get(key)
    if (known) return known
    const context = document.createElement('canvas').getContext('2d')
    if (!context) throw new Error('Widgets cannot be drawn, because the browser gave no 2D canvas.')
    draw(context)
    const texture = new Texture({ source: new CanvasSource({ resource: context.canvas }) })
    textures.set(key, texture)
    return texture
  }

  return {
    /** In white: four corners of size `corner`, with two pixels between them to stretch. */
    box: (corner: number, radius: number, outline: number) =>
      textureFor(`box ${corner} ${radius} ${outline}`, (context) => {
        const size = 2 * corner + 2
        begin(context, size, size)
        context.roundRect(0, 0, size, size, radius)
        if (outline)
          context.roundRect(outline, outline, size - 2 * outline, size - 2 * outline, Math.max(0, radius - outline))
        context.fill('evenodd')
      }),

    /** In white. */
    icon: ({ path, filled }: Icon, size: number) =>
      textureFor(`icon ${size} ${filled} ${path}`, (context) => {
        const outline = new Path2D(path)
        begin(context, size, size)
        context.scale(size / ICON_GRID, size / ICON_GRID)
        context.lineWidth = 2
        context.lineCap = context.lineJoin = 'round'
        if (filled) context.fill(outline)
        context.stroke(outline)
      }),

    /** In its own colour, because a tint would colour emoji too. The baseline starts at `left`, `top`. */
    text({ text, font, color }: TextShape, resolution: number) {
      const pixels = (ems: number) => Math.ceil(ems * font.size * resolution)
      const [left, top] = [pixels(TEXT_ROOM.beside), pixels(TEXT_ROOM.above)]
      const texture = textureFor(`text ${resolution} ${color} ${cssOf(font)}\n${text}`, (context) => {
        context.font = cssOf(font)
        const width = Math.ceil(context.measureText(text).width * resolution)
        begin(context, width + 2 * left, top + pixels(TEXT_ROOM.below), color)
        context.font = cssOf(font)
        context.textAlign = 'left'
        context.setTransform(resolution, 0, 0, resolution, left, top)
        context.fillText(text, 0, 0)
      })
      return { texture, left, top }
    },

    image(image: ImageShape['image']) {
      const { width, height, data } = image
      const texture = textureFor(image, (context) => {
        begin(context, width, height)
        context.putImageData(new ImageData(new Uint8ClampedArray(data), width, height), 0, 0)
      })
      texture.source.scaleMode = 'nearest'
      return texture
    },

    /** A piece of one of the others, which shares its pixels. */
    part({ source }: Texture, { x, y, width, height }: Rect) {
      const key = [source.uid, x, y, width, height].join()
      const texture = parts.get(key) ?? new Texture({ source, frame: new Rectangle(x, y, width, height) })
      parts.set(key, texture)
      return texture
    },

    keepOnly(used: ReadonlySet<Texture>) {
      const sources = new Set([...used].map(({ source }) => source))
      for (const [key, part] of parts) {
        if (used.has(part)) continue
        part.destroy()
        parts.delete(key)
      }
      for (const [key, texture] of textures) {
        if (sources.has(texture.source)) continue
        texture.destroy(true)
        textures.delete(key)
      }
    },
  }
}

/** Sizes the canvas, which resets its context, and chooses the ink. */
function begin(context: CanvasRenderingContext2D, width: number, height: number, color = 0xffffff) {
  context.canvas.width = Math.max(1, width)
  context.canvas.height = Math.max(1, height)
  context.fillStyle = context.strokeStyle = `#${color.toString(16).padStart(6, '0')}`
}
