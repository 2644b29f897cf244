import { type ElementRules, PixelMode, type Rule, type Simulation, Wall } from '../../index'
import { Type } from '../type'
import { hasState } from './definitions'
import { scan } from './neighbours'
import { clamp, elementOf } from './particle'

// A bubble is a ring of soap film. `tmp` is the index of the next particle, and `tmp2` that of the one before.

/** The bits of soap's `ctype`. */
export const FILM = 1
export const HAS_NEXT = 2
export const HAS_PREVIOUS = 4
const BOTH_LINKS = HAS_NEXT | HAS_PREVIOUS
const IN_RING = FILM | BOTH_LINKS

const THAWED_ABOVE = Math.fround(248.15)
const BORDERS = 8
/** The id of no particle. */
const NOBODY = 0

const isIndex = (sim: Simulation, index: number) => index >= 0 && index < sim.maxParticles
const indexOf = (sim: Simulation, id: number) => sim.indexOf(id) ?? 0
const nextOf = (sim: Simulation, id: number) => sim.idAt(sim.fields.tmp[id]) ?? NOBODY
const previousOf = (sim: Simulation, id: number) => sim.idAt(sim.fields.tmp2[id]) ?? NOBODY
const isSoap = ({ fields }: Simulation, id: number) => fields.type[id] === Type.SOAP
const hasAll = ({ fields }: Simulation, id: number, bits: number) => id !== NOBODY && (fields.ctype[id] & bits) === bits
const isThawed = ({ fields }: Simulation, id: number) => fields.temp[id] > THAWED_ABOVE

/** Takes a particle out of its ring, and makes it loose soap. */
export function unlink(sim: Simulation, id: number) {
  if (id === NOBODY) return
  const { ctype } = sim.fields
  const next = nextOf(sim, id)
  const previous = previousOf(sim, id)
  if (ctype[id] & HAS_NEXT && isSoap(sim, next)) ctype[next] &= ~HAS_PREVIOUS
  if (ctype[id] & HAS_PREVIOUS && isSoap(sim, previous)) ctype[previous] &= ~HAS_NEXT
  ctype[id] = 0
}

/** An open chain falls apart from its ends, and two particles are too few for a ring. */
function fray(sim: Simulation, id: number) {
  const { ctype, tmp } = sim.fields
  const links = ctype[id] & BOTH_LINKS
  if (links === HAS_NEXT) unlink(sim, nextOf(sim, id))
  else if (links === HAS_PREVIOUS) unlink(sim, previousOf(sim, id))
  const next = nextOf(sim, id)
  if (!hasAll(sim, id, BOTH_LINKS)) ctype[id] = 0
  else if (hasAll(sim, next, BOTH_LINKS) && tmp[next] === indexOf(sim, id)) unlink(sim, id)
}

function tie(sim: Simulation, id: number, next: number) {
  sim.fields.tmp[id] = indexOf(sim, next)
  sim.fields.tmp2[next] = indexOf(sim, id)
}

function joinLooseEnd(sim: Simulation, id: number, other: number) {
  const { ctype } = sim.fields
  if (!isSoap(sim, other) || (ctype[other] & (FILM | HAS_PREVIOUS)) !== FILM) return
  ctype[id] |= HAS_NEXT
  ctype[other] |= HAS_PREVIOUS
  tie(sim, id, other)
}

function takeIn(sim: Simulation, id: number, newcomer: number) {
  const { ctype, tmp, tmp2 } = sim.fields
  const next = nextOf(sim, id)
  ctype[newcomer] = IN_RING
  tmp[newcomer] = tmp[id]
  if (isSoap(sim, next)) tmp2[next] = indexOf(sim, newcomer)
  tie(sim, id, newcomer)
}

/** Joins two rings into one, or pinches one into two. */
function splice(sim: Simulation, id: number, other: number) {
  const { tmp, tmp2 } = sim.fields
  const index = indexOf(sim, other)
  if (index === tmp[id] || index === tmp2[id]) return
  const next = nextOf(sim, id)
  const previous = previousOf(sim, other)
  if (isSoap(sim, next)) tmp2[next] = tmp2[other]
  if (isSoap(sim, previous)) tmp[previous] = tmp[id]
  tie(sim, id, other)
}

