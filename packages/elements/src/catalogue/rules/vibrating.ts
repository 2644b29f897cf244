import { type CreationMode, type ElementRules, type Meeting, PixelMode, type Rule, type Simulation } from '../../index'
import { Type } from '../type'
import { ZERO_CELSIUS } from './celsius'
import { glow, tint } from './colour'
import { isConductor } from './conduction'
import { hasState } from './definitions'
import { scan } from './neighbours'
import { addPressureOn, clamp, elementOf, isInsulator } from './particle'
import { AROUND, AROUND_X, AROUND_Y, isBeside } from './surroundings'

// Vibranium has its energy in `tmp`. Once it is full, `life` counts down to a blast, unless `tmp2` has defused it.

const FULL_ABOVE = 1000
const MOST_ENERGY = 32768
const COUNTDOWN = 750
const SPARKS_BELOW = 300
const HEATS_BELOW = 500
const WARM_ABOVE = Math.fround(274.65)
const COLD_BELOW = Math.fround(271.65)
const PRESSED_BEYOND = 2.5
const PRESSURE_MARGIN = 1
const REACH = 3
const TRIES = 9

const isVibranium = (type: number) => type === Type.VIBR || type === Type.BVBR

const pickNear = (sim: Simulation, x: number, y: number) =>
  sim.matterAt(x + sim.random.between(-REACH, REACH), y + sim.random.between(-REACH, REACH))

const absorb: Rule<void> = ({ fields: { life, temp, tmp }, air }, id, x, y) => {
  const warmth = temp[id] > WARM_ABOVE ? 1 : temp[id] < COLD_BELOW ? -1 : 0
  temp[id] -= 3 * warmth
  tmp[id] += warmth
  const pressure = air.pressureAt(x, y)
  if (Math.abs(pressure) > PRESSED_BEYOND) {
    air.addPressure(x, y, -Math.sign(pressure))
    tmp[id] += pressure > 0 ? 7 : -2
  }
  if (tmp[id] > FULL_ABOVE) life[id] = COUNTDOWN
}

const vent: Rule<void> = (sim, id, x, y) => {
  const { type, life, temp, tmp } = sim.fields
  if (life[id] < SPARKS_BELOW) {
    const side = sim.random.between(0, AROUND - 1)
    const other = sim.matterAt(x + AROUND_X[side], y + AROUND_Y[side])
    const isReady = other !== undefined && life[other] === 0 && type[other] !== Type.BREC
    if (isReady && isConductor(elementOf(sim, other))) sim.spark(other)
  }
  const other = life[id] < HEATS_BELOW ? pickNear(sim, x, y) : undefined
  if (other === undefined || isVibranium(type[other]) || isInsulator(sim, other)) return
  sim.set(other, 'temp', temp[other] + 3 * tmp[id])
  tmp[id] = 0
}

function throwOut(sim: Simulation, x: number, y: number, type: number, mode: CreationMode) {
  const side = sim.random.between(0, AROUND - 1)
  const debris = sim.create(x + AROUND_X[side], y + AROUND_Y[side], type, mode)
  if (debris !== undefined) sim.fields.temp[debris] = 7000
}

/** Returns whether it blew up. */
const endCountdown: Rule<boolean> = (sim, id, x, y) => {
  const { temp, tmp, tmp2 } = sim.fields
  if (tmp2[id] !== 0) {
    tmp[id] = tmp2[id] = 0
    temp[id] = ZERO_CELSIUS
    return false
  }
  throwOut(sim, x, y, Type.ELEC, 'force')
  throwOut(sim, x, y, Type.PHOT, 'force')
  throwOut(sim, x, y, Type.BREC, 'normal')
  sim.replace(id, Type.EXOT)
  temp[id] = 9000
  tmp2[id] = sim.random.between(0, 999)
  sim.air.addPressure(x, y, 50)
  return true
}

