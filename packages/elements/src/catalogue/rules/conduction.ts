import type { Element, Meeting, Simulation } from '../../index'
import { Type } from '../type'
import { scan } from './neighbours'
import { elementOf } from './particle'

/** A spark starts with this life, and passes itself on once it has less. */
export const FRESH_SPARK = 4
/** Machines answer to a spark in the one frame in which it has this life. */
export const TRIGGERING_SPARK = 3

const WARMED_BY_SPARKS = 10
const WARMED_UP_TO = 673

export const isConductor = ({ flags }: Element) => flags.includes('conducts')

export const isWet = (carrier: number) => carrier === Type.WATR || carrier === Type.SLTW

/** The conductors that batteries and sensors leave alone. */
export const isChoosy = (conductor: number) =>
  isWet(conductor) || conductor === Type.NTCT || conductor === Type.PTCT || conductor === Type.INWR

/** Whether a particle is a spark that passes itself on in this frame. */
export const isLiveSpark = ({ fields: { type, life } }: Simulation, id: number) =>
  type[id] === Type.SPRK && life[id] > 0 && life[id] < FRESH_SPARK

/** Whether a particle is a spark that sets machines off in this frame. */
export const isTrigger = ({ fields: { type, life } }: Simulation, id: number) =>
  type[id] === Type.SPRK && life[id] === TRIGGERING_SPARK

/** Whether the one pixel halfway between two particles stops sparks. Halves round up and to the left. */
export function areInsulated(sim: Simulation, id: number, other: number) {
  const { x, y } = sim.fields
  const column = (Math.round(x[id]) + Math.round(x[other])) >> 1
  const row = (Math.round(y[id]) + Math.round(y[other])) >> 1
  const between = sim.typeAt(column, row)
  return between === Type.INSL || between === Type.RSSS
}

/** Whether one particle is two pixels from another both ways, which is too far for most sparks. */
export function isAtFarCorner({ fields: { x, y } }: Simulation, id: number, other: number) {
  return Math.abs(Math.round(x[id]) - Math.round(x[other])) + Math.abs(Math.round(y[id]) - Math.round(y[other])) === 4
}

function isWarmedBySparks(conductor: number) {
  switch (conductor) {
    case Type.METL:
    case Type.BMTL:
    case Type.BRMT:
    case Type.PSCN:
    case Type.NSCN:
    case Type.ETRD:
    case Type.NBLE:
    case Type.IRON:
      return true
    default:
      return false
  }
}

/** Sparks a conductor. Metal warms up, but never enough to melt. */
export function sparkWithHeat(sim: Simulation, id: number) {
  const { type, temp } = sim.fields
  const warmer = temp[id] + WARMED_BY_SPARKS
  if (isWarmedBySparks(type[id]) && sim.settings.heat && warmer < WARMED_UP_TO) temp[id] = warmer
  sim.spark(id)
}

/** Whether a particle is a conductor that a battery or a sensor could spark now. */
export const takesPulses = (sim: Simulation, id: number) =>
  sim.fields.life[id] === 0 && !isChoosy(sim.fields.type[id]) && isConductor(elementOf(sim, id))

const pulseOne: Meeting<void> = (sim, id, other) => {
  if (takesPulses(sim, other) && !areInsulated(sim, id, other)) sim.spark(other)
}

/** Sparks the ready conductors within two pixels, as a sensor does. */
export const sendPulse = (sim: Simulation, id: number) => scan(sim, id, 2, pulseOne)

/** The `ctype` of a Wireworld cell. */
export const WireState = { idle: 0, head: 1, tail: 2 } as const
