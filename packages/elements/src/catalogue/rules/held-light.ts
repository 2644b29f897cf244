import type { Meeting, Rule } from '../../index'
import { Type } from '../type'
import { speedOf } from './motion'

// A cold explosive holds a photon's spectrum in `ctype`, its velocity in `tmp`, and its place in its pixel in `tmp2`.

const PRECISION = 255
/** A merged photon is this many bits bluer, and one with no redder light is not held. */
const BLUE_SHIFT = 6

const packPair = (x: number, y: number) =>
  (Math.trunc(Math.fround(PRECISION * x)) & 0xffff) | (Math.trunc(Math.fround(PRECISION * 0x10000 * y)) & ~0xffff)
const firstOf = (pair: number) => Math.fround(((pair << 16) >> 16) / PRECISION)
const secondOf = (pair: number) => Math.fround((pair >> 16) / PRECISION)

const merge: Meeting<void> = (sim, id, photon) => {
  const { ctype, life, tmp, vx, vy } = sim.fields
  const sumX = vx[photon] + firstOf(tmp[id])
  const sumY = vy[photon] + secondOf(tmp[id])
  if (sumX === 0 && sumY === 0) {
    vx[photon] = secondOf(tmp[id])
    vy[photon] = -firstOf(tmp[id])
  } else {
    const scale = speedOf(sim, photon) / Math.sqrt(sumX * sumX + sumY * sumY)
    ctype[photon] = (ctype[photon] & ctype[id]) >> BLUE_SHIFT
    vx[photon] = sumX * scale
    vy[photon] = sumY * scale
  }
  life[id] = ctype[id] = 0
}

const hold: Meeting<void> = (sim, id, photon) => {
  const { ctype, life, tmp, tmp2, x, y, vx, vy } = sim.fields
  life[id] = 1
  ctype[id] = ctype[photon]
  tmp[id] = packPair(vx[photon], vy[photon])
  tmp2[id] = packPair(x[photon] - Math.round(x[photon]), y[photon] - Math.round(y[photon]))
  sim.wake(id)
  sim.kill(photon)
}

/** A cold explosive takes in a photon that enters it, or merges it with the one that it holds. */
export const catchLight: Meeting<void> = (sim, id, photon) => {
  const { ctype, life } = sim.fields
  if (life[id] > 0 && (ctype[id] & ctype[photon]) >> BLUE_SHIFT !== 0) merge(sim, id, photon)
  else if (ctype[id] === 0 && ctype[photon] >> BLUE_SHIFT !== 0) hold(sim, id, photon)
}

export const releaseLight: Rule<void> = (sim, id, x, y) => {
  const { ctype, temp, tmp, tmp2, vx, vy } = sim.fields
  const photon = sim.create(x, y, Type.PHOT, 'force')
  if (photon !== undefined) {
    ctype[photon] = ctype[id]
    temp[photon] = temp[id]
    vx[photon] = firstOf(tmp[id])
    vy[photon] = secondOf(tmp[id])
    sim.set(photon, 'x', x + firstOf(tmp2[id]))
    sim.set(photon, 'y', y + secondOf(tmp2[id]))
  }
  ctype[id] = tmp[id] = tmp2[id] = 0
}
