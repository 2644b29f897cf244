import { PixelMode } from './look'

const { flat, blend, add, blob, blur, glow, spark, flare, longFlare, lines } = PixelMode
const { fireAdd, fireBlend, fireSpark } = PixelMode

export const FEEDS_GLOW = fireAdd | fireBlend | fireSpark
export const SHINES = spark | flare | longFlare
export const SPREADS = blob | glow | blur

// Powder Toy keeps four bits for the options of decoration, and the top byte for effects.
const ALWAYS = 0xf000 | PixelMode.figure
const EFFECTS = 0xff << 24
const MIXES = ALWAYS | add | blend

/** Sets of pixel modes that a display draws together. Join them with `|`. */
export const PixelModeGroup = {
  flat: ALWAYS | flat,
  basic: MIXES | flat | lines,
  /** Crosses of light, orbits and lines. */
  effects: ALWAYS | SHINES | EFFECTS,
  fire: MIXES | fireAdd | fireBlend,
  /** The glow of electricity. */
  sparks: MIXES | fireSpark,
  glow: MIXES | glow,
  blur: MIXES | blur,
  blob: MIXES | blob,
} as const

/** Swaps each mode that a display lacks for its stand-in, which may need a stand-in too. */
export function fitMode(wanted: number, drawn: number) {
  let mode = wanted | (drawn & blob)
  if ((mode & ~drawn) === 0) return mode
  if (mode & ~drawn & fireAdd) mode |= glow
  if (mode & ~drawn & fireBlend) mode |= blur
  if (mode & ~drawn & blur) mode |= flat
  if (mode & ~drawn & glow) mode |= blend
  return mode & drawn
}

/** Light would falsify a colour that stands for a number, so it gives way to blur. */
export const withoutLight = (mode: number) => (mode & (FEEDS_GLOW | glow) ? (mode & ~(FEEDS_GLOW | glow)) | blur : mode)

/** The nearest mode that shows a colour as it is. */
export function flatten(mode: number) {
  if (mode & (FEEDS_GLOW | glow)) return withoutLight(mode)
  if ((mode & (blend | add)) === (blend | add)) return (mode & ~(blend | add)) | flat
  return mode || flat
}
