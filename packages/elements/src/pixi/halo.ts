import type { Bitmap } from '../picture/canvas'

/** Cells of glow to one pixel of the halo, each way. */
const SHRINK = 2
/** How much of the light carries on to the next pixel. */
const CARRY = 0.76
const ROUNDS = 2

/** Smears one channel of a line both ways, which leaves the long soft tail of light in air. */
function smear(light: Float32Array, first: number, step: number, count: number) {
  const last = first + (count - 1) * step
  let carried = 0
  for (let at = first; at <= last; at += step) light[at] = carried = carried * CARRY + light[at] * (1 - CARRY)
  carried = 0
  for (let at = last; at >= first; at -= step) light[at] = carried = carried * CARRY + light[at] * (1 - CARRY)
}

/** The far reach of the glow, in a tiny bitmap. It holds square roots, so that faint light shows no bands. */
export function createHalo(glow: Bitmap) {
  const width = Math.ceil(glow.width / SHRINK)
  const height = Math.ceil(glow.height / SHRINK)
  const data = new Uint8ClampedArray(4 * width * height)
  const light = new Float32Array(data.length)

  /** Weighs each cell by its own brightness, so that flames light the scene and smoke hardly does. */
  function gather() {
    const cells = glow.data
    let total = 0
    light.fill(0)
    for (let row = 0, from = 0; row < glow.height; row++)
      for (let column = 0; column < glow.width; column++, from += 4) {
        const brightness = Math.max(cells[from], cells[from + 1], cells[from + 2])
        if (brightness === 0) continue
        const to = 4 * (Math.floor(row / SHRINK) * width + Math.floor(column / SHRINK))
        const weight = (brightness / 255) ** 2 / (255 * SHRINK * SHRINK)
        for (let channel = 0; channel < 3; channel++) light[to + channel] += cells[from + channel] * weight
        total += brightness
      }
    return total
  }

  function spread(channel: number) {
    for (let row = 0; row < height; row++) smear(light, 4 * row * width + channel, 4, width)
    for (let column = 0; column < width; column++) smear(light, 4 * column + channel, 4 * width, height)
  }

  function update() {
    if (gather() === 0) {
      data.fill(0)
      return
    }
    for (let round = 0; round < ROUNDS; round++) for (let channel = 0; channel < 3; channel++) spread(channel)
    for (let at = 0; at < data.length; at++) data[at] = 255 * Math.sqrt(light[at])
  }

  return { width, height, data, span: SHRINK, update }
}
