import type { Meeting, Simulation } from '../../index'
import { Type } from '../type'
import { celsiusOf } from './celsius'
import { filtered } from './filtering'
import { catchLight } from './held-light'
import { elementOf } from './particle'
import { bandAt } from './spectrum'

const GLOW_RECOVERY = 120
const BESIDE = 0.3

function convert(sim: Simulation, photon: number, type: number) {
  const isDone = sim.changeType(photon, type)
  if (isDone) sim.fields.ctype[photon] = 0
  return isDone
}

/** Glow fluid is a laser medium: it adds a photon beside the first, in a colour that goes by its temperature. */
const stimulate: Meeting<void> = (sim, id, fluid) => {
  const { type, life, ctype, temp, x, y, vx, vy } = sim.fields
  if (life[fluid] !== 0 || !sim.random.chance(1 / 30)) return
  sim.set(fluid, 'life', GLOW_RECOVERY)
  const side = sim.random.chance(1 / 2) ? BESIDE : -BESIDE
  const twinX = x[id] - side * vy[id]
  const twinY = y[id] + side * vx[id]
  const source = sim.matterAt(twinX, twinY)
  if (source === undefined || type[source] !== Type.GLOW) return
  const twin = sim.create(twinX, twinY, Type.PHOT, 'force')
  if (twin === undefined) return
  vx[twin] = vx[id]
  vy[twin] = vy[id]
  temp[twin] = temp[source]
  ctype[twin] = bandAt((temp[source] - 273) / 4)
  sim.set(twin, 'x', twinX)
  sim.set(twin, 'y', twinY)
}

/** An odd `tmp` marks the light of fusion, which leaves its fuel alone. */
const ioniseHydrogen: Meeting<void> = (sim, id, hydrogen) => {
  const { tmp, tmp2, x, y } = sim.fields
  if (tmp[id] & 1 || !convert(sim, id, Type.PROT)) return
  tmp2[id] = 1
  sim.replace(hydrogen, Type.ELEC, x[id], y[id])
}

const isShut = (sim: Simulation, invisible: number) =>
  elementOf(sim, invisible).admitsNow?.(sim, invisible, Type.PHOT) === 'blocked'

/** What happens to a photon as it comes into the pixel of other matter. */
export const enterMatter: Meeting = (sim, id, other) => {
  const { type, life, ctype, tmp } = sim.fields
  switch (type[other]) {
    case Type.FILT:
      ctype[id] = filtered(sim, other, ctype[id])
      return
    case Type.GLOW:
      return stimulate(sim, id, other)
    case Type.C5:
      return catchLight(sim, other, id)
    case Type.H2:
      return ioniseHydrogen(sim, id, other)
    case Type.BIZR:
    case Type.BIZRG:
    case Type.BIZRS:
      return convert(sim, id, Type.ELEC)
    case Type.INVIS:
      return isShut(sim, other) && convert(sim, id, Type.NEUT)
    case Type.GPMP:
      if (life[other] === 0 && sim.changeType(id, Type.GRVT)) tmp[id] = celsiusOf(sim, other)
      return
    default:
      return
  }
}
