import type { Element, ElementDefinition, Passage, Rule, Simulation } from '../../../index'
import { hasState } from '../../rules/definitions'
import { slowDown } from '../../rules/motion'
import { Type } from '../../type'
import { type Body, bodyOf, Command } from './body'
import { obey, stanceOf } from './gait'
import { carryLegs, holdTogether, swing } from './legs'
import { figureLook } from './look'
import { FREEZING, FULL_HEALTH, feelWithFeet, feelWithHead, tripDetector } from './senses'
import { burst, offer, shoot } from './weapon'

const WARMS_UP_TO = 309.6
const CRUSHED_FROM = 4.5
/** The head floats up, against this share of gravity, and the legs hold it down. */
const BUOYANCY = 0.9
const BORDER = 4
const DAMPING_AT_EDGE = 0.95

/** The bits of the note that goes with a copy. */
const Gear = { boots: 1, fan: 2 } as const

function endureWeather(sim: Simulation, id: number, body: Body, x: number, y: number) {
  const { life, temp } = sim.fields
  if (temp[id] < FREEZING) life[id]--
  else if (temp[id] < WARMS_UP_TO) temp[id]++
  if (life[id] < 1 || (!body.hasFan && sim.air.pressureAt(x, y) >= CRUSHED_FROM)) burst(sim, id, body)
}

/** One frame of a figure whose commands are set. */
export function act(sim: Simulation, id: number, body: Body, x: number, y: number) {
  const { ctype, vx, vy } = sim.fields
  if (!body.hasFan) offer(sim, body, ctype[id])
  body.framesSinceShot++
  endureWeather(sim, id, body, x, y)
  if (!sim.has(id)) return

  const stance = stanceOf(sim, id)
  const { pull, down } = stance
  vx[id] -= BUOYANCY * pull.x
  vy[id] -= BUOYANCY * pull.y
  swing(body.left, pull)
  swing(body.right, pull)
  obey(sim, id, body, stance)
  tripDetector(sim, body.left)
  tripDetector(sim, body.right)
  feelWithHead(sim, id, body, x, y)
  if (body.commands & Command.shoot) shoot(sim, id, body, pull, down)
  holdTogether(sim, id, body, pull)
  feelWithFeet(sim, id, body)
  if (sim.has(id)) ctype[id] = body.weapon
}

/** How far a coordinate is from its place on a field whose edges loop. */
function wayRound(coordinate: number, side: number) {
  const span = side - 2 * BORDER
  return -span * Math.floor((Math.round(coordinate) - BORDER) / span)
}

/** The head passes through anything. Only the feet are stopped. */
const moveHead: Rule<void> = (sim, id) => {
  const { fields } = sim
  const x = Math.fround(fields.x[id] + fields.vx[id])
  const y = Math.fround(fields.y[id] + fields.vy[id])
  const dx = wayRound(x, sim.width)
  const dy = wayRound(y, sim.height)
  if (dx !== 0 || dy !== 0) {
    const body = bodyOf(sim, id)
    if (sim.settings.edgeMode !== 'loop' || !body || !Number.isFinite(dx + dy)) return sim.kill(id)
    carryLegs(body, dx, dy, DAMPING_AT_EDGE)
    slowDown(sim, id, DAMPING_AT_EDGE)
  }
  sim.set(id, { x: x + dx, y: y + dy })
}

function passageInto(occupant: Element, usual: Passage): Passage {
  switch (occupant.type) {
    case Type.NONE:
    case Type.PRTO:
    case Type.SPAWN:
    case Type.SPAWN2:
      return 'share'
    case Type.BHOL:
    case Type.NBHL:
      return usual
    default:
      if (usual === 'depends') return usual
      return hasState(occupant, 'liquid') || hasState(occupant, 'gas') ? 'share' : 'blocked'
  }
}

/** What stickmen and fighters have in common. The particle is the head: `life` is health, and `ctype` the weapon. */
export const figure: ElementDefinition = {
  state: [],
  flags: ['noCtypeDraw'],
  advection: 0.5,
  airLoss: 0.2,
  newtonianGravity: 0,
  hardness: 0,
  heatConduct: 0,
  highTemperature: { limit: 620, becomes: 'FIRE' },
  starts: { life: FULL_HEALTH, temp: 309.75 },
  carriesTypeIn: ['ctype'],

  admits: () => 'blocked',
  enters: passageInto,
  move: moveHead,
  survivesWalls: true,
  onCopy(sim, id) {
    const body = bodyOf(sim, id)
    return (body?.hasBoots ? Gear.boots : 0) | (body?.hasFan ? Gear.fan : 0)
  },
  onPaste(sim, id, gear) {
    const body = bodyOf(sim, id)
    if (!body) return
    body.weapon = Type.DUST
    if (sim.fields.type[id] === Type.FIGH) offer(sim, body, sim.fields.ctype[id])
    body.hasBoots = (gear & Gear.boots) !== 0
    body.hasFan = (gear & Gear.fan) !== 0
  },
  ...figureLook,
  editing: { placedOnRelease: true },
}
