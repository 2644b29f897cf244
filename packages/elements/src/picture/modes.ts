import { PixelMode } from './look'

const { flat, blend, add, blur, glow, spark, flare, longFlare } = PixelMode
const { noDecoration, decorateFire, fireAdd, fireBlend, fireSpark } = PixelMode

export const FEEDS_GLOW = fireAdd | fireBlend | fireSpark
export const SHINES = spark | flare | longFlare

/** The modes that a display draws. */
export const PLAIN_DISPLAY = flat | blend | add | SHINES | noDecoration | decorateFire
export const FIRE_DISPLAY = PLAIN_DISPLAY | FEEDS_GLOW

/** Swaps each mode that a display lacks for its stand-in, which may need a stand-in too. */
export function fitMode(wanted: number, display: number) {
  if ((wanted & ~display) === 0) return wanted
  let mode = wanted
  if (mode & ~display & fireAdd) mode |= glow
  if (mode & ~display & fireBlend) mode |= blur
  if (mode & ~display & blur) mode |= flat
  if (mode & ~display & glow) mode |= blend
  return mode & display
}
