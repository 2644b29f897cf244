import type { Meeting, Rule, Simulation } from '../../../index'
import { Type } from '../../type'
import { areInsulated, isTrigger } from '../conduction'
import { scan } from '../neighbours'
import { markJoined, Pipe, phaseOf, withPhase, withRoutesSwapped } from './bits'

/** The bits of `tmp` for the commands that are due. One that has just been sent waits a frame, three bits higher. */
const Command = { reverse: 1 << 26, off: 1 << 27, on: 1 << 28 } as const
const DELAY_SHIFT = 3
export const DUE_COMMANDS = Command.reverse | Command.off | Command.on
export const SENT_COMMANDS = DUE_COMMANDS << DELAY_SHIFT

const REVERSED_PHASE = [2, 3, 2, 1] as const

const noMail = () => ({ isWaiting: false })
const mailOf = (sim: Simulation) => sim.memory('pipe commands', noMail)

export function expectCommands(sim: Simulation) {
  mailOf(sim).isWaiting = true
}

const commandFrom = (carrier: number) =>
  carrier === Type.PSCN ? Command.on : carrier === Type.NSCN ? Command.off : carrier === Type.INST ? Command.reverse : 0

/** A spark tells the whole of a powered pipe to start, to stop or to reverse. */
export const commandPipe: Meeting<void> = (sim, spark, pipe) => {
  const command = commandFrom(sim.fields.ctype[spark])
  if (command === 0 || !isTrigger(sim, spark) || areInsulated(sim, spark, pipe)) return
  markJoined(sim, pipe, command << DELAY_SHIFT)
  expectCommands(sim)
}

/** Makes the commands of the last frame due, so that a whole pipe obeys at once whatever the order of turns. */
export function deliverCommands(sim: Simulation) {
  const mail = mailOf(sim)
  if (!mail.isWaiting) return
  mail.isWaiting = false
  const { tmp } = sim.fields
  for (const id of sim.ofElement(Type.PPIP)) {
    if (!(tmp[id] & SENT_COMMANDS)) continue
    tmp[id] = (tmp[id] & ~SENT_COMMANDS) | ((tmp[id] & SENT_COMMANDS) >>> DELAY_SHIFT)
    sim.wake(id)
  }
}

const lightBrick: Meeting<void> = ({ fields: { type, tmp } }, id, other) => {
  if (type[other] === Type.BRCK) tmp[other] = tmp[id] & Pipe.paused ? 0 : 1
}

function reversed(tmp: number) {
  const turned = withPhase(tmp ^ Pipe.reversed, REVERSED_PHASE[phaseOf(tmp)])
  return tmp & Pipe.thin ? withRoutesSwapped(turned) : turned
}

export const obey: Rule<void> = (sim, id) => {
  const { tmp } = sim.fields
  const before = tmp[id]
  if (before & Command.on) tmp[id] &= ~Pipe.paused
  else if (before & Command.off) tmp[id] |= Pipe.paused
  if (tmp[id] !== before) scan(sim, id, 2, lightBrick)
  if (before & Command.reverse) tmp[id] = reversed(tmp[id])
  tmp[id] &= ~DUE_COMMANDS
}
