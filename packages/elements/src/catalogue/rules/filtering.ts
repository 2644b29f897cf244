import type { Meeting, Simulation } from '../../index'
import { Type } from '../type'
import { clamp } from './particle'
import { WHITE } from './spectrum'

/** What a filter does to a spectrum, by its `tmp`. Any other value counts as `set`. */
export const FilterMode = {
  set: 0,
  and: 1,
  or: 2,
  subtract: 3,
  redShift: 4,
  blueShift: 5,
  none: 6,
  xor: 7,
  invert: 8,
  scatter: 9,
  variableRedShift: 10,
  variableBlueShift: 11,
} as const

/** Machines keep a number in a filter by adding this bit, so that 0 is still a colour. */
export const NUMBER_MARK = 0x10000000

/** Added to a pressure, so that a filter never has to hold a number below 0. */
export const PRESSURE_BIAS = 256

/** The number that a filter holds, or -1 if it holds none from 0 to `most` or is no filter. */
export function numberIn({ fields: { type, ctype } }: Simulation, id: number, most: number) {
  const number = ctype[id] - NUMBER_MARK
  return type[id] === Type.FILT && number >= 0 && number <= most ? number : -1
}

/** The `tmp` of a heat switch or a pump that takes its setting from the filters beside it. */
export const READS_FILTERS = 1

const FIVE_BITS = 31
const STEPS_PER_KELVIN = Math.fround(0.025)

const warmthOf = ({ fields }: Simulation, filter: number) =>
  Math.trunc(Math.fround(Math.fround(fields.temp[filter] - 273) * STEPS_PER_KELVIN))

/** A filter's `ctype`, or else a narrow band that is redder the warmer it is. */
export function spectrumOfFilter(sim: Simulation, filter: number) {
  const own = sim.fields.ctype[filter]
  return own & WHITE ? own : FIVE_BITS << clamp(warmthOf(sim, filter), 0, 25)
}

function jitter({ random }: Simulation, spectrum: number) {
  let result = spectrum & 0xff000000
  for (let shift = 0; shift < 24; shift += 8) result |= (((spectrum >> shift) & 255) + random.between(-2, 2)) << shift
  return result
}

/** What a spectrum becomes on its way through a filter. */
export function filtered(sim: Simulation, filter: number, spectrum: number) {
  const own = spectrumOfFilter(sim, filter)
  switch (sim.fields.tmp[filter]) {
    case FilterMode.and:
      return spectrum & own
    case FilterMode.or:
      return spectrum | own
    case FilterMode.subtract:
      return spectrum & ~own
    case FilterMode.redShift:
      return (spectrum << Math.max(1, warmthOf(sim, filter))) & WHITE
    case FilterMode.blueShift:
      return (spectrum >> Math.max(1, warmthOf(sim, filter))) & WHITE
    case FilterMode.none:
      return spectrum
    case FilterMode.xor:
      return spectrum ^ own
    case FilterMode.invert:
      return ~spectrum & WHITE
    case FilterMode.scatter:
      return jitter(sim, spectrum)
    case FilterMode.variableRedShift:
      return Math.imul(spectrum, own & -own) & WHITE
    case FilterMode.variableBlueShift:
      return (spectrum / (own & -own)) & WHITE
    default:
      return own
  }
}

export const isFilter: Meeting<boolean> = ({ fields }, _id, other) => fields.type[other] === Type.FILT
