import type { Random } from '@siltkit/core'

/** A `dcolour` that speckles a grain. Its shade drifts with time, so a poured pile has strata. */
export function speckle(color: number, frame: number, random: Random) {
  const shade = Math.trunc(1.3 * Math.trunc(20 * Math.sin(((frame % 360) * Math.PI) / 180)))
  const channel = (shift: number) => {
    const value = ((color >> shift) & 255) + shade + random.between(-20, 20) + random.between(-15, 15)
    return Math.min(Math.max(value, 0), 255) << shift
  }
  return channel(16) | channel(8) | channel(0) | (random.between(0, 149) << 24)
}
