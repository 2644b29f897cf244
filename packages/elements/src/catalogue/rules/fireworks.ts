import type { Simulation, Vector } from '../../index'
import { Type } from '../type'
import { cos, setHeading, sin } from './motion'
import { addPressureOn, elementOf, vanish } from './particle'

/** The styles in an ember's `tmp`. Any other is a plain spark too. */
export const EmberStyle = { spark: 0, firework: 1, flash: 2 } as const

const EMBERS = 40

export const anyAngle = ({ random }: Simulation) => random.between(0, 6283) / 1000

/** The pull that a rocket flies against, which points any way if there is no gravity. */
export function launchGravity(sim: Simulation, id: number): Vector {
  const { gravity } = elementOf(sim, id)
  const { x, y } = sim.gravityAt(sim.fields.x[id], sim.fields.y[id], gravity, 1)
  if (x * x + y * y >= 0.001) return { x, y }
  const angle = anyAngle(sim)
  return { x: x + (sin(angle) * gravity) / 2, y: y + (cos(angle) * gravity) / 2 }
}

/** Ends a rocket in a ring of embers of one colour. The `true` ends its turn. */
export function burst(sim: Simulation, id: number, colour: number) {
  const { fields, random } = sim
  for (let made = 0; made < EMBERS; made++) {
    const ember = sim.create(fields.x[id], fields.y[id], Type.EMBR, 'force')
    if (ember === undefined) break
    setHeading(sim, ember, anyAngle(sim), 0.05 * random.between(40, 99))
    fields.vx[ember] += fields.vx[id] / 2
    fields.vy[ember] += fields.vy[id] / 2
    fields.ctype[ember] = colour
    fields.tmp[ember] = EmberStyle.firework
    fields.life[ember] = random.between(70, 109)
    fields.temp[ember] = random.between(5750, 6249)
    fields.dcolour[ember] = fields.dcolour[id]
  }
  addPressureOn(sim, id, 8)
  return vanish(sim, id)
}

/** Makes a new ember a plain spark, and sends it off at up to `speed` on each axis. */
export function fling({ fields, random }: Simulation, ember: number, life: number, speed: number) {
  fields.tmp[ember] = EmberStyle.spark
  fields.life[ember] = life
  fields.vx[ember] = random.between(-speed, speed)
  fields.vy[ember] = random.between(-speed, speed)
}
