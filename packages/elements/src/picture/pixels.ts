import { blend, blueOf, greenOf, pack, redOf } from './color'

export type Pixels = ReturnType<typeof createPixels>

const added = (value: number, old: number, alpha: number) => Math.min(255, old + (((alpha * value) / 255) | 0))

/** The pixels of a picture, with premultiplied alpha. What falls off the edge is skipped. */
export function createPixels(width: number, height: number) {
  const words = new Int32Array(width * height)
  const holds = (x: number, y: number) => x >= 0 && y >= 0 && x < width && y < height

  function blendAt(x: number, y: number, color: number, alpha: number) {
    if (holds(x, y)) words[y * width + x] = blend(color, words[y * width + x], alpha)
  }

  /** Light hides nothing, so it leaves the alpha alone. */
  function add(x: number, y: number, color: number, alpha: number) {
    if (!holds(x, y)) return
    const old = words[y * width + x]
    const red = added(redOf(color), redOf(old), alpha)
    const green = added(greenOf(color), greenOf(old), alpha)
    const blue = added(blueOf(color), blueOf(old), alpha)
    words[y * width + x] = pack(red, green, blue) | ((old >>> 24) << 24)
  }

  return { width, height, words, blend: blendAt, add }
}
