import type { Random } from '@siltkit/core'
import { toByte } from './color'
import type { Pixels } from './pixels'

export type Shine = ReturnType<typeof createShine>

/** Arms past this many steps in one picture are left out, so that a field of flares cannot stall the drawing. */
const STEPS_PER_PICTURE = 1_000_000
const FAINTEST = 0.5
const SPARK_FALLOFF = 1.5

/** The flickering crosses of light round sparks and flares. */
export function createShine({ add, blend }: Pixels, random: Random) {
  let stepsLeft = 0

  const flicker = () => random.between(0, 19)

  function arms(x: number, y: number, color: number, brightness: number, from: number, falloff: number) {
    for (let left = brightness, reach = from; left > FAINTEST && stepsLeft > 0; left /= falloff, reach++) {
      const alpha = Math.min(left, 255 * 255) | 0
      add(x - reach, y, color, alpha)
      add(x + reach, y, color, alpha)
      add(x, y - reach, color, alpha)
      add(x, y + reach, color, alpha)
      stepsLeft--
    }
  }

  return {
    beginPicture() {
      stepsLeft = STEPS_PER_PICTURE
    },

    spark(x: number, y: number, color: number, life: number) {
      arms(x, y, color, 4 * life + flicker(), 0, SPARK_FALLOFF)
    },

    flare(x: number, y: number, color: number, speed: number, falloff: number) {
      const brightness = flicker() + 17 * speed
      // The centre is four times as bright as the corners, and the sides twice.
      for (let dy = -1; dy <= 1; dy++)
        for (let dx = -1; dx <= 1; dx++) blend(x + dx, y + dy, color, toByte(brightness * (4 >> (dx * dx + dy * dy))))
      arms(x, y, color, Math.min(brightness, 255), 1, falloff)
    },
  }
}
