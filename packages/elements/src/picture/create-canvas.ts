import { aWholeNumberIn, expectValue } from '../checks'
import type { Canvas, Rect } from './canvas'
import { blend, fromHex, OPAQUE, toByte } from './color'
import { anArea } from './display-checks'
import { ellipse, type Figure, filledEllipse, filledRect, line, rect } from './figures'
import { createPixels, type Pixels } from './pixels'

const aSide = aWholeNumberIn(1, 8192)

/** Gives shapes to draw on pixels that a painter writes too. */
export function canvasOver({ width, height, words, add }: Pixels): Canvas {
  const bounds = { left: 0, top: 0, right: width - 1, bottom: height - 1 }
  let clip: Rect = { x: 0, y: 0, width, height }
  let ink = 0
  let opacity = 0

  const holds = (x: number, y: number) => x >= bounds.left && x <= bounds.right && y >= bounds.top && y <= bounds.bottom

  function span(left: number, right: number, y: number) {
    const from = Math.max(left, bounds.left)
    const to = Math.min(right, bounds.right)
    if (!(from <= to && holds(from, y))) return
    const start = y * width
    if (opacity === 255) words.fill(ink | OPAQUE, start + from, start + to + 1)
    else for (let at = start + from; at <= start + to; at++) words[at] = blend(ink, words[at], opacity)
  }

  const drawing =
    (figure: Figure) =>
    (a: number, b: number, c: number, d: number, color: number, alpha = 255) => {
      ink = fromHex(color)
      opacity = toByte(alpha)
      figure(bounds, span, Math.round(a), Math.round(b), Math.round(c), Math.round(d))
    }

  return {
    width,
    height,
    data: new Uint8ClampedArray(words.buffer),
    get clip() {
      return clip
    },
    set clip(area) {
      expectValue("A canvas's clip", area, anArea)
      clip = Object.freeze({ x: area.x, y: area.y, width: area.width, height: area.height })
      bounds.left = Math.max(0, Math.round(area.x))
      bounds.top = Math.max(0, Math.round(area.y))
      bounds.right = Math.min(width, Math.round(area.x + area.width)) - 1
      bounds.bottom = Math.min(height, Math.round(area.y + area.height)) - 1
    },
    pixel(x, y, color, alpha = 255) {
      if (!holds(Math.round(x), Math.round(y))) return
      const at = Math.round(y) * width + Math.round(x)
      words[at] = blend(fromHex(color), words[at], toByte(alpha))
    },
    lighten(x, y, color, alpha = 255) {
      if (holds(Math.round(x), Math.round(y))) add(Math.round(x), Math.round(y), fromHex(color), toByte(alpha))
    },
    line: drawing(line),
    rect: drawing(rect),
    fillRect: drawing(filledRect),
    ellipse: drawing(ellipse),
    fillEllipse: drawing(filledEllipse),
  }
}

/** Makes a clear canvas, such as a layer to show over a picture. */
export function createCanvas(width: number, height: number): Canvas {
  expectValue("A canvas's width", width, aSide)
  expectValue("A canvas's height", height, aSide)
  return canvasOver(createPixels(width, height))
}