const passOnCountdown: Meeting<void> = (sim, id, other) => {
  const { type, life, tmp, tmp2 } = sim.fields
  if (type[other] === Type.HFLM) {
    tmp2[id] = 1
    tmp[id] = 0
  } else if (isVibranium(type[other]) && life[other] === 0) sim.set(other, 'tmp', tmp[other] + 45)
  else if (isVibranium(type[other]) && tmp2[id] !== 0 && life[id] > 75 && sim.random.chance(1 / 2)) {
    tmp2[other] = 1
    tmp[id] = 0
  }
}

/** `true` means that it is vibranium no more. */
const touch: Meeting<boolean> = (sim, id, other) => {
  const { type, life } = sim.fields
  if (life[id] !== 0) passOnCountdown(sim, id, other)
  else if (type[other] === Type.EXOT && sim.random.chance(1 / 25)) return sim.changeType(id, Type.EXOT)
  if (type[other] === Type.ANAR && type[id] !== Type.BVBR && sim.changeType(id, Type.BVBR)) addPressureOn(sim, id, -1)
  return false
}

const shareEnergy: Rule<void> = (sim, id, x, y) => {
  const { type, tmp } = sim.fields
  for (let tries = 0; tries < TRIES; tries++) {
    const other = pickNear(sim, x, y)
    if (other === undefined || !isVibranium(type[other]) || tmp[other] >= tmp[id]) continue
    const share = Math.trunc((tmp[id] - tmp[other]) / 2)
    tmp[id] -= share
    if (share > 0) sim.set(other, 'tmp', tmp[other] + share)
    return
  }
}

const couldShare: Meeting<boolean> = ({ fields: { type, tmp } }, id, other) =>
  isVibranium(type[other]) && tmp[id] - tmp[other] > 1

const isDisturbing = (type: number) => type === Type.EXOT || type === Type.ANAR

const isCalm: Rule<boolean> = (sim, id, x, y) => {
  const { life, temp, tmp } = sim.fields
  if (life[id] !== 0 || temp[id] > WARM_ABOVE || temp[id] < COLD_BELOW || tmp[id] < 0 || tmp[id] > FULL_ABOVE)
    return false
  const isLoose = Math.abs(sim.air.pressureAt(x, y)) < PRESSED_BEYOND - PRESSURE_MARGIN
  return isLoose && !isBeside(sim, x, y, isDisturbing) && !scan(sim, id, REACH, couldShare)
}

/** What whole and broken vibranium share. */
export const vibrating: ElementRules = {
  update(sim, id, x, y) {
    const { life, tmp } = sim.fields
    const had = tmp[id]
    if (life[id] === 0) absorb(sim, id, x, y)
    else {
      vent(sim, id, x, y)
      if (life[id] === 1 && endCountdown(sim, id, x, y)) return true
    }
    if (scan(sim, id, 1, touch)) return true
    shareEnergy(sim, id, x, y)
    tmp[id] = clamp(tmp[id], 0, MOST_ENERGY)
    if (tmp[id] !== had) sim.wake(id)
    return false
  },
  rest: { when: isCalm, reach: REACH, pressureDrift: PRESSURE_MARGIN },
  admits: (mover, usual) => (hasState(mover, 'energy') ? 'swap' : usual),
  swallows(sim, id, other) {
    if (!hasState(elementOf(sim, other), 'energy')) return false
    sim.fields.tmp[id] += 20
    return true
  },
  graphics({ fields: { life, tmp, tmp2 } }, id, look) {
    const charge = Math.trunc(tmp[id] / 10)
    if (life[id] === 0 && charge < 100) {
      tint(look, 2 * charge, Math.min(2 * charge, 175), 2 * charge)
      look.mode |= PixelMode.fireBlend
      return glow(look, Math.trunc(Math.min(0.6 * charge, 60)), 0.5)
    }
    const pulse = Math.trunc(200 * Math.abs(Math.sin(Math.exp((COUNTDOWN - life[id]) / 170))))
    look.red = pulse
    look.green = tmp2[id] === 0 ? 255 : pulse
    look.blue = tmp2[id] === 0 ? pulse : 255
    look.mode = PixelMode.fireBlend
    glow(look, 90)
  },
}
