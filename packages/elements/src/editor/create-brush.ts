import { aFunction, aNumberIn, anObject, aWholeNumberIn, check, expectKeys, expectValue, isRecord } from '../checks'
import type { Vector } from '../field/gravity'
import type { Simulation } from '../simulation/simulation'
import { createFootprint } from './footprint'
import { type BrushShape, ellipse } from './shapes'
import type { Tool } from './tools'
import { walkLine } from './walk-line'

/** A brush starts as an `ellipse` with both radii 4. */
export interface BrushSettings {
  readonly shape: BrushShape
  /** Whole numbers from 0, which is one pixel, to 200. */
  readonly radiusX: number
  readonly radiusY: number
}

/** Applies tools to a simulation. Points are rounded to a pixel, and what falls off the field is skipped. */
export interface Brush extends BrushSettings {
  /** Makes all the changes, or none if one of them is refused. */
  set(changes: Partial<BrushSettings>): void
  /** Whether it covers this offset from its centre. */
  covers(dx: number, dy: number): boolean
  stamp(tool: Tool, at: Vector): void
  /** Sweeps the brush from one point to the other, with no gaps. A pixel is not done again while it stays covered. */
  line(tool: Tool, from: Vector, to: Vector): void
}

const aRadius = aWholeNumberIn(0, 200)
const SETTINGS = { shape: aFunction, radiusX: aRadius, radiusY: aRadius }
const aCoordinate = aNumberIn(-1e6, 1e6)
const aTool = check('an object with an apply function', (value) => isRecord(value) && aFunction.test(value.apply))

function pixelAt(point: Vector) {
  expectValue("A point's x", point?.x, aCoordinate)
  expectValue("A point's y", point.y, aCoordinate)
  return { x: Math.round(point.x), y: Math.round(point.y) }
}

/** A brush for one simulation. */
export function createBrush(sim: Simulation, settings: Partial<BrushSettings> = {}): Brush {
  let current: BrushSettings = { shape: ellipse, radiusX: 4, radiusY: 4 }
  let footprint = createFootprint(current.shape, current.radiusX, current.radiusY)

  function set(changes: Partial<BrushSettings>) {
    expectValue("A brush's settings", changes, anObject)
    const given = Object.fromEntries(Object.entries(changes).filter(([, value]) => value !== undefined))
    expectKeys("The brush's ", given, SETTINGS)
    const next = { ...current, ...given }
    footprint = createFootprint(next.shape, next.radiusX, next.radiusY)
    current = next
  }

  const isNearField = (x: number, y: number, marginX: number, marginY: number) =>
    x >= -marginX && y >= -marginY && x < sim.width + marginX && y < sim.height + marginY

  function applyAt(tool: Tool, centreX: number, centreY: number, offsets: Int16Array) {
    if (!isNearField(centreX, centreY, current.radiusX, current.radiusY)) return
    for (let at = 0; at < offsets.length; at += 2) {
      const x = centreX + offsets[at]
      const y = centreY + offsets[at + 1]
      if (isNearField(x, y, 0, 0)) tool.apply(sim, x, y)
    }
  }

  function line(tool: Tool, from: Vector, to: Vector) {
    expectValue('A tool', tool, aTool)
    let last: Vector | undefined
    walkLine(pixelAt(from), pixelAt(to), current.radiusX + current.radiusY === 0, (x, y) => {
      applyAt(tool, x, y, last ? footprint.front(x - last.x, y - last.y) : footprint.whole)
      last = { x, y }
    })
  }

  set(settings)
  return {
    get shape() {
      return current.shape
    },
    get radiusX() {
      return current.radiusX
    },
    get radiusY() {
      return current.radiusY
    },
    set,
    covers: (dx, dy) => footprint.covers(dx, dy),
    stamp: (tool, at) => line(tool, at, at),
    line,
  }
}
