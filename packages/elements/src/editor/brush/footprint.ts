import type { Vector } from '../../field/vector'
import type { BrushSettings } from './create-brush'

/** One side of a pixel, in offsets from the middle of the brush's centre pixel. */
export interface Edge {
  readonly from: Vector
  readonly to: Vector
}

const SIDES = [
  { x: 1, y: 0 },
  { x: -1, y: 0 },
  { x: 0, y: 1 },
  { x: 0, y: -1 },
]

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
  let outline: readonly Edge[] | undefined
  const fronts: Int16Array[] = []

  /** What a move of one pixel newly covers. It makes a line cost its area, not its length times the brush's. */
  function front(stepX: number, stepY: number) {
    const direction = 3 * (stepY + 1) + stepX + 1
    fronts[direction] ??= offsetsWhere((dx, dy) => !covers(dx + stepX, dy + stepY))
    return fronts[direction]
  }

  function edgesFacing({ x, y }: Vector) {
    const offsets = front(x, y)
    return Array.from({ length: offsets.length / 2 }, (_, at) => {
      const [dx, dy] = offsets.subarray(2 * at)
      return { from: { x: dx + (x + y) / 2, y: dy + (y - x) / 2 }, to: { x: dx + (x - y) / 2, y: dy + (y + x) / 2 } }
    })
  }

  return {
    covers,
    front,
    reach: Math.max(radiusX, radiusY),
    whole() {
      whole ??= offsetsWhere(() => true)
      return whole
    },
    outline() {
      outline ??= SIDES.flatMap(edgesFacing)
      return outline
    },
  }
}
