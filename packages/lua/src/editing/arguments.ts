import type { Vector } from '@siltkit/elements'
import {
  BRUSH_SHAPES,
  type Brush,
  createBrush,
  ellipse,
  plainEllipse,
  rectangle,
  triangle,
} from '@siltkit/elements/editor'
import type { Host } from '../host/host'
import { clamp } from '../simulation/fields'
import type { Args } from '../vm/args'
import type { Native } from '../vm/values'

const FURTHEST = 1e6
const LARGEST_RADIUS = 1000

export const fitRadius = (radius: number) => clamp(radius, 0, LARGEST_RADIUS)

/** A brush that is not one of the three counts as a circle. */
export const brushIdOf = ({ shape }: Brush) => (shape === rectangle ? 1 : shape === triangle ? 2 : 0)

export const pointAt = (args: Args, position: number): Vector => ({
  x: clamp(args.integer(position, -1), -FURTHEST, FURTHEST),
  y: clamp(args.integer(position + 1, -1), -FURTHEST, FURTHEST),
})

export type Arguments = ReturnType<typeof createArguments>

/** What the drawing functions have in common. */
export function createArguments({ sim, editor, vm, define }: Host) {
  let latest = createBrush(sim)

  /** A brush is never changed, because a mod's tool may draw from inside another figure. */
  function brushOf(id: number, givenX: number, givenY: number): Brush {
    if (!BRUSH_SHAPES[id]) throw new RangeError(`Invalid brush id '${id}'`)
    const shape = [editor.settings.perfectCircle ? ellipse : plainEllipse, rectangle, triangle][id]
    const [radiusX, radiusY] = [fitRadius(givenX), fitRadius(givenY)]
    if (latest.shape !== shape || latest.radiusX !== radiusX || latest.radiusY !== radiusY)
      latest = createBrush(sim, { shape, radiusX, radiusY })
    return latest
  }

  /** One point or two, from the first arguments, which must be on the field. */
  function pointsOnField(args: Args, count: 1 | 2) {
    const points = [1, 3].slice(0, count).map((position) => pointAt(args, position))
    if (points.some(({ x, y }) => x < 0 || y < 0 || x >= sim.width || y >= sim.height))
      throw new RangeError(`coordinates out of range ${points.map(({ x, y }) => `(${x},${y})`).join(',')}`)
    return points
  }

  /** The watchdog counts a native as one instruction, and each of these can take as long as a frame. */
  function defineSlow(table: string, natives: Readonly<Record<string, Native>>) {
    for (const [name, native] of Object.entries(natives))
      define(table, {
        [name]: (args: Args) => {
          vm.checkTime()
          return native(args)
        },
      })
  }

  return {
    brushOf,
    /** From the radii at one position and the shape at another. */
    brushAt: (args: Args, radii: number, shape: number) =>
      brushOf(args.integer(shape, 0), args.integer(radii, 5), args.integer(radii + 1, 5)),
    /** For boxes and fills. */
    onePixel: createBrush(sim, { radiusX: 0, radiusY: 0 }) as Brush,
    pointsOnField,
    defineSlow,
    /** The options of a line that the watchdog can stop. */
    watched: { beforeStamp: vm.checkTime },
  }
}
