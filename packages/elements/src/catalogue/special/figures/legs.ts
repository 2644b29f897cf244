import type { Simulation, Vector } from '../../../index'
import { isOnField } from '../../rules/beams'
import type { Body, Joint, Leg } from './body'

const { fround } = Math

/** The square of the time step. */
const INERTIA = 0.81
const SHIN_SQUARED = 25
const THIGH_SQUARED = 36
const NARROWEST_STANCE = 4
const SPREAD = 0.2

/** Whether a point lies in a pixel that the figure cannot enter. Off the field, nothing holds it up. */
export function isGround(sim: Simulation, id: number, x: number, y: number) {
  const column = Math.trunc(x)
  const row = Math.trunc(y)
  return isOnField(sim, column, row) && sim.passageAt(column, row, sim.fields.type[id]) === 'blocked'
}

export const isGrounded = (sim: Simulation, id: number, { foot }: Leg) => isGround(sim, id, foot.x, foot.y)

export const squaredDistance = (joint: Joint, x: number, y: number) => (joint.x - x) ** 2 + (joint.y - y) ** 2

export function push(joint: Joint, x: number, y: number) {
  joint.pushX += x
  joint.pushY += y
}

export function setPush(joint: Joint, x: number, y: number) {
  joint.pushX = x
  joint.pushY = y
}

// Positions are kept to 32 bits like the head's, so that a foot that should be on a whole pixel is not a hair short.
function shift(joint: Joint, x: number, y: number) {
  joint.x = fround(joint.x + x)
  joint.y = fround(joint.y + y)
}

function coast(joint: Joint) {
  const { x, y } = joint
  shift(joint, x - joint.lastX + INERTIA * joint.pushX, y - joint.lastY + INERTIA * joint.pushY)
  joint.lastX = x
  joint.lastY = y
  setPush(joint, 0, 0)
}

/** Both joints keep their motion, and the foot falls. */
export function swing({ knee, foot }: Leg, pull: Vector) {
  push(foot, pull.x, pull.y)
  coast(knee)
  coast(foot)
}

function tightenShin({ knee, foot }: Leg) {
  const slack = SHIN_SQUARED / (squaredDistance(knee, foot.x, foot.y) + SHIN_SQUARED) - 0.5
  shift(foot, slack * (foot.x - knee.x), slack * (foot.y - knee.y))
  shift(knee, slack * (knee.x - foot.x), slack * (knee.y - foot.y))
}

function tightenThigh({ fields: { x, y, vx, vy } }: Simulation, id: number, { knee }: Leg) {
  const slack = THIGH_SQUARED / (squaredDistance(knee, x[id], y[id]) + THIGH_SQUARED) - 0.5
  const dx = slack * (knee.x - x[id])
  const dy = slack * (knee.y - y[id])
  vx[id] -= dx
  vy[id] -= dy
  shift(knee, dx, dy)
}

function stepBack({ foot }: Leg) {
  foot.x = foot.lastX
  foot.y = foot.lastY
}

function keepApart(left: Joint, right: Joint, pull: Vector) {
  const strength = Math.sqrt(pull.x * pull.x + pull.y * pull.y)
  if (strength === 0 || squaredDistance(left, right.x, right.y) >= NARROWEST_STANCE ** 2) return
  const x = (SPREAD * pull.y) / strength
  const y = (-SPREAD * pull.x) / strength
  push(left, x, y)
  push(right, -x, -y)
}

/** Draws the bones back to their lengths, and keeps the feet out of the ground and the legs apart. */
export function holdTogether(sim: Simulation, id: number, { left, right }: Body, pull: Vector) {
  tightenShin(left)
  tightenShin(right)
  tightenThigh(sim, id, left)
  tightenThigh(sim, id, right)
  if (isGrounded(sim, id, left)) stepBack(left)
  if (isGrounded(sim, id, right)) stepBack(right)
  keepApart(left.foot, right.foot, pull)
  keepApart(left.knee, right.knee, pull)
}

/** For a figure that comes in at the other side of the field. */
export function carryLegs({ left, right }: Body, dx: number, dy: number, damping: number) {
  for (const joint of [left.knee, left.foot, right.knee, right.foot]) {
    shift(joint, dx, dy)
    joint.lastX = fround(joint.lastX + dx)
    joint.lastY = fround(joint.lastY + dy)
    setPush(joint, damping * joint.pushX, damping * joint.pushY)
  }
}
