import type { Meeting, Reaction, Rule, Simulation } from '../../index'
import { Type } from '../type'
import { scan } from './neighbours'

// What each melt does besides burning. The `ctype` of lava is what has melted, and 0 stands for stone.

/** From this pressure up, molten stone turns to molten rock. */
export const ROCK_PRESSURE = 30
const VEIN_PRESSURE = 50
const TOUGHEST_GLASS = 28080

export const meltingPointOf = ({ elements }: Simulation, type: number) =>
  Math.fround(elements.get(type).highTemperature.limit)

const isStone = (melt: number) => melt === Type.NONE || melt === Type.STNE

export const isMolten = ({ fields }: Simulation, id: number, melt: number) =>
  fields.type[id] === Type.LAVA && fields.ctype[id] === melt

function remelt(sim: Simulation, id: number, melt: number) {
  sim.fields.ctype[id] = melt
  sim.wake(id)
}

/** What pressure makes of molten rock: the harder it is pressed, the rarer the ore. */
function oreAt({ random }: Simulation, pressure: number, temp: number) {
  if (pressure <= 50) return random.chance(1 / 2) ? Type.BRMT : Type.CNCT
  if (pressure <= 75) return pressure >= 73 || random.chance(1 / 8) ? Type.GOLD : Type.QRTZ
  if (temp < 5000) return Type.ROCK
  if (pressure <= 100) return random.chance(1 / 5) ? Type.TTAN : Type.IRON
  if (!random.chance(1 / 5)) return Type.ROCK
  return random.chance(1 / 5) ? Type.URAN : random.chance(1 / 5) ? Type.PLUT : Type.TUNG
}

const changeUnderPressure: Rule<void> = (sim, id, x, y) => {
  const { air, random } = sim
  const { ctype, temp, tmp2 } = sim.fields
  const pressure = air.pressureAt(x, y)
  if (ctype[id] === Type.ROCK) {
    if (pressure <= -9) ctype[id] = Type.STNE
    else if (pressure >= 25 && random.chance(1 / 12500)) ctype[id] = oreAt(sim, pressure, temp[id])
  } else if (ctype[id] === Type.GOLD) {
    if (pressure >= -200 || temp[id] <= meltingPointOf(sim, Type.PTNM) || !random.chance(1 / 20000)) return
    ctype[id] = Type.PTNM
    air.addPressure(x, y, 2)
  } else if (isStone(ctype[id]) && pressure >= ROCK_PRESSURE) {
    if (temp[id] <= meltingPointOf(sim, Type.ROCK) && pressure >= sim.elements.get(Type.ROCK).highPressure.limit) return
    ctype[id] = Type.ROCK
    tmp2[id] = random.between(0, 10)
  }
}

const fireClay: Meeting<boolean> = (sim, id, other) => {
  if (!isMolten(sim, other, Type.CLST)) return false
  remelt(sim, id, Type.CRMC)
  remelt(sim, other, Type.CRMC)
  return true
}

/** Molten metal dopes silicon, and molten salt gives up its lithium to it. */
const alloySilicon: Meeting<boolean> = (sim, id, other) => {
  const { life, temp, tmp, tmp2 } = sim.fields
  if (isMolten(sim, other, Type.METL) || isMolten(sim, other, Type.BMTL)) {
    remelt(sim, id, Type.NSCN)
    remelt(sim, other, Type.PSCN)
    tmp[id] = 0
    return true
  }
  if (!isMolten(sim, other, Type.SALT) || temp[id] <= meltingPointOf(sim, Type.LITH)) return false
  if (!sim.random.chance(1 / 1000)) return false
  remelt(sim, id, Type.LITH)
  life[id] = tmp[id] = tmp2[id] = 0
  sim.kill(other)
  return true
}

/** Gold that has spread sideways is marked in `tmp` and spreads no further, so that veins run upright. */
const growVein: Meeting<boolean> = (sim, id, other) => {
  const { tmp, x } = sim.fields
  if (!isMolten(sim, other, Type.GOLD) || tmp[other] !== 0 || !sim.random.chance(1 / 10000)) return false
  remelt(sim, id, Type.GOLD)
  if (Math.abs(Math.round(x[other]) - Math.round(x[id])) === 2) tmp[id] = 1
  return true
}

/** Pressure and other melts. As reactions, these would make all lava a partner of all lava. */
export const changeMelt: Rule<void> = (sim, id, x, y) => {
  changeUnderPressure(sim, id, x, y)
  const { ctype, temp } = sim.fields
  if (ctype[id] === Type.SLCN) scan(sim, id, 2, alloySilicon)
  else if (ctype[id] === Type.ROCK && sim.air.pressureAt(x, y) >= VEIN_PRESSURE) scan(sim, id, 2, growVein)
  else if (ctype[id] === Type.QRTZ) {
    const firingPoint = meltingPointOf(sim, Type.CRMC) + 50 + Math.max(0, 10 * sim.air.pressureAt(x, y))
    if (temp[id] >= firingPoint) scan(sim, id, 2, fireClay)
  }
}

const smelting = (isOre: (melt: number) => boolean, product: number, chance: number): Reaction => ({
  with: ['COAL', 'BCOL'],
  reach: 2,
  when: ({ fields, random }, id) => isOre(fields.ctype[id]) && random.chance(chance),
  otherBecomes: 'NONE',
  effect: (sim, id) => remelt(sim, id, product),
})

function oxideOfSilicon(sim: Simulation, id: number) {
  const pick = sim.random.between(0, 2)
  if (pick < 2) return pick === 0 ? Type.SAND : Type.STNE
  return sim.fields.temp[id] >= 3 * meltingPointOf(sim, Type.PQRT) ? Type.PQRT : Type.CLST
}

/** What melts do with neighbours that are not molten. */
export const moltenReactions: readonly Reaction[] = [
  smelting(isStone, Type.SLCN, 1 / 60),
  smelting((melt) => melt === Type.IRON, Type.METL, 1 / 500),
  {
    with: 'O2',
    reach: 2,
    when: (sim, id) => isMolten(sim, id, Type.SLCN),
    otherBecomes: 'NONE',
    effect(sim, id) {
      remelt(sim, id, oxideOfSilicon(sim, id))
      sim.fields.tmp[id] = 0
    },
  },
  {
    with: 'HEAC',
    reach: 2,
    when: (sim, id, solid) => isMolten(sim, id, Type.HEAC) && sim.fields.temp[solid] > meltingPointOf(sim, Type.HEAC),
    otherBecomes: 'LAVA',
    effect: (sim, _id, solid) => remelt(sim, solid, Type.HEAC),
  },
  {
    with: 'GLAS',
    reach: 2,
    when: (sim, id, glass) => isMolten(sim, id, Type.SALT) && sim.fields.life[glass] < TOUGHEST_GLASS,
    effect({ fields }, _id, glass) {
      fields.life[glass]++
    },
  },
]
