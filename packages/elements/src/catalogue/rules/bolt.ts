import type { Rule, Simulation } from '../../index'
import { Type } from '../type'
import { isOnField } from './beams'
import { cos, sin } from './motion'

/** The `tmp2` of lightning. A tip or a body with one more than these waits for a frame, and a body counts down. */
export const BoltRole = { bends: 0, forks: 2, start: 4, faded: 5, body: 7 } as const

const radians = (degrees: number) => (degrees * Math.PI) / 180

function swallowsBolts(sim: Simulation, x: number, y: number) {
  const { type, life, ctype, tmp } = sim.fields
  const id = sim.matterAt(x, y)
  if (id === undefined) return !isOnField(sim, x, y)
  if (type[id] === Type.BHOL || type[id] === Type.NBHL) return true
  if (type[id] !== Type.VOID && (type[id] !== Type.PVOD || life[id] < 10)) return false
  return ctype[id] === Type.NONE || (ctype[id] === Type.LIGH) !== ((tmp[id] & 1) === 1)
}

function inherit(sim: Simulation, parent: number, id: number, heading: number, isTip: boolean) {
  const { life, temp, tmp, tmp2, dcolour } = sim.fields
  // One that has yet to take its turn in this frame waits it out, so a bolt grows at one pace whatever its indexes.
  const wait = (sim.indexOf(id) ?? 0) > (sim.indexOf(parent) ?? 0) ? 1 : 0
  temp[id] = temp[parent]
  dcolour[id] = dcolour[parent]
  tmp[id] = heading
  life[id] = isTip ? life[parent] / 1.5 - sim.random.between(0, 1) : life[parent]
  if (!isTip || life[id] <= 1) tmp2[id] = BoltRole.body + wait
  else {
    const role = sim.random.chance(7 / 10) ? BoltRole.forks : BoltRole.bends
    tmp2[id] = tmp2[parent] === BoltRole.start ? role : role + wait
  }
}

/** How far a line has come on one axis. Halves go towards its end. */
const along = (whole: number, step: number, steps: number) =>
  Math.sign(whole) * Math.round((Math.abs(whole) * step) / steps)

/** Lays a straight piece of bolt, which crosses what is in its way. Its last pixel is the next tip. */
function laySegment(sim: Simulation, id: number, x: number, y: number, heading: number, length: number) {
  const across = Math.trunc(length * cos(radians(heading)))
  const down = Math.trunc(-length * sin(radians(heading)))
  const steps = Math.max(Math.abs(across), Math.abs(down))
  for (let step = 1; step <= steps; step++) {
    const column = x + along(across, step, steps)
    const row = y + along(down, step, steps)
    const piece = sim.create(column, row, Type.LIGH)
    if (piece !== undefined) inherit(sim, id, piece, heading, step === steps)
    else if (swallowsBolts(sim, column, row)) return
  }
}

/** A tip lays one segment or two, and joins the body. */
export const growBolt: Rule<void> = (sim, id, x, y) => {
  const { fields, random } = sim
  const heading = (fields.tmp[id] + random.between(-30, 30)) % 360
  const length = Math.trunc(1.5 * fields.life[id]) + random.between(0, fields.life[id])
  laySegment(sim, id, x, y, heading, length)
  if (fields.tmp2[id] === BoltRole.forks) laySegment(sim, id, x, y, (heading + random.between(-100, 100)) % 360, length)
  fields.tmp2[id] = BoltRole.body
}
