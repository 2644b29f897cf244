// A pixel is one 32-bit word whose bytes in memory are red, green, blue and alpha, on a little-endian machine.

export const OPAQUE = 0xff << 24

export const pack = (red: number, green: number, blue: number) => red | (green << 8) | (blue << 16)

export const redOf = (pixel: number) => pixel & 255
export const greenOf = (pixel: number) => (pixel >> 8) & 255
export const blueOf = (pixel: number) => (pixel >> 16) & 255

/** From 0xRRGGBB. */
export const fromHex = (hex: number) => pack((hex >> 16) & 255, (hex >> 8) & 255, hex & 255)

/** Truncates, and holds to 0–255. What is not a number gives 0. */
export const toByte = (value: number) => (value >= 255 ? 255 : value > 0 ? value | 0 : 0)

/** Lays a particle's `dcolour`, 0xAARRGGBB, over one channel. `shift` picks the decoration's channel. */
export function decorate(channel: number, decoration: number, shift: number) {
  const alpha = decoration >>> 24
  return ((alpha + 1) * ((decoration >>> shift) & 255) + (255 - alpha) * channel) >> 8
}
