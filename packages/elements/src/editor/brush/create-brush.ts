import { aFunction, aNumber, aNumberIn, anObject, aWholeNumberIn, expectKeys, expectValue } from '../../checks'
import type { Vector } from '../../field/vector'
import type { Simulation } from '../../simulation/simulation'
import type { DrawingMode, Tool, UseOptions } from '../tools/tool'
import { sweep, visitBox } from './figures'
import { createFootprint, type Edge } from './footprint'
import { type BrushShape, ellipse } from './shapes'

/** A brush starts as an `ellipse` with both radii 4. */
export interface BrushSettings {
  readonly shape: BrushShape
  /** Whole numbers from 0, which is one pixel, to 1000. */
  readonly radiusX: number
  readonly radiusY: number
}

/** Applies tools to a simulation. Points are rounded to a pixel, and what falls off the field is skipped. */
export interface Brush extends BrushSettings {
  /** Whether it covers this offset from its centre. */
  covers(dx: number, dy: number): boolean
  /** The sides of its pixels that face outwards. It is the same list until the brush changes. */
  outline(): readonly Edge[]
  stamp(tool: Tool, at: Vector, options?: UseOptions): void
  /** Sweeps the brush from one point to the other, with no gaps. */
  line(tool: Tool, from: Vector, to: Vector, options?: UseOptions): void
  /** A filled rectangle, both corners included. */
  box(tool: Tool, from: Vector, to: Vector, options?: UseOptions): void
  /** Floods from a point, if the tool can. */
  fill(tool: Tool, at: Vector, options?: UseOptions): void
}

/** A brush whose shape and size can be changed. */
export interface AdjustableBrush extends Brush {
  /** Makes all the changes, or none if one of them is refused. */
  set(changes: Partial<BrushSettings>): void
}

export const aRadius = aWholeNumberIn(0, 1000)
const SETTINGS = { shape: aFunction, radiusX: aRadius, radiusY: aRadius }
const aCoordinate = aNumberIn(-1e6, 1e6)

export function pixelAt(point: Vector) {
  expectValue("A point's x", point?.x, aCoordinate)
  expectValue("A point's y", point.y, aCoordinate)
  return { x: Math.round(point.x), y: Math.round(point.y) }
}

/** A brush for one simulation. */
export function createBrush(sim: Simulation, settings: Partial<BrushSettings> = {}): AdjustableBrush {
  let current: BrushSettings = { shape: ellipse, radiusX: 4, radiusY: 4 }
  let footprint = createFootprint(current)

  function set(changes: Partial<BrushSettings>) {
    expectValue("A brush's settings", changes, anObject)
    const given = Object.fromEntries(Object.entries(changes).filter(([, value]) => value !== undefined))
    expectKeys("The brush's ", given, SETTINGS)
    if (Object.entries(given).every(([key, value]) => current[key as keyof BrushSettings] === value)) return
    current = { ...current, ...given }
    footprint = createFootprint(current)
  }

  function useOf(tool: Tool, mode: DrawingMode, center: Vector, options: UseOptions = {}) {
    const { strength = 1 } = options
    expectValue('A tool', tool, anObject)
    expectValue("A tool's strength", strength, aNumber)
    return { ...options, brush, mode, strength, center: pixelAt(center) }
  }

  const brush: AdjustableBrush = {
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
    outline: () => footprint.outline(),
    stamp(tool, at, options) {
      const use = useOf(tool, 'freehand', at, options)
      if (tool.stamp) tool.stamp(sim, pixelAt(at), use)
      else sweep(sim, tool, footprint, pixelAt(at), pixelAt(at), use)
    },
    line(tool, from, to, options) {
      const use = useOf(tool, options?.freehand ? 'freehand' : 'line', from, options)
      if (tool.line) tool.line(sim, pixelAt(from), pixelAt(to), use)
      else sweep(sim, tool, footprint, pixelAt(from), pixelAt(to), use)
    },
    box(tool, from, to, options) {
      const [a, b] = [pixelAt(from), pixelAt(to)]
      const use = useOf(tool, 'box', { x: (a.x + b.x) >> 1, y: (a.y + b.y) >> 1 }, options)
      if (tool.box) tool.box(sim, a, b, use)
      else visitBox(sim, a, b, (x, y) => tool.apply?.(sim, x, y, use))
    },
    fill(tool, at, options) {
      const use = useOf(tool, 'fill', at, options)
      tool.fill?.(sim, pixelAt(at), use)
    },
  }
  set(settings)
  return brush
}
