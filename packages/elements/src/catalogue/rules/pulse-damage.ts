import type { Simulation } from '../../index'
import { Type } from '../type'
import { warm } from './particle'

const RECHARGE = 220
const BRIGHTEST_FLASH = 40
/** After this many blows of heat, anything is as hot as can be. */
const MOST_BLOWS = 5

const noPulses = () => ({ fired: 0, flash: 0 })

/** How many electromagnetic pulses were fired in this frame, and how bright their flash still is. */
export const pulsesOf = (sim: Simulation) => sim.memory('pulses', noPulses)

export function firePulse(sim: Simulation, id: number) {
  if (sim.fields.life[id] !== 0) return
  sim.set(id, 'life', RECHARGE)
  const pulses = pulsesOf(sim)
  pulses.fired++
  pulses.flash = Math.min(pulses.flash + 3, BRIGHTEST_FLASH)
}

const isHit = (sim: Simulation, oneIn: number, tries = pulsesOf(sim).fired) =>
  sim.random.chance(1 - Math.fround((1 - 1 / oneIn) ** tries))

/** Each pulse has its own chance to add the heat. One draw picks how many did, from the binomial distribution. */
function heatByChance(sim: Simulation, id: number, oneIn: number, kelvin: number) {
  const tries = pulsesOf(sim).fired
  let odds = Math.fround((1 - 1 / oneIn) ** tries)
  let blows = 0
  for (let left = sim.random.fraction() - odds; left >= 0 && blows < Math.min(tries, MOST_BLOWS); left -= odds) {
    odds *= (tries - blows) / (blows + 1) / (oneIn - 1)
    blows++
  }
  if (blows > 0) sim.set(id, 'temp', sim.fields.temp[id] + blows * kelvin)
}

function shatter(sim: Simulation, id: number) {
  if (sim.changeType(id, Type.BRMT)) warm(sim, id, 1000)
}

function wreck(sim: Simulation, id: number) {
  if (sim.replace(id, Type.BREC)) warm(sim, id, 1000)
}

function damageNearDelicate(sim: Simulation, id: number) {
  const type = sim.fields.type[id]
  if (type === Type.METL || type === Type.BMTL) heatByChance(sim, id, 280, 3000)
  if (type === Type.METL && isHit(sim, 300)) {
    sim.changeType(id, Type.BMTL)
    if (isHit(sim, 160, pulsesOf(sim).fired >> 1)) shatter(sim, id)
  }
  if (type === Type.BMTL && isHit(sim, 160)) shatter(sim, id)
  if (type === Type.WIFI && isHit(sim, 8)) sim.set(id, 'temp', sim.random.between(0, 9998))
  if (type === Type.WIFI && isHit(sim, 16)) wreck(sim, id)
}

function damageNearAny(sim: Simulation, id: number) {
  const type = sim.fields.type[id]
  if (type === Type.SWCH && isHit(sim, 100)) sim.changeType(id, Type.BREC)
  if (type === Type.SWCH) heatByChance(sim, id, 100, 2000)
  if (type === Type.ARAY && isHit(sim, 60)) wreck(sim, id)
  if (type === Type.DLAY && isHit(sim, 70)) sim.set(id, 'temp', 273.15 + sim.random.between(0, 255))
}

const DELICATE_CARRIERS: readonly number[] = [Type.PSCN, Type.NSCN, Type.NTCT, Type.PTCT, Type.INST, Type.SWCH]

function isActive({ fields: { type, life, ctype } }: Simulation, id: number) {
  if (type[id] === Type.SWCH) return life[id] !== 0 && life[id] !== 10
  return type[id] === Type.SPRK || (type[id] === Type.WIRE && ctype[id] > 0)
}

function damageAround(sim: Simulation, id: number) {
  const { type, ctype, x, y } = sim.fields
  const isDelicate = type[id] !== Type.SPRK || DELICATE_CARRIERS.includes(ctype[id])
  if (isDelicate) heatByChance(sim, id, 100, 3000)
  if (isDelicate && isHit(sim, 48)) sim.changeType(id, sim.random.chance(2 / 5) ? Type.BREC : Type.NTCT)
  for (let dx = -2; dx <= 2; dx++)
    for (let dy = -2; dy <= 2; dy++) {
      const other = sim.matterAt(x[id] + dx, y[id] + dy)
      if (other === undefined) continue
      if (isDelicate) damageNearDelicate(sim, other)
      damageNearAny(sim, other)
    }
}

/** The pulses of a frame harm the electronics that are at work, wherever they are. */
export function dealPulseDamage(sim: Simulation) {
  const pulses = pulsesOf(sim)
  if (pulses.fired === 0) return
  for (const id of sim.ofElement(Type.SPRK, Type.SWCH, Type.WIRE)) if (isActive(sim, id)) damageAround(sim, id)
  pulses.fired = 0
}
