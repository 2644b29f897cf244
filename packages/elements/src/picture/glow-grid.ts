import type { Shape } from '../field/shape'
import { blueOf, greenOf, OPAQUE, pack, redOf, scaled } from './color'
import { PixelMode } from './look'

export type GlowGrid = ReturnType<typeof createGlowGrid>

const RED_AND_BLUE = 0xff00ff
const GREEN = 0xff00
const LOSS = 4

const blended = (fire: number, old: number, weight: number) =>
  pack(
    (weight * redOf(fire) + (255 - weight) * redOf(old)) >> 8,
    (weight * greenOf(fire) + (255 - weight) * greenOf(old)) >> 8,
    (weight * blueOf(fire) + (255 - weight) * blueOf(old)) >> 8,
  )

const added = (fire: number, old: number, weight: number) =>
  pack(
    Math.min(255, redOf(old) + ((weight * redOf(fire)) >> 8)),
    Math.min(255, greenOf(old) + ((weight * greenOf(fire)) >> 8)),
    Math.min(255, blueOf(old) + ((weight * blueOf(fire)) >> 8)),
  )

const faded = (sum: number) => Math.max(0, (sum >> 4) - LOSS)

/** The soft light of fire and gas: one colour for each cell, which spreads and fades from picture to picture. */
export function createGlowGrid({ columns, rows }: Shape) {
  // A dark ring round the grid gives every cell eight neighbours.
  const stride = columns + 2
  const light = new Int32Array(stride * (rows + 2))
  const shown = new Int32Array(columns * rows).fill(OPAQUE)

  const placeOf = (x: number, y: number) => ((y >> 2) + 1) * stride + (x >> 2) + 1

  /** Feeds the cell of a pixel. Each flag of the mode works on what the one before it left. */
  function feed(x: number, y: number, mode: number, fireColor: number, fireAlpha: number) {
    const at = placeOf(x, y)
    let fire = fireColor
    let weight = fireAlpha
    if (mode & PixelMode.fireBlend) {
      weight >>= 1
      light[at] = blended(fire, light[at], weight)
    }
    if (mode & PixelMode.fireAdd) {
      weight >>= 3
      fire = added(fire, light[at], weight)
      light[at] = fire
    }
    if (mode & PixelMode.fireSpark) light[at] = blended(fire, light[at], weight >> 2)
  }

  function fill(x: number, y: number, color: number) {
    light[placeOf(x, y)] = blended(color, 0, 255)
  }

  const anyOfThree = (at: number) => light[at - 1] | light[at] | light[at + 1]
  const sumOfThree = (at: number, mask: number) => (light[at - 1] & mask) + (light[at] & mask) + (light[at + 1] & mask)

  /** The cell eight times and each neighbour once. Red and blue are far enough apart to share one sum. */
  const weighed = (at: number, mask: number) =>
    7 * (light[at] & mask) + sumOfThree(at - stride, mask) + sumOfThree(at, mask) + sumOfThree(at + stride, mask)

  function fade(at: number) {
    const redAndBlue = weighed(at, RED_AND_BLUE)
    light[at] = pack(faded(redAndBlue & 0xffff), faded(weighed(at, GREEN) >> 8), faded(redAndBlue >> 16))
  }

  /** Copies the light to `shown`, and fades it for the next picture. */
  function show(strength: number) {
    for (let row = 0; row < rows; row++)
      for (let column = 0, at = (row + 1) * stride + 1; column < columns; column++, at++) {
        shown[row * columns + column] = strength === 1 ? light[at] | OPAQUE : scaled(light[at], strength)
        if ((anyOfThree(at - stride) | anyOfThree(at) | anyOfThree(at + stride)) !== 0) fade(at)
      }
  }

  function clear() {
    light.fill(0)
    shown.fill(OPAQUE)
  }

  return { shown, feed, fill, show, clear }
}
