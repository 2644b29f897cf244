import type { Pixels } from './pixels'

/** By the count of steps along the axes from the particle: the alphas that a blur blends with, in turn. */
const BLUR_FIRST = [30, 30, 20, 20]
const BLUR_SECOND = [0, 20, 10, 0]
const BLUR_REACH = 3
const GLOW_REACH = 5
const GLOW_STEPS = 7

/** Blends the four pixels at the sides of one, and the four at its corners. */
export function paintRim({ blend }: Pixels, x: number, y: number, color: number, sides: number, corners: number) {
  for (let dy = -1; dy <= 1; dy++)
    for (let dx = -1; dx <= 1; dx++) if (dx | dy) blend(x + dx, y + dy, color, dx && dy ? corners : sides)
}

export function paintBlob(pixels: Pixels, x: number, y: number, color: number) {
  pixels.blend(x, y, color, 255)
  paintRim(pixels, x, y, color, 223, 112)
}

export function paintGlow({ add }: Pixels, x: number, y: number, color: number, alpha: number) {
  const near = ((96 * alpha) / 255) | 0
  const far = ((5 * alpha) / 255) | 0
  add(x, y, color, ((192 * alpha) / 255) | 0)
  for (let dy = -GLOW_REACH; dy <= GLOW_REACH; dy++) {
    const reach = Math.min(GLOW_REACH, GLOW_STEPS - Math.abs(dy))
    for (let dx = -reach; dx <= reach; dx++) {
      if (dx * dx + dy * dy === 1) add(x + dx, y + dy, color, near)
      if (dx | dy) add(x + dx, y + dy, color, far)
    }
  }
}

export function paintBlur({ blend }: Pixels, x: number, y: number, color: number) {
  for (let dy = -BLUR_REACH; dy <= BLUR_REACH; dy++) {
    const reach = BLUR_REACH - Math.abs(dy)
    for (let dx = -reach; dx <= reach; dx++) {
      const steps = Math.abs(dx) + Math.abs(dy)
      blend(x + dx, y + dy, color, BLUR_FIRST[steps])
      if (BLUR_SECOND[steps] !== 0) blend(x + dx, y + dy, color, BLUR_SECOND[steps])
    }
  }
}
