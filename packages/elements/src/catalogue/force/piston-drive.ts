import type { Simulation } from '../../index'
import { isOnField } from '../rules/beams'
import { Type } from '../type'
import type { Stroke } from './piston-line'
import { pullIn, pushOut } from './piston-stroke'

const USUAL_LOAD_LIMIT = 31
const USUAL_ARM_LIMIT = 255
const NO_SHARE_FROM = Math.fround(268.15)
/** An arm is darker than its body by this much. */
export const ARM_SHADE = 60

/** The bits of `tmp3`. Each calls off a stroke that would have been cut short. */
const Refuses = { blockedPush: 1, shortPush: 2, blockedPull: 4, shortPull: 8 } as const

const shareOf = ({ fields }: Simulation, id: number) => Math.floor(Math.fround((fields.temp[id] - NO_SHARE_FROM) / 10))

function pistonAt(sim: Simulation, x: number, y: number) {
  const other = sim.matterAt(x, y)
  return other !== undefined && sim.fields.type[other] === Type.PSTN ? other : undefined
}

function shaded(decoration: number) {
  let colour = decoration & 0xff000000
  for (let shift = 0; shift < 24; shift += 8) colour |= Math.max(((decoration >> shift) & 255) - ARM_SHADE, 0) << shift
  return colour
}

function extend(sim: Simulation, id: number, stroke: Stroke, armLength: number) {
  const { life, tmp2, tmp3, dcolour } = sim.fields
  const armLeft = (tmp2[id] || USUAL_ARM_LIMIT) - armLength
  if (stroke.distance > armLeft && tmp3[id] & Refuses.shortPush) return false
  stroke.distance = Math.min(stroke.distance, armLeft)
  if (stroke.distance <= 0) return false
  const gained = pushOut(sim, stroke, (tmp3[id] & Refuses.blockedPush) !== 0)
  for (let step = 0; step < gained; step++) {
    const arm = sim.create(stroke.x + step * stroke.dx, stroke.y + step * stroke.dy, Type.PSTN, 'force')
    if (arm === undefined) continue
    life[arm] = 1
    if (dcolour[id] !== 0) dcolour[arm] = shaded(dcolour[id])
  }
  return gained > 0
}

function retract(sim: Simulation, id: number, stroke: Stroke, armLength: number) {
  const { tmp3 } = sim.fields
  if (stroke.distance > armLength && tmp3[id] & Refuses.shortPull) return false
  stroke.distance = Math.min(stroke.distance, armLength)
  if (stroke.distance <= 0) return false
  pullIn(sim, stroke, (tmp3[id] & Refuses.blockedPull) !== 0)
  return true
}

/** Works the piston whose body goes on from this particle in one direction. Returns whether it moved. */
export function drive(sim: Simulation, id: number, dx: number, dy: number, isExtending: boolean) {
  const { life, ctype, tmp } = sim.fields
  let x = Math.round(sim.fields.x[id]) | 0
  let y = Math.round(sim.fields.y[id]) | 0
  const next = pistonAt(sim, x + dx, y + dy)
  if (next === undefined || life[next] !== 0) return false

  let distance = -1
  let armLength = 0
  for (let part = pistonAt(sim, x, y) ?? id; ; ) {
    if (life[part] !== 0) armLength++
    else if (armLength > 0) break
    else distance += shareOf(sim, part)
    x += dx
    y += dy
    const following = pistonAt(sim, x, y)
    if (following === undefined) break
    part = following
  }
  if (!isOnField(sim, x, y)) return false

  const stroke = { x, y, dx, dy, distance, loadLimit: tmp[id] || USUAL_LOAD_LIMIT, immovable: ctype[id] }
  return isExtending ? extend(sim, id, stroke, armLength) : retract(sim, id, stroke, armLength)
}
