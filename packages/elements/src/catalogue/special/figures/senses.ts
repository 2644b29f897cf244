import { type Simulation, Wall } from '../../../index'
import { channelOf } from '../../rules/channel'
import { isVoidFor, sucking } from '../../rules/draining'
import { elementOf, isInsulator } from '../../rules/particle'
import { sendCopy, sideTowards } from '../../rules/portal-store'
import { Type } from '../../type'
import { type Body, IN_PORTAL, type Leg } from './body'
import { burst, offer } from './weapon'

export const FULL_HEALTH = 100
/** These temperatures hurt, and so do all beyond them. */
export const FREEZING = 243
export const SCALDING = 323

const NOURISHMENT = 5

function meetWithHead(sim: Simulation, id: number, body: Body, other: number) {
  const { type, life } = sim.fields
  offer(sim, body, type[other])
  if (type[other] === Type.PLNT && life[id] < FULL_HEALTH) {
    life[id] = Math.min(life[id] + NOURISHMENT, FULL_HEALTH)
    sim.kill(other)
  } else if (type[other] === Type.NEUT) {
    life[id] = life[id] > FULL_HEALTH ? 0.9 * life[id] : life[id] - Math.trunc((FULL_HEALTH + 2 - life[id]) / 2)
    sim.kill(other)
  }
}

/** The head takes up weapons, food and neutrons, and gets its gear from walls. */
export function feelWithHead(sim: Simulation, id: number, body: Body, x: number, y: number) {
  for (let column = x - 2; column <= x + 2; column++)
    for (let row = y - 2; row <= y + 2; row++) {
      const other = sim.at(column, row)
      if (other !== undefined) meetWithHead(sim, id, body, other)
      const wall = sim.walls.get(column >> 2, row >> 2)
      if (wall === Wall.fan) body.hasFan = true
      else if (wall === Wall.gravity) body.hasBoots = true
      else if (wall === Wall.hole) body.hasBoots = false
    }
}

export function tripDetector({ walls }: Simulation, { foot }: Leg) {
  const column = Math.round(foot.x) >> 2
  const row = Math.round(foot.y) >> 2
  if (walls.get(column, row) === Wall.detector) walls.pulse(column, row)
}

function stings(sim: Simulation, { weapon, hasBoots }: Body, other: number) {
  const { type, temp } = sim.fields
  const isPainful = temp[other] <= FREEZING || (temp[other] >= SCALDING && weapon !== Type.LIGH)
  return isPainful && !(hasBoots && type[other] === Type.PLSM) && !isInsulator(sim, other)
}

function damageFrom(sim: Simulation, body: Body, other: number) {
  const { type, flags } = elementOf(sim, other)
  let damage = flags.includes('radioactive') ? 1 : 0
  if (flags.includes('deadly')) damage += type === Type.ACID ? 5 : 1
  if (type === Type.SPRK && body.weapon !== Type.LIGH) damage += sim.random.between(32, 51)
  if (!stings(sim, body, other)) return damage
  // It hops.
  body.left.foot.pushY -= 1
  return damage + 2
}

/** As if from above, so that it comes out below the exit. */
function enterPortal(sim: Simulation, id: number, body: Body, portal: number) {
  const channel = channelOf(sim, portal)
  sim.fields.tmp[portal] = channel
  if (!sendCopy(sim, channel, sideTowards(0, -1), id)) return
  sim.kill(id)
  body.head = IN_PORTAL
}

function touch(sim: Simulation, id: number, body: Body, x: number, y: number) {
  const { type, life } = sim.fields
  const other = sim.matterAt(x, y)
  if (other === undefined || !sim.has(id)) return
  const damage = damageFrom(sim, body, other)
  if (damage > life[id]) return burst(sim, id, body)
  life[id] -= damage

  if (type[other] === Type.PRTI) enterPortal(sim, id, body, other)
  else if (type[other] === Type.BHOL || type[other] === Type.NBHL) {
    sucking.swallows(sim, other, id)
    sim.wake(other)
    sim.kill(id)
  } else if (isVoidFor(sim, other, type[id])) sim.kill(id)
}

/** The feet are hurt by what they touch, and lead the figure into portals and holes. */
export function feelWithFeet(sim: Simulation, id: number, body: Body) {
  const left = body.left.foot
  const right = body.right.foot
  touch(sim, id, body, left.x, left.y)
  touch(sim, id, body, right.x, right.y)
  touch(sim, id, body, left.x, Math.trunc(left.y))
  touch(sim, id, body, right.x, Math.trunc(right.y))
}
