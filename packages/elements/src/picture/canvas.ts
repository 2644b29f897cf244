import type { Shape } from '../field/shape'
import { blueOf, greenOf, pack, redOf } from './color'

export type Canvas = ReturnType<typeof createCanvas>

const mixed = (value: number, old: number, alpha: number) => ((alpha * value + (255 - alpha) * old) / 255) | 0
const added = (value: number, old: number, alpha: number) => Math.min(255, old + (((alpha * value) / 255) | 0))

/** The pixels of a picture, with premultiplied alpha. What falls off the edge is skipped. */
export function createCanvas({ width, height }: Shape) {
  const words = new Int32Array(width * height)
  const holds = (x: number, y: number) => x >= 0 && y >= 0 && x < width && y < height

  function blend(x: number, y: number, color: number, alpha: number) {
    if (!holds(x, y)) return
    const old = words[y * width + x]
    const red = mixed(redOf(color), redOf(old), alpha)
    const green = mixed(greenOf(color), greenOf(old), alpha)
    const blue = mixed(blueOf(color), blueOf(old), alpha)
    words[y * width + x] = pack(red, green, blue) | (mixed(255, old >>> 24, alpha) << 24)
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

  return { words, blend, add }
}
