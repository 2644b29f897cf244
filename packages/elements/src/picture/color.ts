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

const LANES = 0xff00ff

/** Mixes two channels at once, each in a lane of 16 bits. The shifts divide exactly by 255. */
function mixLanes(top: number, bottom: number, alpha: number) {
  const sum = (Math.imul(alpha, top & LANES) + Math.imul(255 - alpha, bottom & LANES)) | 0
  return ((sum + ((sum >>> 8) & LANES) + 0x10001) >>> 8) & LANES
}

/** Lays a colour over a premultiplied pixel, with an alpha from 0 to 255. */
export const blend = (color: number, pixel: number, alpha: number) =>
  mixLanes(color, pixel, alpha) | (mixLanes((color | OPAQUE) >> 8, pixel >> 8, alpha) << 8)

/** Multiplies the three channels, and makes the pixel opaque. */
export const scaled = (pixel: number, factor: number) =>
  OPAQUE | pack(toByte(redOf(pixel) * factor), toByte(greenOf(pixel) * factor), toByte(blueOf(pixel) * factor))
