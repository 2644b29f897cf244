import type { Simulation } from '../../index'
import { Type } from '../type'
import { matterOn, pull, push, roomOn, type Stroke } from './piston-line'

/** A frame carries this many lines on each side of the head. */
const FRAME_REACH = 14

function isFrameOn(sim: Simulation, stroke: Stroke, side: number) {
  const other = matterOn(sim, stroke, side, 0)
  return other !== undefined && sim.fields.type[other] === Type.FRME
}

function isStickyOn(sim: Simulation, stroke: Stroke, side: number) {
  const frame = matterOn(sim, stroke, side, 0)
  return frame !== undefined && sim.fields.tmp[frame] === 0
}

/** The number of lines that the frame has to the right or below (1), or to the left or above (-1). */
function widthOfWing(sim: Simulation, stroke: Stroke, wing: number) {
  let width = 0
  while (width < FRAME_REACH && isFrameOn(sim, stroke, wing * (width + 1))) width++
  return width
}

/** Shortens the stroke to what every line has room for. Returns whether it had to. */
function fitFrame(sim: Simulation, stroke: Stroke, first: number, last: number, way: number) {
  const wanted = stroke.distance
  for (let side = first; side <= last; side++)
    if (side !== 0 || way > 0) stroke.distance = roomOn(sim, stroke, side, way)
  return stroke.distance < wanted
}

/** Moves all but the middle line of a frame, outward (1) or inward (-1). Returns whether the middle is to follow. */
function moveWings(sim: Simulation, stroke: Stroke, way: number, isAllOrNothing: boolean) {
  const first = -widthOfWing(sim, stroke, -1)
  const last = widthOfWing(sim, stroke, 1)
  if (fitFrame(sim, stroke, first, last, way) && isAllOrNothing) return false
  for (let side = first; side <= last; side++) {
    if (side === 0) continue
    if (way > 0) push(sim, stroke, side)
    else pull(sim, stroke, side, isStickyOn(sim, stroke, side))
  }
  return true
}

/** Clears the way for the arm. Returns the number of pixels gained. */
export function pushOut(sim: Simulation, stroke: Stroke, isAllOrNothing: boolean) {
  if (isFrameOn(sim, stroke, 0) && !moveWings(sim, stroke, 1, isAllOrNothing)) return 0
  return push(sim, stroke, 0)
}

/** Removes the end of the arm, and brings in what clings to it. */
export function pullIn(sim: Simulation, stroke: Stroke, isAllOrNothing: boolean) {
  const hasFrame = isFrameOn(sim, stroke, 0)
  if (hasFrame && !moveWings(sim, stroke, -1, isAllOrNothing)) return
  for (let step = 1; step <= stroke.distance; step++) {
    const arm = matterOn(sim, stroke, 0, -step)
    if (arm !== undefined) sim.kill(arm)
  }
  pull(sim, stroke, 0, !hasFrame || isStickyOn(sim, stroke, 0))
}
