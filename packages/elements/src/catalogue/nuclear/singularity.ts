import type { BuiltInElement, Meeting, Rule, Simulation } from '../../index'
import { emitAt } from '../rules/emission'
import { setHeading } from '../rules/motion'
import { scan } from '../rules/neighbours'
import { clamp, HOTTEST, vanish, warm } from '../rules/particle'
import { Type } from '../type'

const CELL = 4
const STRONGEST = 255
const LIFE_PER_MEAL = 3
const BIGGEST_BURST = 3019
const RADIATION = [Type.PHOT, Type.NEUT, Type.ELEC] as const

function pressCapped({ air }: Simulation, x: number, y: number, amount: number) {
  const pressure = air.pressureAt(x, y)
  air.addPressure(x, y, clamp(pressure + amount, -256, 256) - pressure)
}

/** Draws cells towards a vacuum as deep as its `life`. Those in its own column are only kept from going deeper. */
const suck: Rule<void> = (sim, id, x, y) => {
  const vacuum = -sim.fields.life[id]
  for (let side = -CELL; side <= CELL; side += CELL) {
    const lack = vacuum - sim.air.pressureAt(x, y + side)
    if (lack > 0) sim.air.addPressure(x, y + side, lack / 10)
    if (side === 0) continue
    pressCapped(sim, x + side, y, (vacuum - sim.air.pressureAt(x + side, y)) / 10)
    pressCapped(sim, x + side, y + side, (vacuum - sim.air.pressureAt(x + side, y + side)) / 10)
  }
}

const burst: Rule<boolean> = (sim, id, x, y) => {
  const { fields, random } = sim
  const eaten = fields.tmp[id]
  for (let dx = -CELL; dx <= CELL; dx += CELL)
    for (let dy = -CELL; dy <= CELL; dy += CELL) pressCapped(sim, x + dx, y + dy, eaten)
  const radius = Math.trunc(Math.abs(eaten) / 8)
  const count = Math.abs(eaten) > STRONGEST ? BIGGEST_BURST : Math.trunc(Math.PI * radius * radius)
  for (let made = 0; made < count; made++) {
    const ray = emitAt(sim, id, RADIATION[random.between(0, 2)], HOTTEST / 2)
    if (ray === undefined) break
    fields.life[ray] = random.between(0, 299)
    setHeading(sim, ray, 2 * Math.PI * random.fraction(), 5 * random.fraction())
  }
  return vanish(sim, id)
}

const eat: Meeting<void> = (sim, id, other) => {
  const { type, life, temp, tmp } = sim.fields
  if (type[other] === Type.DMND || !sim.random.chance(1 / 3)) return
  const isItsKind = type[other] === Type.SING
  const merges = isItsKind && life[other] > 10
  const gain = merges ? life[other] : LIFE_PER_MEAL
  if (life[id] + gain <= STRONGEST) {
    life[id] += gain
    if (!merges) tmp[id]++
    warm(sim, id, temp[other])
    sim.kill(other)
  } else if (!isItsKind && sim.random.chance(1 / 1000)) sim.replace(other, Type.SING)
}

/** `life` is both its strength and the time that it has left. `tmp` counts what it has eaten. */
export const singularity: BuiltInElement = {
  identifier: 'SING',
  type: Type.SING,
  description: 'Swallows matter, and bursts into radiation when it ends.',
  color: 0x242424,
  menuSection: 'nuclear',
  state: 'powder',
  flags: ['lifeCountsDown'],
  advection: 0.7,
  airDrag: 0.36,
  airLoss: 0.96,
  loss: 0.8,
  collision: 0.1,
  gravity: 0.12,
  hotAir: -0.001,
  weight: 86,
  hardness: 0,
  heatConduct: 70,

  create({ fields, random }, id) {
    fields.life[id] = random.between(60, 109)
  },
  update(sim, id, x, y) {
    suck(sim, id, x, y)
    return sim.fields.life[id] < 1 ? burst(sim, id, x, y) : scan(sim, id, 1, eat)
  },
}
