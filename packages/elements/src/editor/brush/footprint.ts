import type { BrushSettings } from './create-brush'

export type Footprint = ReturnType<typeof createFootprint>

/** The pixels under a brush, as flat lists of dx, dy. They go from the bottom row up, which fixes the order of turns. */
export function createFootprint({ shape, radiusX, radiusY }: BrushSettings) {
  const covers = (dx: number, dy: number) =>
    Math.abs(dx) <= radiusX && Math.abs(dy) <= radiusY && shape(dx, dy, radiusX, radiusY)

  function offsetsWhere(test: (dx: number, dy: number) => boolean) {
    const offsets: number[] = []
    for (let dy = radiusY; dy >= -radiusY; dy--)
      for (let dx = -radiusX; dx <= radiusX; dx++) if (covers(dx, dy) && test(dx, dy)) offsets.push(dx, dy)
    return Int16Array.from(offsets)
  }

  let whole: Int16Array | undefined
  const fronts: Int16Array[] = []

  return {
    covers,
    reach: Math.max(radiusX, radiusY),
    whole() {
      whole ??= offsetsWhere(() => true)
      return whole
    },
    /** What a move of one pixel newly covers. It makes a line cost its area, not its length times the brush's. */
    front(stepX: number, stepY: number) {
      const direction = 3 * (stepY + 1) + stepX + 1
      fronts[direction] ??= offsetsWhere((dx, dy) => !covers(dx + stepX, dy + stepY))
      return fronts[direction]
    },
  }
}
