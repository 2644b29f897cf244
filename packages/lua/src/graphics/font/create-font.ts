import type { Canvas } from '@siltkit/elements'
import { createGlyphs } from './glyphs'
import { readText } from './read-text'

const LINE_FEED = 0x0a
const LINE_HEIGHT = 12
const LINE_GAP = 2
const UNDERLINE = 9

/** A pixel font of our own, with Powder Toy's widths, so that what a mod lays out still fits. */
export function createFont() {
  const glyphOf = createGlyphs()

  function measure(text: Uint8Array) {
    const size = { width: 0, height: LINE_HEIGHT - LINE_GAP }
    let x = 0
    readText(text, 0, (code) => {
      x = code === LINE_FEED ? 0 : x + glyphOf(code).width
      if (code === LINE_FEED) size.height += LINE_HEIGHT
      size.width = Math.max(size.width, x)
    })
    return size
  }

  function draw(canvas: Canvas, left: number, top: number, text: Uint8Array, firstColor: number, alpha: number) {
    let x = left
    let y = top
    readText(text, firstColor, (code, { color, isUnderlined }) => {
      if (code === LINE_FEED) {
        x = left
        y += LINE_HEIGHT
      } else if (x < canvas.width && y < canvas.height + LINE_GAP) {
        const { width, dots } = glyphOf(code)
        for (const [across, down] of dots) canvas.pixel(x + across, y + down, color, alpha)
        if (isUnderlined) canvas.fillRect(x, y + UNDERLINE, width, 1, color, alpha)
        x += width
      }
    })
  }

  return { measure, draw }
}