function pops(sim: Simulation, other: number, x: number, y: number) {
  if (sim.walls.get(x >> 2, y >> 2) !== Wall.none) return true
  if (other === NOBODY || isSoap(sim, other) || sim.fields.type[other] === Type.GLAS) return false
  return !hasState(elementOf(sim, other), 'gas')
}

const meetSurroundings: Rule<void> = (sim, id, x, y) => {
  const { ctype } = sim.fields
  const canPop = isThawed(sim, id)
  for (let nearX = x - 2; nearX <= x + 2; nearX++)
    for (let nearY = y - 2; nearY <= y + 2; nearY++) {
      if (nearX === x && nearY === y) continue
      const other = sim.matterAt(nearX, nearY) ?? NOBODY
      if (canPop && pops(sim, other, nearX, nearY)) unlink(sim, id)
      else if (isSoap(sim, other) && ctype[other] === FILM) takeIn(sim, id, other)
      else if (isSoap(sim, other) && ctype[other] === IN_RING) splice(sim, id, other)
    }
}

/** A link takes the short way round the field. */
function shortWay(distance: number, size: number) {
  const round = size - BORDERS
  return distance >= round / 2 ? distance - round : distance < -round / 2 ? distance + round : distance
}

/** Pushes two particles apart if they are closer than `length`, and else pulls them together. */
function spring(sim: Simulation, one: number, other: number, length: number, stiffness: number) {
  const { x, y, vx, vy } = sim.fields
  const dx = shortWay(x[one] - x[other], sim.width)
  const dy = shortWay(y[one] - y[other], sim.height)
  const push = stiffness * ((length * length) / (dx * dx + dy * dy + length * length) - 0.5)
  vx[one] += push * dx
  vy[one] += push * dy
  vx[other] -= push * dx
  vy[other] -= push * dy
  if (!hasAll(sim, other, FILM) || !isSoap(sim, other)) sim.wake(other)
}

/** One spring spaces the film, and a longer one keeps it round. */
function keepShape(sim: Simulation, id: number) {
  const first = nextOf(sim, id)
  if (first === NOBODY) return
  spring(sim, id, first, 3, 1)
  const second = nextOf(sim, first)
  if (!hasAll(sim, first, FILM | HAS_NEXT) || !hasAll(sim, second, FILM | HAS_NEXT)) return
  const third = nextOf(sim, second)
  if (third !== NOBODY) spring(sim, third, first, 9, 1 / 2)
}

/** The turn of soap film. It cannot pop while it has a `life`. Returns whether its links were fit to use. */
export const actAsFilm: Rule<boolean> = (sim, id, x, y) => {
  const { life, ctype, tmp, tmp2, vx, vy } = sim.fields
  if (!isIndex(sim, tmp[id]) || !isIndex(sim, tmp2[id])) {
    ctype[id] = tmp[id] = tmp2[id] = 0
    return false
  }
  if (isThawed(sim, id)) {
    if (life[id] <= 0) fray(sim, id)
    vx[id] /= 2
    vy[id] = (vy[id] - 0.1) / 2
  }
  if (!(ctype[id] & HAS_NEXT)) scan(sim, id, 2, joinLooseEnd)
  else if (life[id] <= 0) meetSurroundings(sim, id, x, y)
  if (ctype[id] & HAS_NEXT) keepShape(sim, id)
  return true
}

const byte = (channel: number) => clamp(channel, 0, 255)

/** Draws the film between a particle and the next. */
export const drawLink: ElementRules['draw'] = (sim, id, canvas, look) => {
  if (!(look.mode & PixelMode.lines) || !hasAll(sim, id, FILM | HAS_NEXT)) return
  const next = nextOf(sim, id)
  if (next === NOBODY) return
  const { x, y } = sim.fields
  const dx = shortWay(x[next] - x[id], sim.width)
  const dy = shortWay(y[next] - y[id], sim.height)
  const colour = (byte(look.red) << 16) | (byte(look.green) << 8) | byte(look.blue)
  canvas.line(x[id], y[id], x[id] + dx, y[id] + dy, colour, byte(look.alpha))
  const isWrapped = dx !== x[next] - x[id] || dy !== y[next] - y[id]
  if (isWrapped) canvas.line(x[next] - dx, y[next] - dy, x[next], y[next], colour, byte(look.alpha))
}
