import type { Simulation } from '../../../index'
import { isOnField } from '../../rules/beams'
import { Type } from '../../type'
import { type Body, Command, isAbsent, type Joint, playersOf } from './body'
import { isGround } from './legs'
import { FREEZING, SCALDING } from './senses'

const SHOOTING_RANGE_SQUARED = 600

const squaredDistanceTo = ({ lastX, lastY }: Joint, x: number, y: number) => (lastX - x) ** 2 + (lastY - y) ** 2

/** The knee of the nearer player. */
export function findPrey(sim: Simulation, x: number, y: number) {
  let nearest: Joint | undefined
  for (const player of playersOf(sim)) {
    const { knee } = player.left
    if (isAbsent(player)) continue
    if (!nearest || squaredDistanceTo(knee, x, y) < squaredDistanceTo(nearest, x, y)) nearest = knee
  }
  return nearest
}

function isHarmful({ elements }: Simulation, weapon: number) {
  if (!elements.exists(weapon)) return false
  const { flags, starts } = elements.get(weapon)
  const { temp = 0 } = starts
  if (weapon === Type.LIGH || weapon === Type.NEUT || temp >= SCALDING || temp <= FREEZING) return true
  return flags.includes('deadly') || flags.includes('radioactive')
}

const isOpen = (sim: Simulation, id: number, x: number, y: number) =>
  isOnField(sim, Math.trunc(x), Math.trunc(y)) && !isGround(sim, id, x, y)

const isOpenBeside = (sim: Simulation, id: number, foot: Joint, dx: number, dy: number) =>
  isOpen(sim, id, Math.trunc(foot.x) + dx, Math.trunc(foot.y) + dy)

/** Towards the prey, but back from a drop, and over what is in the way. */
function chaseOnFoot(sim: Simulation, id: number, { left, right }: Body, way: number) {
  const lead = way < 0 ? left.foot : right.foot
  const isAtDrop = isOpenBeside(sim, id, lead, 10 * way, 3) && isOpenBeside(sim, id, lead, 10 * way, 6)
  const isHindered =
    !isOpenBeside(sim, id, left.foot, 4 * way, -1) || (way < 0 && !isOpenBeside(sim, id, right.foot, 4 * way, -1))
  const isAtGap = isOpen(sim, id, 2 * lead.x - lead.lastX, lead.y + 5)
  return (way < 0 !== isAtDrop ? Command.left : Command.right) | (isHindered || isAtGap ? Command.jump : 0)
}

/** What a fighter at this pixel does about its prey. Close up it carries on, and shoots if that would hurt. */
export function commandsFor(sim: Simulation, id: number, body: Body, prey: Joint, x: number, y: number) {
  const preyX = Math.trunc(prey.lastX)
  const preyY = Math.trunc(prey.lastY)
  if ((preyX - x) ** 2 + (preyY - y) ** 2 < SHOOTING_RANGE_SQUARED)
    return body.commands | (isHarmful(sim, body.weapon) ? Command.shoot : 0)
  if (!body.hasBoots) return chaseOnFoot(sim, id, body, preyX < x ? -1 : 1)
  return (preyX < x ? Command.left : Command.right) | (preyY < y ? Command.jump : 0)
}
