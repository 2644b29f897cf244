import type { Simulation, Vector } from '../../../index'
import { slowDown } from '../../rules/motion'
import { Type } from '../../type'
import { type Body, Command, type Joint, WALKING } from './body'
import { isGrounded, push, setPush, squaredDistance } from './legs'

const FAINTEST = 0.001
const JUMP_SPEED = 4
const STRIDE = 3

/** What boots add to the head's velocity, and to each foot's acceleration. */
const GLIDE = { head: 0.35, feet: 0.15 } as const
const LIFT = { head: 0.3, feet: 0.45 } as const

/** The gravity on a figure, and the way that it takes for down. */
export interface Stance {
  readonly pull: Vector
  readonly down: Vector
  readonly isWeightless: boolean
}

const isFaint = (x: number, y: number) => Math.abs(x) < FAINTEST && Math.abs(y) < FAINTEST

function unit(x: number, y: number): Vector {
  const length = Math.sqrt(x * x + y * y)
  return isFaint(x, y) ? { x: 0, y: 1 } : { x: x / length, y: y / length }
}

function pullOn(sim: Simulation, id: number): Vector {
  const { x, y } = sim.fields
  if (sim.settings.gravityMode !== 'radial') return { ...sim.gravityAt(x[id], y[id], 1, 1) }
  // Towards the centre from where exactly it is, and not from its pixel.
  const dx = x[id] - (sim.width >> 1)
  const dy = y[id] - (sim.height >> 1)
  const scale = 1 / (0.01 - Math.sqrt(dx * dx + dy * dy))
  const newtonian = sim.gravityAt(x[id], y[id], 0, 1)
  return { x: scale * dx + newtonian.x, y: scale * dy + newtonian.y }
}

/** With no gravity, down is behind it. */
export function stanceOf(sim: Simulation, id: number): Stance {
  const { vx, vy } = sim.fields
  const pull = pullOn(sim, id)
  const isWeightless = isFaint(pull.x, pull.y)
  return { pull, isWeightless, down: isWeightless ? unit(-vx[id], -vy[id]) : unit(pull.x, pull.y) }
}

function thrust({ fields }: Simulation, id: number, body: Body, x: number, y: number, by: typeof GLIDE | typeof LIFT) {
  fields.vx[id] += by.head * x
  fields.vy[id] += by.head * y
  push(body.left.foot, by.feet * x, by.feet * y)
  push(body.right.foot, by.feet * x, by.feet * y)
}

function exhaust(sim: Simulation, id: number, foot: Joint, below: number, dvx: number, dvy: number, life: number) {
  const { fields } = sim
  const flame = sim.create(Math.trunc(foot.x), Math.trunc(foot.y) + below, Type.PLSM)
  if (flame === undefined) return
  fields.vx[flame] = fields.vx[id] + dvx
  fields.vy[flame] = fields.vy[id] + dvy
  fields.life[flame] += life
}

/** The leg that is behind, for a figure that goes this way: -1 to its left, or 1 to its right. */
function trailingLeg({ left, right }: Body, way: number, pull: Vector) {
  const x = (left.foot.x + right.foot.x) / 2 - pull.y
  const y = (left.foot.y + right.foot.y) / 2 + pull.x
  const lead = squaredDistance(right.foot, x, y) - squaredDistance(left.foot, x, y)
  return way * lead > 0 ? left : right
}

function walk(sim: Simulation, id: number, body: Body, way: number, { pull, down }: Stance) {
  const aheadX = way * down.y
  const aheadY = -way * down.x
  const leg = trailingLeg(body, way, pull)
  if (isGrounded(sim, id, leg)) {
    setPush(leg.foot, STRIDE * (aheadX - down.x), STRIDE * (aheadY - down.y))
    setPush(body.left.knee, aheadX, aheadY)
  } else if (body.hasBoots) {
    thrust(sim, id, body, aheadX, aheadY, GLIDE)
    const isBraking = (body.commands & WALKING) === WALKING
    if (!isBraking || way < 0) exhaust(sim, id, body.left.foot, 0, -25 * aheadX, -25 * aheadY, 30)
    if (!isBraking || way > 0) exhaust(sim, id, body.right.foot, 0, -25 * aheadX, -25 * aheadY, 30)
  }
}

function brake(sim: Simulation, id: number, { left, right }: Body) {
  slowDown(sim, id, 0.5)
  setPush(left.foot, 0, 0)
  setPush(right.foot, 0, 0)
}

function jump(sim: Simulation, id: number, body: Body, { down, isWeightless }: Stance) {
  const { left, right } = body
  if (body.hasBoots) {
    thrust(sim, id, body, -down.x, -down.y, isWeightless ? GLIDE : LIFT)
    exhaust(sim, id, left.foot, 1, 30 * down.x, 30 * down.y, 10)
    exhaust(sim, id, right.foot, 1, 30 * down.x, 30 * down.y, 10)
  } else if (isGrounded(sim, id, left) || isGrounded(sim, id, right)) {
    sim.fields.vx[id] -= JUMP_SPEED * down.x
    sim.fields.vy[id] -= JUMP_SPEED * down.y
    push(left.foot, -down.x, -down.y)
    push(right.foot, -down.x, -down.y)
  }
}

/** Walks and jumps as it is told, or flies if it has boots. */
export function obey(sim: Simulation, id: number, body: Body, stance: Stance) {
  const { commands } = body
  if (commands & Command.left) walk(sim, id, body, -1, stance)
  if (commands & Command.right) walk(sim, id, body, 1, stance)
  if (body.hasBoots && (commands & WALKING) === WALKING) brake(sim, id, body)
  if (commands & Command.jump) jump(sim, id, body, stance)
}
