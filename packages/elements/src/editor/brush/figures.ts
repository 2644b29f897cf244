import type { Vector } from '../../field/vector'
import type { Simulation } from '../../simulation/simulation'
import type { Tool, Use } from '../tools/tool'
import type { Footprint } from './footprint'
import { walkLine } from './walk-line'

export interface Size {
  readonly width: number
  readonly height: number
}

export type Visitor = (x: number, y: number) => void

export const isWithin = ({ width, height }: Size, x: number, y: number, margin = 0) =>
  x >= margin && y >= margin && x < width - margin && y < height - margin

/** Visits the part of a box that is on a grid, from the bottom row up. */
export function visitBox({ width, height }: Size, from: Vector, to: Vector, visit: Visitor) {
  const [left, right] = [Math.max(Math.min(from.x, to.x), 0), Math.min(Math.max(from.x, to.x), width - 1)]
  const [top, bottom] = [Math.max(Math.min(from.y, to.y), 0), Math.min(Math.max(from.y, to.y), height - 1)]
  for (let y = bottom; y >= top; y--) for (let x = left; x <= right; x++) visit(x, y)
}

/** Applies a tool under a footprint that moves along a line. */
export function sweep(sim: Simulation, tool: Tool, footprint: Footprint, from: Vector, to: Vector, use: Use) {
  if (!tool.apply) return
  const center = { ...from }
  const moving = { ...use, center }
  // A filter takes only the top particle, so each dose may find another.
  const accumulates = tool.accumulates || use.filter !== undefined
  let isFirst = true
  walkLine(from, to, footprint.reach === 0, (x, y) => {
    const offsets = isFirst || accumulates ? footprint.whole() : footprint.front(x - center.x, y - center.y)
    isFirst = false
    center.x = x
    center.y = y
    if (!isWithin(sim, x, y, -footprint.reach)) return
    use.beforeStamp?.()
    for (let at = 0; at < offsets.length; at += 2)
      if (isWithin(sim, x + offsets[at], y + offsets[at + 1]))
        tool.apply?.(sim, x + offsets[at], y + offsets[at + 1], moving)
  })
}

/** Visits the places that pass the test and are joined by their sides to the start. All are found before any visit. */
export function flood(size: Size, start: Vector, test: (x: number, y: number) => boolean, visit: Visitor) {
  if (!isWithin(size, start.x, start.y) || !test(start.x, start.y)) return
  const { width, height } = size
  const [UNSEEN, OUTSIDE, INSIDE] = [0, 1, 2]
  const marks = new Uint8Array(width * height)
  const pending: number[] = []

  function reach(x: number, y: number) {
    if (!isWithin(size, x, y) || marks[y * width + x] !== UNSEEN) return
    marks[y * width + x] = test(x, y) ? INSIDE : OUTSIDE
    if (marks[y * width + x] === INSIDE) pending.push(y * width + x)
  }

  reach(start.x, start.y)
  for (let at = pending.pop(); at !== undefined; at = pending.pop()) {
    const x = at % width
    const y = (at - x) / width
    reach(x - 1, y)
    reach(x + 1, y)
    reach(x, y - 1)
    reach(x, y + 1)
  }
  visitBox(size, { x: 0, y: 0 }, { x: width, y: height }, (x, y) => marks[y * width + x] === INSIDE && visit(x, y))
}
