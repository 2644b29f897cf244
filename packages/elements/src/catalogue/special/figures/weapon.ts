import type { Simulation, Vector } from '../../../index'
import { hasState } from '../../rules/definitions'
import { elementOf } from '../../rules/particle'
import { Type } from '../../type'
import { type Body, Command } from './body'

const SHOT_SPEED = 5
const LIGHT_SPEED = 3
const LIGHTNING_PAUSE = 30
const FAN_PRESSURE = 0.03
const BURST_PRESSURE = 64

function canBeShot(sim: Simulation, type: number) {
  if (type === Type.LOVE || type === Type.LOLZ) return true
  const element = sim.elements.get(type)
  return (
    element.falldown !== 0 || hasState(element, 'gas') || hasState(element, 'liquid') || hasState(element, 'energy')
  )
}

/** A figure takes up anything that moves, in place of its weapon or its fan. Its own boots' flame is the exception. */
export function offer(sim: Simulation, body: Body, type: number) {
  if (!sim.elements.exists(type) || (type === Type.PLSM && body.hasBoots)) return
  const isElectric = type === Type.TESC || type === Type.LIGH
  if (!isElectric && !canBeShot(sim, type)) return
  body.weapon = isElectric ? Type.LIGH : type
  body.hasFan = false
}

/** A figure's death leaves its weapon in the shape of its head, or a blast from its fan. */
export function burst(sim: Simulation, id: number, body: Body) {
  const x = Math.round(sim.fields.x[id])
  const y = Math.round(sim.fields.y[id])
  if (body.hasFan) sim.air.addPressure(x, y, BURST_PRESSURE)
  else
    for (let along = -2; along < 2; along++) {
      sim.create(x + along, y - 2, body.weapon)
      sim.create(x + along + 1, y + 2, body.weapon)
      sim.create(x - 2, y + along + 1, body.weapon)
      sim.create(x + 2, y + along, body.weapon)
    }
  sim.kill(id)
}

const facingOf = ({ remembered }: Body) => (remembered & Command.right ? 1 : 0) - (remembered & Command.left ? 1 : 0)

function blow({ air }: Simulation, x: number, y: number) {
  for (let column = x - 4; column <= x + 4; column++)
    for (let row = y - 4; row <= y + 4; row++) {
      air.addPressure(column, row, FAN_PRESSURE)
      air.addPressure(column + 4, row, FAN_PRESSURE)
      air.addPressure(column, row + 4, FAN_PRESSURE)
      air.addPressure(column + 4, row + 4, FAN_PRESSURE)
    }
}

function aimLight(sim: Simulation, body: Body, light: number) {
  const { vx, vy } = sim.fields
  if (sim.random.chance(1 / 3)) return sim.kill(light)
  vx[light] = LIGHT_SPEED * (body.remembered & (Command.left | Command.right) ? facingOf(body) : 1)
  vy[light] = 0
}

function aimLightning({ fields, random }: Simulation, body: Body, bolt: number, pull: Vector, down: Vector) {
  const isAdrift = pull.x === 0 && pull.y === 0
  const right = isAdrift ? random.between(0, 359) : Math.trunc((Math.atan2(down.x, down.y) * 180) / Math.PI)
  const degrees = right + (body.remembered & Command.left ? 180 : 0)
  fields.tmp[bolt] = degrees < 0 ? degrees + 360 : degrees > 360 ? degrees - 360 : degrees
  fields.life[bolt] = random.between(14, 21)
  fields.temp[bolt] = 40 * fields.life[bolt]
  fields.tmp2[bolt] = 1
}

function hurl(sim: Simulation, id: number, body: Body, shot: number, down: Vector) {
  const { vx, vy } = sim.fields
  vx[shot] += SHOT_SPEED * facingOf(body) * down.y
  vy[shot] -= SHOT_SPEED * facingOf(body) * down.x
  vx[id] -= (sim.elements.get(body.weapon).weight * vx[shot]) / 1000
}

/** One shot, from beside the head. Point-blank at a solid, it is a spark. */
export function shoot(sim: Simulation, id: number, body: Body, pull: Vector, down: Vector) {
  const reach = 3 * facingOf(body)
  const x = Math.round(sim.fields.x[id]) + reach
  const y = Math.round(sim.fields.y[id]) - 1 - 2 * sim.random.between(0, 1) - (body.remembered === 0 ? 3 : 0)
  const obstacle = sim.matterAt(x, y)
  if (obstacle !== undefined && hasState(elementOf(sim, obstacle), 'solid')) {
    sim.create(x, y, Type.SPRK)
    body.framesSinceShot = 0
    return
  }
  if (body.hasFan) return blow(sim, x + reach, y)
  if (body.weapon === Type.LIGH && body.framesSinceShot < LIGHTNING_PAUSE) return

  const shot = sim.create(x, y, body.weapon)
  if (shot === undefined) return
  body.framesSinceShot = 0
  if (body.weapon === Type.PHOT) aimLight(sim, body, shot)
  else if (body.weapon === Type.LIGH) aimLightning(sim, body, shot, pull, down)
  else hurl(sim, id, body, shot, down)
}
