import type { Meeting, Rule, Simulation } from '../../index'
import { Type } from '../type'
import { COAL_BURNS_BELOW, catchesFire, setAlight } from './burning'
import { isConductor } from './conduction'
import { scan } from './neighbours'
import { addCappedPressure, becomeFor, elementOf, HOTTEST, isInsulator, warm } from './particle'

const powerOf = ({ fields: { temp, life } }: Simulation, bolt: number) =>
  Math.trunc(0.65 * temp[bolt] * (1 + Math.trunc(life[bolt] / 40)))

function split(sim: Simulation, bolt: number, fuel: number, power: number) {
  const { fields, random } = sim
  warm(sim, fuel, power)
  addCappedPressure(sim, bolt, Math.trunc(power / 35))
  if (!random.chance(1 / 3)) return
  becomeFor(sim, fuel, Type.NEUT, random.between(480, 959))
  fields.vx[fuel] = random.between(-5, 5)
  fields.vy[fuel] = random.between(-5, 5)
}

function meltHeatConductor(sim: Simulation, id: number, power: number) {
  warm(sim, id, Math.trunc(power / 10))
  const isMolten = sim.fields.temp[id] > sim.elements.get(Type.HEAC).highTemperature.limit
  if (isMolten && sim.changeType(id, Type.LAVA)) sim.fields.ctype[id] = Type.HEAC
}

const hit: Meeting<void> = (sim, bolt, other) => {
  const { type, life, ctype } = sim.fields
  const struck = type[other]
  if (struck === Type.LIGH || struck === Type.TESC) return
  const power = powerOf(sim, bolt)
  const conducts = isConductor(elementOf(sim, other))
  sim.wake(other)
  if (catchesFire(sim, bolt, other)) setAlight(sim, bolt, other)
  switch (struck) {
    case Type.CLNE:
    case Type.THDR:
    case Type.DMND:
    case Type.FIRE:
      return warm(sim, other, Math.trunc(power / 10))
    case Type.DEUT:
    case Type.PLUT:
      split(sim, bolt, other, power)
      break
    case Type.COAL:
    case Type.BCOL:
      if (life[other] > COAL_BURNS_BELOW) life[other] = COAL_BURNS_BELOW - 1
      break
    case Type.STKM:
    case Type.STKM2:
      if (ctype[other] !== Type.LIGH) life[other] -= Math.trunc(power / 100)
      break
    case Type.HEAC:
      meltHeatConductor(sim, other, power)
  }
  if (conducts && life[other] === 0) sim.create(sim.fields.x[other], sim.fields.y[other], Type.SPRK)
  addCappedPressure(sim, bolt, Math.trunc(power / 400))
  if (sim.has(other) && !isInsulator(sim, other)) warm(sim, other, power / 1.3)
}

/** What a pixel of lightning does to the air, and to everything within two pixels. */
export const strike: Rule<void> = (sim, id, x, y) => {
  if (sim.settings.ambientHeat) {
    const cell = sim.air.cellAt(x, y)
    const warmer = sim.air.temperature[cell] + Math.trunc(powerOf(sim, id) / 50)
    sim.air.temperature[cell] = warmer < 0 || warmer > HOTTEST ? HOTTEST : warmer
  }
  scan(sim, id, 2, hit)
}
