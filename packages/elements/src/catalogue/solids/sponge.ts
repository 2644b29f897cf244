import type { BuiltInElement, Rule, Simulation } from '../../index'
import { tryLevelling } from '../rules/levelling'
import { warm } from '../rules/particle'
import { soakUp, wetnessOf } from '../rules/soaking'
import { AROUND, AROUND_X, AROUND_Y, isBeside, isLowerNear, spawnOnSide } from '../rules/surroundings'
import { Type } from '../type'

const FULL = 50
const SQUEEZED_BEYOND = 3
const PRESSURE_MARGIN = 1
const STEAMS_FROM = 374
const REACH = 2
const TRIES = 9

const soak: Rule<void> = (sim, id, x, y) => {
  const { life } = sim.fields
  const odds = 500 + 200 * life[id]
  for (let side = 0; side < AROUND && life[id] < FULL; side++) {
    const other = sim.matterAt(x + AROUND_X[side], y + AROUND_Y[side])
    if (other !== undefined && soakUp(sim, other, odds)) life[id]++
  }
}

const leak: Rule<void> = (sim, id, x, y) => {
  const { life } = sim.fields
  for (let side = 0; side < AROUND && life[id] >= 1; side++)
    if (spawnOnSide(sim, x, y, side, Type.WATR) !== undefined) life[id]--
}

function spreadWater(sim: Simulation, id: number) {
  for (let tries = 0; tries < TRIES; tries++) if (tryLevelling(sim, id, Type.SPNG, sim.fields.life, REACH)) return
}

/** Shortens the lives of the flames beside it, and returns how many there are. */
function dampFlames(sim: Simulation, x: number, y: number) {
  const { type, life } = sim.fields
  let flames = 0
  for (let side = 0; side < AROUND; side++) {
    const flame = sim.matterAt(x + AROUND_X[side], y + AROUND_Y[side])
    if (flame === undefined || type[flame] !== Type.FIRE) continue
    flames++
    if (life[flame] > 2) life[flame] -= Math.max(1, Math.floor(life[flame] / 60))
  }
  return flames
}

/** Returns how much steam it gave off. */
const steam: Rule<number> = (sim, id, x, y) => {
  const { life, temp } = sim.fields
  const had = life[id]
  for (let side = 0; side < AROUND && life[id] >= 1; side++) {
    const vapour = spawnOnSide(sim, x, y, side, Type.WTRV)
    if (vapour === undefined) continue
    temp[vapour] = temp[id]
    life[id]--
    warm(sim, id, -20)
  }
  return had - life[id]
}

const dryOut: Rule<void> = (sim, id, x, y) => {
  const { life, temp } = sim.fields
  let flames = dampFlames(sim, x, y)
  if (flames > 0 && life[id] > 3) life[id] -= Math.floor(life[id] / 3)
  if (flames > 1) flames = Math.floor(flames / 2)
  if (flames > 0 || temp[id] >= STEAMS_FROM) flames -= steam(sim, id, x, y)
  if (flames > 0) life[id] = Math.max(0, life[id] - flames)
}

const isWet = (type: number) => wetnessOf(type) > 0
const isFire = (type: number) => type === Type.FIRE

const keepsItsWater: Rule<boolean> = (sim, id, x, y) => {
  const { life, temp } = sim.fields
  if (life[id] >= FULL || temp[id] >= STEAMS_FROM || isBeside(sim, x, y, isFire)) return false
  const isLoose = Math.abs(sim.air.pressureAt(x, y)) < SQUEEZED_BEYOND - PRESSURE_MARGIN
  return isLoose && !isLowerNear(sim, id, REACH, life, life[id])
}

/** `life` is the water that it holds. */
export const sponge: BuiltInElement = {
  identifier: 'SPNG',
  type: Type.SPNG,
  description: 'Soaks up water, and gives it back when squeezed or heated.',
  color: 0xffbe30,
  state: 'solid',
  airLoss: 0,
  flammable: 20,
  hardness: 31,
  heatConduct: 251,
  highTemperature: { limit: 2730, becomes: 'FIRE' },

  mayGlide: true,
  update(sim, id, x, y) {
    const { life, temp } = sim.fields
    const had = life[id]
    const isLoose = Math.abs(sim.air.pressureAt(x, y)) <= SQUEEZED_BEYOND
    if (had >= FULL || !isLoose || temp[id] > STEAMS_FROM) leak(sim, id, x, y)
    else if (sim.neighbours.unlike > sim.neighbours.empty) soak(sim, id, x, y)
    if (life[id] > 0) spreadWater(sim, id)
    if (life[id] > 0) dryOut(sim, id, x, y)
    if (life[id] !== had) sim.wake(id)
  },
  rest: {
    when: (sim, id, x, y) => !isBeside(sim, x, y, isWet) && (sim.fields.life[id] <= 0 || keepsItsWater(sim, id, x, y)),
    reach: REACH,
    pressureDrift: PRESSURE_MARGIN,
  },
  graphics({ fields }, id, look) {
    const shade = 15 * fields.life[id]
    look.red = Math.max(50, look.red - shade)
    look.green = Math.max(50, look.green - shade)
    look.blue = Math.max(20, look.blue - shade)
  },
}
