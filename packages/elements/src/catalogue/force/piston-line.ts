import type { Simulation } from '../../index'
import { isOnField } from '../rules/beams'
import { isSealed } from '../rules/sealed'
import { Type } from '../type'

/** One move of a piston. Its lines start in the row of the head, `side` pixels to the right of it or below it. */
export interface Stroke {
  /** The head: the first pixel past the arm. */
  readonly x: number
  readonly y: number
  /** One step outward. */
  readonly dx: number
  readonly dy: number
  /** The most particles that one line can move, and the element that it cannot. */
  readonly loadLimit: number
  readonly immovable: number
  distance: number
}

// A product of 0 and a negative number is -0, which `| 0` keeps from turning all this into fractions.
const columnOf = ({ x, dx, dy }: Stroke, side: number, step: number) => (x + side * Math.abs(dy) + step * dx) | 0
const rowOf = ({ y, dx, dy }: Stroke, side: number, step: number) => (y + side * Math.abs(dx) + step * dy) | 0

/** The matter on a line, this many steps outward from the row of the head. */
export const matterOn = (sim: Simulation, stroke: Stroke, side: number, step: number) =>
  sim.matterAt(columnOf(stroke, side, step), rowOf(stroke, side, step))

function moveTo(sim: Simulation, id: number, stroke: Stroke, side: number, step: number) {
  const x = columnOf(stroke, side, step)
  const y = rowOf(stroke, side, step)
  if (sim.fields.x[id] !== x) sim.set(id, 'x', x)
  if (sim.fields.y[id] !== y) sim.set(id, 'y', y)
}

/** The gaps that a line can close up, outward (1) or inward (-1). Inward, only its first particle may be in the way. */
export function roomOn(sim: Simulation, stroke: Stroke, side: number, way: number) {
  const { type } = sim.fields
  const loadLimit = way > 0 ? stroke.loadLimit : Math.min(stroke.loadLimit, 1)
  // A load limit below 0 shortens the stroke itself.
  const most = stroke.distance + Math.min(stroke.loadLimit, 0)
  const dx = (way * stroke.dx) | 0
  const dy = (way * stroke.dy) | 0
  let gaps = 0
  for (let x = columnOf(stroke, side, 0), y = rowOf(stroke, side, 0), load = 0; gaps < most; x += dx, y += dy) {
    if (!isOnField(sim, x, y) || isSealed(sim, x, y)) break
    const other = sim.matterAt(x, y)
    if (other === undefined) gaps++
    else if (type[other] === stroke.immovable || ++load > loadLimit) break
  }
  return gaps
}

/** Pushes a line outward, and closes up its gaps. Returns the room that this made. */
export function push(sim: Simulation, stroke: Stroke, side: number) {
  const room = roomOn(sim, stroke, side, 1)
  let end = 0
  let load = 0
  for (; end - load < room; end++) if (matterOn(sim, stroke, side, end) !== undefined) load++
  for (let step = end - 1; load > 0; step--) {
    const other = matterOn(sim, stroke, side, step)
    if (other !== undefined) moveTo(sim, other, stroke, side, room + --load)
  }
  return room
}

/** Pulls the unbroken row at the start of a line inward. Unless it is sticky, only frames come along. */
export function pull(sim: Simulation, stroke: Stroke, side: number, isSticky: boolean) {
  const { type } = sim.fields
  for (let step = 0; step < stroke.loadLimit; step++) {
    const other = matterOn(sim, stroke, side, step)
    if (other === undefined || type[other] === stroke.immovable || (!isSticky && type[other] !== Type.FRME)) return
    moveTo(sim, other, stroke, side, step - stroke.distance)
  }
}
