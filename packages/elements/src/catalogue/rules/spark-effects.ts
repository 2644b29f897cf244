import type { Meeting, Rule, Simulation } from '../../index'
import { Type } from '../type'
import { HANDS_OVER_AT, handOver, throwArc } from './arc'
import { FROM_FUSION } from './burning'
import { isWet } from './conduction'
import { coolThermistor } from './cooling'
import { scan } from './neighbours'
import { addPressureOn, becomeFor, clamp, pressureOn, vanish, warm } from './particle'
import { ABOUT_TO_FUSE } from './spark-routes'

/** The most that a tesla coil's `tmp` can be. */
export const STRONGEST_COIL = 300

const FUSES_ABOVE = 5273.15
const TUNGSTEN_WARMS_TO = 3595

function ionise(sim: Simulation, id: number) {
  const { ctype, temp, tmp } = sim.fields
  becomeFor(sim, id, Type.PLSM, sim.random.between(50, 199))
  ctype[id] = Type.NBLE
  if (temp[id] > FUSES_ABOVE) tmp[id] |= FROM_FUSION
  temp[id] = 3500
  addPressureOn(sim, id, 1)
  return true
}

const splitWater: Meeting<void> = (sim, _spark, other) => {
  const type = sim.fields.type[other]
  if (!isWet(type) && type !== Type.DSTW) return
  const roll = sim.random.between(0, 99)
  if (roll < 3) sim.changeType(other, roll === 0 ? Type.O2 : Type.H2)
}

function throwBolt(sim: Simulation, id: number, bolt: number, dx: number, dy: number) {
  const { life, temp, tmp, tmp2, dcolour } = sim.fields
  const strength = tmp[id]
  life[bolt] = sim.random.between(0, 2 + Math.trunc(strength / 15)) + Math.trunc(strength / 7)
  sim.set(bolt, 'temp', (life[bolt] * strength) / 2.5)
  tmp[bolt] = Math.round((Math.atan2(0 - dy, dx) * 360) / Math.PI)
  tmp2[bolt] = 1
  dcolour[bolt] = dcolour[id]
  warm(sim, id, -2 * strength - temp[id] / 5)
  addPressureOn(sim, id, clamp(-pressureOn(sim, id), -0.5, 0.5))
}

const throwLightning: Rule<void> = (sim, id, x, y) => {
  const { tmp } = sim.fields
  tmp[id] = Math.min(tmp[id], STRONGEST_COIL)
  if (tmp[id] <= 4) return
  const odds = 1 / (Math.trunc((tmp[id] * tmp[id]) / 20) + 6)
  for (let dx = -1; dx <= 1; dx++)
    for (let dy = -1; dy <= 1; dy++) {
      if ((dx === 0 && dy === 0) || sim.typeAt(x + dx, y + dy) !== Type.NONE || !sim.random.chance(odds)) continue
      const bolt = sim.create(x + 2 * dx, y + 2 * dy, Type.LIGH)
      if (bolt !== undefined) throwBolt(sim, id, bolt, dx, dy)
    }
}

/** What a spark does in each frame because of what it is on. Returns whether that was the end of the spark. */
export const affectCarrier: Rule<boolean> = (sim, id, x, y) => {
  const { life, ctype, temp, tmp } = sim.fields
  switch (ctype[id]) {
    case Type.SPRK:
      return vanish(sim, id)
    case Type.ETRD:
      return life[id] === 1 ? throwArc(sim, id, x, y) : life[id] === HANDS_OVER_AT && scan(sim, id, 2, handOver)
    case Type.NBLE:
      return life[id] === 1 && (tmp[id] & ABOUT_TO_FUSE) === 0 && ionise(sim, id)
    case Type.NTCT:
    case Type.PTCT:
      coolThermistor(sim, id)
      break
    case Type.TESC:
      throwLightning(sim, id, x, y)
      break
    case Type.IRON:
      scan(sim, id, 1, splitWater)
      break
    case Type.TUNG:
      if (temp[id] < TUNGSTEN_WARMS_TO) warm(sim, id, sim.random.between(-4, 15))
  }
  return false
}
