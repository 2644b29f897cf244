import type { Simulation } from '../../index'
import { Type } from '../type'
import { areInsulated, isAtFarCorner, isChoosy, isConductor } from './conduction'
import { elementOf, pressureOn } from './particle'

/** Thermistors open or close at this temperature. */
const GATE = 373
const QUARTZ_CONDUCTS_BELOW = 173.15
const QUARTZ_CONDUCTS_UNDER = 8
/** The bit of `tmp` that marks a noble gas close to fusion. */
export const ABOUT_TO_FUSE = 1

const isSilicon = (type: number) => type === Type.PSCN || type === Type.NSCN

const ELECTRODE_FEEDS: readonly number[] = [Type.METL, Type.BMTL, Type.BRMT, Type.RBDM, Type.LRBD, Type.PSCN, Type.NSCN]

function sends({ fields: { ctype, temp } }: Simulation, spark: number, to: number) {
  switch (ctype[spark]) {
    case Type.INST:
      return to === Type.NSCN
    case Type.INWR:
      return isSilicon(to)
    case Type.NTCT:
      return to === Type.PSCN || (to === Type.NSCN && temp[spark] > GATE)
    case Type.PTCT:
      return to === Type.PSCN || (to === Type.NSCN && temp[spark] < GATE)
    case Type.ETRD:
      return ELECTRODE_FEEDS.includes(to)
    case Type.SWCH:
      return !isSilicon(to) && !isChoosy(to)
    default:
      return true
  }
}

const isStrained = (sim: Simulation, quartz: number) =>
  sim.fields.temp[quartz] < QUARTZ_CONDUCTS_BELOW || pressureOn(sim, quartz) > QUARTZ_CONDUCTS_UNDER

function accepts(sim: Simulation, receiver: number, spark: number) {
  const { type, ctype, temp, tmp } = sim.fields
  const from = ctype[spark]
  switch (type[receiver]) {
    case Type.PSCN:
      return from !== Type.NSCN
    case Type.INST:
      return from === Type.PSCN
    case Type.INWR:
      return isSilicon(from)
    case Type.NTCT:
      return from === Type.NSCN || (from === Type.PSCN && temp[receiver] > GATE)
    case Type.PTCT:
      return from === Type.NSCN || (from === Type.PSCN && temp[receiver] < GATE)
    case Type.QRTZ:
      return (isSilicon(from) || from === Type.METL || from === Type.QRTZ) && isStrained(sim, receiver)
    case Type.NBLE:
      return (tmp[spark] & ABOUT_TO_FUSE) === 0
    default:
      return true
  }
}

/** Whether a spark may go to a particle within two pixels, its own timing apart. */
export function hasRoute(sim: Simulation, spark: number, receiver: number) {
  const { type, life, ctype } = sim.fields
  if (life[receiver] !== 0) return false
  const to = type[receiver]
  const isSpecial = to === Type.INST || to === Type.QRTZ
  if (!isSpecial && !isConductor(elementOf(sim, receiver))) return false
  const isAllowed = (to === ctype[spark] && !isSpecial) || (sends(sim, spark, to) && accepts(sim, receiver, spark))
  if (!isAllowed || areInsulated(sim, spark, receiver)) return false
  return ctype[spark] === Type.SWCH || !isAtFarCorner(sim, spark, receiver)
}
