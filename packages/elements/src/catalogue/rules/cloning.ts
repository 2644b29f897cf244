import { type ElementRules, ParticleFlag, type Rest, type Rule, type Simulation, Wall } from '../../index'
import { Type } from '../type'
import { leadsTo } from './definitions'
import { drawWithRuleInTmp } from './packed'
import { isSettled, isSwitchedOn } from './switching'

// A clone's `ctype` is what it makes. `tmp` is the rule if that is Life, or what has melted if that is lava.

const LIGHTNING_CHANCE = 1 / 30
const BEAM_SPEED = 3
const BREAKS_ABOVE = 4
const WIND_ON_SHARDS = 0.1

type TypeTest = (type: number) => boolean

export const isClone = (type: number) =>
  type === Type.CLNE || type === Type.BCLN || type === Type.PCLN || type === Type.PBCN

export const isModel = (type: number) => !isClone(type) && type !== Type.STKM && type !== Type.STKM2

const isSwitchgear = (type: number) => type === Type.SPRK || type === Type.PSCN || type === Type.NSCN

const isModelWhenPowered = (type: number) => isModel(type) && !isSwitchgear(type)

/** The last particle of the 3 × 3 square, by column, that passes the test. Energy hides the matter in its pixel. */
export function findModel(sim: Simulation, x: number, y: number, passes: TypeTest) {
  for (let column = x + 1; column >= x - 1; column--)
    for (let row = y + 1; row >= y - 1; row--) {
      const other = sim.energyAt(column, row) ?? sim.matterAt(column, row)
      if (other !== undefined && passes(sim.fields.type[other])) return other
    }
  return undefined
}

const hasLearnt = (sim: Simulation, id: number) => sim.elements.exists(sim.fields.ctype[id])

function learn(sim: Simulation, id: number, x: number, y: number, passes: TypeTest) {
  const { type, ctype, tmp } = sim.fields
  for (let column = x - 1; column <= x + 1; column++)
    for (let row = y - 1; row <= y + 1; row++) {
      const model = sim.energyAt(column, row) ?? sim.matterAt(column, row)
      if (model === undefined || !passes(type[model])) continue
      ctype[id] = type[model]
      if (type[model] === Type.LIFE || type[model] === Type.LAVA) tmp[id] = ctype[model]
    }
}

const meltsIntoLava = (sim: Simulation, type: number) =>
  sim.elements.exists(type) && leadsTo(sim, sim.elements.get(type).highTemperature, Type.LAVA)

const emitOne: Rule<void> = (sim, id, x, y) => {
  const { fields, random } = sim
  const made = fields.ctype[id]
  const detail = fields.tmp[id]
  if (made === Type.LIGH && !random.chance(LIGHTNING_CHANCE)) return
  const variant = made === Type.LIFE ? detail : undefined
  const copy = sim.create(x + random.between(-1, 1), y + random.between(-1, 1), made, 'normal', variant)
  if (copy !== undefined && made === Type.LAVA && meltsIntoLava(sim, detail)) fields.ctype[copy] = detail
}

const emitBeams: Rule<void> = (sim, id, x, y) => {
  const { vx, vy, flags } = sim.fields
  for (let dx = -1; dx <= 1; dx++)
    for (let dy = -1; dy <= 1; dy++) {
      const light = dx === 0 && dy === 0 ? undefined : sim.create(x + dx, y + dy, Type.PHOT)
      if (light === undefined) continue
      vx[light] = BEAM_SPEED * dx
      vy[light] = BEAM_SPEED * dy
      // Light that still has its turn in this frame would leave a gap in the beam.
      if ((sim.indexOf(light) ?? 0) > (sim.indexOf(id) ?? 0)) flags[light] |= ParticleFlag.skipMove
    }
}

const emitColony: Rule<void> = (sim, id, x, y) => {
  for (let column = x - 1; column <= x + 1; column++)
    for (let row = y - 1; row <= y + 1; row++) sim.create(column, row, Type.LIFE, 'normal', sim.fields.tmp[id])
}

/** The turn of a clone that is always on. */
export const learnOrEmit: Rule<void> = (sim, id, x, y) =>
  hasLearnt(sim, id) ? emitOne(sim, id, x, y) : learn(sim, id, x, y, isModel)

/** A powered clone learns whether it is on or off, but never from what switches it. */
export const learnWhenPowered: Rule<void> = (sim, id, x, y) => {
  if (!hasLearnt(sim, id)) learn(sim, id, x, y, isModelWhenPowered)
}

/** A powered clone sends light and Life to all sides at once. */
export const emitWhenPowered: Rule<void> = (sim, id, x, y) => {
  const made = sim.fields.ctype[id]
  if (made === Type.PHOT) emitBeams(sim, id, x, y)
  else if (made === Type.LIFE) emitColony(sim, id, x, y)
  else if (hasLearnt(sim, id)) emitOne(sim, id, x, y)
}

export const drawWhenPowered: ElementRules['ctypeDraw'] = (sim, id, type, variant) => {
  if (!isSwitchgear(type)) drawWithRuleInTmp(sim, id, type, variant)
}

/** Whether matter fills the 3 × 3 square, and none of it would ever share its pixel with a copy. */
function isBuried(sim: Simulation, made: number, x: number, y: number) {
  if (sim.elements.get(made).placeOn) return false
  for (let column = x - 1; column <= x + 1; column++)
    for (let row = y - 1; row <= y + 1; row++) {
      const occupant = sim.typeAt(column, row)
      if (occupant === Type.NONE || sim.walls.get(column >> 2, row >> 2) === Wall.hole) return false
      const passage = sim.elements.passage(made, occupant)
      if (passage === 'share' || passage === 'depends') return false
    }
  return true
}

export const isIdleClone: Rule<boolean> = (sim, id, x, y) =>
  hasLearnt(sim, id) ? isBuried(sim, sim.fields.ctype[id], x, y) : findModel(sim, x, y, isModel) === undefined

export const isIdlePoweredClone: Rule<boolean> = (sim, id, x, y) => {
  if (!isSettled(sim, id)) return false
  if (!hasLearnt(sim, id)) return findModel(sim, x, y, isModelWhenPowered) === undefined
  return !isSwitchedOn(sim, id) || isBuried(sim, sim.fields.ctype[id], x, y)
}

/** Pressure starts the countdown in `timer`, during which the wind carries the shard. Returns whether it is broken. */
export function endurePressure(sim: Simulation, id: number, x: number, y: number, timer: Int32Array) {
  const { air, fields } = sim
  const cell = air.cellAt(x, y)
  if (timer[id] === 0 && air.pressure[cell] > BREAKS_ABOVE) timer[id] = sim.random.between(80, 119)
  if (timer[id] === 0) return false
  fields.vx[id] += WIND_ON_SHARDS * air.vx[cell]
  fields.vy[id] += WIND_ON_SHARDS * air.vy[cell]
  return true
}

const SAFE_DRIFT = 1

/** The rest of a clone that pressure breaks. It wakes before the pressure can reach its limit. */
export const restUnlessStrained = (isIdle: Rule<boolean>, reach: number): Rest => ({
  reach,
  watchesEnergy: true,
  pressureDrift: SAFE_DRIFT,
  when: (sim, id, x, y) => sim.air.pressureAt(x, y) + SAFE_DRIFT <= BREAKS_ABOVE && isIdle(sim, id, x, y),
})
