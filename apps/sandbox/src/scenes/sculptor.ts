import { createRandom } from '@siltkit/core'
import type { ParticleChanges, Simulation } from '@siltkit/elements'
import { clamp } from '../app/clamp'
import { RIM } from '../field/rim'

/** An element, and the colour 0xRRGGBB that decorates it. `cover` is how much of its own colour that hides. */
export interface Material {
  readonly element: string
  readonly color?: number
  readonly cover?: number
  /** The element that a cloner makes, or that a void swallows. */
  readonly carrying?: string
  readonly fields?: ParticleChanges
}

export type Point = readonly [x: number, y: number]

/** The material at a point of a shape, or nothing. */
export type Filling = (x: number, y: number) => Material | undefined

export type Sculptor = ReturnType<typeof createSculptor>

/** Builds scenes in pixels from the bottom left corner, with y upward. What is put first keeps its place. */
export function createSculptor(sim: Simulation) {
  const width = sim.width - 2 * RIM
  const height = sim.height - 2 * RIM
  // With everything as warm as the water, no heat flows and the ground can sleep.
  const temperature = sim.elements.get('WATR', 'starts').temp ?? 0

  function put(x: number, y: number, material: Material | undefined) {
    if (!material || x < 0 || y < 0 || x >= width || y >= height) return
    const { element, color, cover = 0.85, carrying = 0, fields } = material
    const id = sim.create(RIM + x, RIM + height - 1 - y, element)
    if (id === undefined) return
    sim.set(id, 'temp', temperature)
    if (color !== undefined) sim.set(id, 'dcolour', Math.round(255 * cover) * 2 ** 24 + color)
    if (carrying) sim.set(id, 'ctype', carrying)
    if (fields) sim.set(id, fields)
  }

  function box([left, bottom]: Point, [right, top]: Point, filling: Filling) {
    for (let y = Math.round(bottom); y <= top; y++)
      for (let x = Math.round(left); x <= right; x++) put(x, y, filling(x, y))
  }

  function oval([centreX, centreY]: Point, radiusX: number, radiusY: number, filling: Filling) {
    box([centreX - radiusX, centreY - radiusY], [centreX + radiusX, centreY + radiusY], (x, y) =>
      Math.hypot((x - centreX) / radiusX, (y - centreY) / radiusY) < 1 ? filling(x, y) : undefined,
    )
  }

  /** A bar with round ends, whose radius goes from `thick` to `thin`. */
  function limb([fromX, fromY]: Point, [toX, toY]: Point, thick: number, thin: number, filling: Filling) {
    const steps = Math.ceil(Math.hypot(toX - fromX, toY - fromY))
    for (let step = 0; step <= steps; step++) {
      const along = (from: number, to: number) => from + ((to - from) * step) / steps
      oval([along(fromX, toX), along(fromY, toY)], along(thick, thin), along(thick, thin), filling)
    }
  }

  return { width, height, random: createRandom(7), box, oval, limb }
}

/** A smooth line through points, which are in order of x. */
export function curveThrough(points: readonly Point[]) {
  return (x: number) => {
    const next = points.findIndex(([pointX]) => pointX > x)
    if (next <= 0) return points[next === 0 ? 0 : points.length - 1][1]
    const [[fromX, fromY], [toX, toY]] = [points[next - 1], points[next]]
    return fromY + ((toY - fromY) * (1 - Math.cos((Math.PI * (x - fromX)) / (toX - fromX)))) / 2
  }
}

/** The colour that lies at `place`, from 0 to 1, along a list of them. */
export const shade = (colors: readonly number[], place: number) =>
  colors[clamp(Math.floor(place * colors.length), 0, colors.length - 1)]
