import type { Element, Meeting, Reaction, Simulation } from '../../index'
import { Type } from '../type'

/** A spark starts with this life, and passes itself on once it has less. */
const FRESH = 4

export const isConductor = ({ flags }: Element) => flags.includes('conducts')

/** Water carries a spark for longer, and takes longer to be ready for the next. */
const sparkLifeOn = (carrier: number) => (carrier === Type.WATR ? 6 : carrier === Type.SLTW ? 5 : FRESH)
export const recoveryOf = (carrier: number) => (carrier === Type.WATR ? 64 : carrier === Type.SLTW ? 54 : 4)
export const isWet = (carrier: number) => carrier === Type.WATR || carrier === Type.SLTW

/** Whether a particle is a spark that passes itself on in this frame. */
export const isLiveSpark = ({ fields: { type, life } }: Simulation, id: number) =>
  type[id] === Type.SPRK && life[id] > 0 && life[id] < FRESH

/** Sparks a conductor. Metal warms up, but never enough to melt. */
export function sparkWithHeat(sim: Simulation, id: number) {
  const { type, temp } = sim.fields
  if (type[id] === Type.METL && sim.settings.heat && temp[id] + 10 < 673) temp[id] += 10
  sim.spark(id)
}

const jumpsTo: Meeting<boolean> = (sim, id, receiver) => {
  const { type, life, ctype, x, y } = sim.fields
  if (life[receiver] !== 0 || !isLiveSpark(sim, id) || ctype[id] === Type.SPRK) return false
  if (isWet(type[receiver]) && life[id] === FRESH - 1) return false
  const fromX = Math.round(x[id])
  const fromY = Math.round(y[id])
  const toX = Math.round(x[receiver])
  const toY = Math.round(y[receiver])
  const isCorner = Math.abs(toX - fromX) + Math.abs(toY - fromY) === 4
  return !isCorner && sim.typeAt((fromX + toX) >> 1, (fromY + toY) >> 1) !== Type.INSL
}

/** A spark jumps to the ready conductors within two pixels, unless there is insulation halfway. */
export const conduction: Reaction = {
  with: isConductor,
  reach: 2,
  when: jumpsTo,
  effect(sim, _spark, receiver) {
    const life = sparkLifeOn(sim.fields.type[receiver])
    sparkWithHeat(sim, receiver)
    sim.fields.life[receiver] = life
  },
}
