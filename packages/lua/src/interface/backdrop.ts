import type { Bitmap } from '@siltkit/elements'
import type { Rect } from '@siltkit/ui'
import type { Host } from '../host/host'

/** Takes what has been drawn within a window off the screen's layer, to be shown under the widgets. Its alpha is plain. */
export function cutOut(screen: Host['graphics']['screen'], window: Rect): Bitmap | undefined {
  const width = Math.min(window.width, screen.shown.width - window.x)
  const height = Math.min(window.height, screen.shown.height - window.y)
  if (screen.shown.isBlank || width <= 0 || height <= 0) return undefined

  const canvas = screen.use()
  const data = new Uint8ClampedArray(4 * width * height)
  for (let row = 0; row < height; row++) {
    const start = 4 * ((window.y + row) * canvas.width + window.x)
    const pixels = canvas.data.subarray(start, start + 4 * width)
    data.set(pixels, 4 * row * width)
    pixels.fill(0)
  }
  for (let at = 0; at < data.length; at += 4) {
    const alpha = data[at + 3]
    if (alpha > 0 && alpha < 255) for (let channel = at; channel < at + 3; channel++) data[channel] *= 255 / alpha
  }
  return { width, height, data }
}

/** Most windows draw the same in every frame, which then needs no new texture. */
export function looksAlike(one: Bitmap | undefined, other: Bitmap | undefined) {
  if (!one || !other) return one === other
  if (one.width !== other.width || one.height !== other.height) return false
  const [pixels, others] = [one, other].map(({ data }) => new Uint32Array(data.buffer))
  return pixels.every((pixel, at) => pixel === others[at])
}
