import type { BuiltInElement, Rule, Simulation } from '../../index'
import { burst, launchGravity } from '../rules/fireworks'
import { Type } from '../type'

const LAUNCHES_ABOVE = 400
const LAUNCH_SPEED = 15

const anyColour = ({ random }: Simulation) =>
  (random.between(11, 255) << 16) | (random.between(11, 255) << 8) | random.between(11, 255)

/** A neutron orders a launch by setting `ctype` to DUST. */
const isOrdered = ({ fields }: Simulation, id: number) => fields.ctype[id] === Type.DUST

function isLit(sim: Simulation, id: number) {
  const temp = sim.fields.temp[id]
  return temp > LAUNCHES_ABOVE && sim.neighbours.empty > 0 && sim.random.chance(Math.trunc(9 + temp / 40) / 100000)
}

/** Flies against gravity, or any way if there is none. */
const launch: Rule<void> = (sim, id, x, y) => {
  const { fields, random } = sim
  let { x: downX, y: downY } = launchGravity(sim, id)
  const longer = Math.max(Math.abs(downX), Math.abs(downY))
  if (longer === 0 || sim.passageAt(x - downX / longer, y - downY / longer, Type.FWRK) === 'blocked') return

  const thrust = (LAUNCH_SPEED * (1 + 0.002 * random.between(-100, 100))) / Math.sqrt(downX * downX + downY * downY)
  const lean = 0.005 * random.between(-100, 100)
  downX -= lean * downY
  downY += lean * downX
  fields.vx[id] -= thrust * downX
  fields.vy[id] -= thrust * downY
  fields.life[id] = random.between(18, 27)
  fields.ctype[id] = 0
}

export const firework: BuiltInElement = {
  identifier: 'FWRK',
  type: Type.FWRK,
  description: 'Takes off when heated or hit by neutrons, and bursts in colour.',
  color: 0x666666,
  state: 'powder',
  menuSection: 'explosives',
  flags: ['lifeCountsDown'],
  airDrag: 0.01,
  airLoss: 0.99,
  collision: 0,
  gravity: 0.4,
  weight: 97,
  hardness: 1,
  heatConduct: 100,
  carriesTypeIn: ['ctype'],

  update(sim, id, x, y) {
    const { life } = sim.fields
    if (life[id] === 1 || life[id] === 2) return burst(sim, id, anyColour(sim))
    if (life[id] >= 45) life[id] = 0
    else if (life[id] === 0 && (isOrdered(sim, id) || isLit(sim, id))) launch(sim, id, x, y)
    return false
  },
  rest: { when: (sim, id) => sim.fields.temp[id] <= LAUNCHES_ABOVE && !isOrdered(sim, id) },
}
