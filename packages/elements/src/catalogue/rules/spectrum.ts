import type { Look, Simulation } from '../../index'

/** Light is a set of 30 bits, from the bluest (bit 0) to the reddest. */
export const WHITE = 0x3fffffff

const BAND = 0xfff

/** A narrow band of light, from the bluest at 0 to the reddest at 25. */
export const bandAt = (place: number) => 0x1f << Math.min(Math.max(Math.trunc(place), 0), 25)

function countBits(bits: number) {
  let count = 0
  for (let left = bits; left !== 0; left &= left - 1) count++
  return count
}

/** As 0xRRGGBB. */
export function colourOfSpectrum(spectrum: number) {
  const red = countBits((spectrum >> 18) & BAND)
  const green = countBits((spectrum >> 9) & BAND)
  const blue = countBits(spectrum & BAND)
  const scale = Math.trunc(624 / (red + green + blue + 1))
  return (Math.min(red * scale, 255) << 16) | (Math.min(green * scale, 255) << 8) | Math.min(blue * scale, 255)
}

export function setSpectrumColour(look: Look, spectrum: number) {
  const red = countBits((spectrum >> 18) & BAND)
  const green = countBits((spectrum >> 9) & BAND)
  const blue = countBits(spectrum & BAND)
  const scale = Math.trunc(624 / (red + green + blue + 1))
  look.red = red * scale
  look.green = green * scale
  look.blue = blue * scale
}

/**
 * Cuts a particle's wide spectrum down to a random run of four or five bits.
 * Returns the sum of the run's two ends, or `undefined` if no light is left.
 */
export function narrowSpectrum({ fields: { ctype }, random }: Simulation, id: number) {
  const spectrum = ctype[id] & WHITE
  if (spectrum === 0) return undefined
  const lowest = 31 - Math.clz32(spectrum & -spectrum)
  const highest = 31 - Math.clz32(spectrum)
  if (highest - lowest < 5) return lowest + highest
  const first = random.between(lowest, highest - 5)
  const width = random.between(4, 5)
  ctype[id] &= ((1 << width) - 1) << first
  return ctype[id] === 0 ? undefined : 2 * first + width - 1
}
