import type { Simulation } from '../../../index'
import { Type } from '../../type'

/** What a figure can be told to do, as bits. */
export const Command = { left: 1, right: 2, jump: 4, shoot: 8 } as const
export const WALKING = Command.left | Command.right

/** A knee or a foot. Its velocity is the way from its last position, and `push` its acceleration. */
export interface Joint {
  x: number
  y: number
  lastX: number
  lastY: number
  pushX: number
  pushY: number
}

export interface Leg {
  readonly knee: Joint
  readonly foot: Joint
}

/** The `head` of a body that is not on the field. */
const ABSENT = -1
export const IN_PORTAL = -2

/** All of a figure that its particle, the head, has no room for. */
export interface Body {
  /** The index of that particle. */
  head: number
  left: Leg
  right: Leg
  commands: number
  /** The commands as they were when it last stopped walking. It faces that way. */
  remembered: number
  /** The element that it shoots, unless it has the fan. */
  weapon: number
  hasFan: boolean
  hasBoots: boolean
  framesSinceShot: number
}

const MOST_FIGHTERS = 100

const jointAt = (x: number, y: number): Joint => ({ x, y, lastX: x, lastY: y, pushX: 0, pushY: 0 })
const legAt = (x: number, y: number, side: number): Leg => ({
  knee: jointAt(x + side, y + 6),
  foot: jointAt(x + 3 * side, y + 12),
})

const standingAt = (head: number, x: number, y: number, weapon: number): Body => ({
  head,
  left: legAt(x, y, -1),
  right: legAt(x, y, 1),
  commands: 0,
  remembered: 0,
  weapon,
  hasFan: false,
  hasBoots: false,
  framesSinceShot: 0,
})

const absentBodies = (length: number) => () => Array.from({ length }, () => standingAt(ABSENT, 0, 0, Type.NONE))
const noPlayers = absentBodies(2)
const noFighters = absentBodies(MOST_FIGHTERS)

export const playersOf = (sim: Simulation) => sim.memory('players', noPlayers)

/** By slot, which a fighter has in its `tmp`. */
export const fightersOf = (sim: Simulation) => sim.memory('fighters', noFighters)

/** 0 for the first stickman, and 1 for the second. */
export const seatOf = (type: number) => (type === Type.STKM ? 0 : 1)

/** Nothing, for what is no figure or has no such slot. */
export function bodyFor(sim: Simulation, type: number, slot: number): Body | undefined {
  if (type === Type.FIGH) return fightersOf(sim)[slot]
  return type === Type.STKM || type === Type.STKM2 ? playersOf(sim)[seatOf(type)] : undefined
}

export const bodyOf = (sim: Simulation, id: number) => bodyFor(sim, sim.fields.type[id], sim.fields.tmp[id])

export const isAbsent = ({ head }: Body) => head === ABSENT

/** Gives a body to a particle, with its legs at rest and no gear but a weapon. */
export function attach(sim: Simulation, id: number, body: Body, weapon = body.weapon) {
  const { x, y } = sim.fields
  Object.assign(body, standingAt(sim.indexOf(id) ?? ABSENT, Math.round(x[id]), Math.round(y[id]), weapon))
}

export function detach(sim: Simulation, id: number, bodies: readonly Body[]) {
  const index = sim.indexOf(id)
  for (const body of bodies) if (body.head === index) body.head = ABSENT
}

/** Makes the head of a figure that comes out of a portal. It gets its own body back, not the first that is free. */
export function comeBack(sim: Simulation, body: Body, type: number, x: number, y: number) {
  body.head = ABSENT
  const id = sim.create(x, y, type)
  if (id === undefined) body.head = IN_PORTAL
  else if (type === Type.FIGH) {
    detach(sim, id, fightersOf(sim))
    attach(sim, id, body)
  }
  return id
}

/** A fighter that is a copy of another takes its weapon and its gear. */
export function equipLike(sim: Simulation, copy: number, original: number) {
  const [body, model] = [bodyOf(sim, copy), bodyOf(sim, original)]
  if (body && model) Object.assign(body, { weapon: model.weapon, hasFan: model.hasFan, hasBoots: model.hasBoots })
}
