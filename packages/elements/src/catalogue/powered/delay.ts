import type { BuiltInElement, Meeting, Simulation } from '../../index'
import { giveLife } from '../rules/beams'
import { celsiusOf, ZERO_CELSIUS } from '../rules/celsius'
import { tint } from '../rules/colour'
import { areInsulated, isLiveSpark } from '../rules/conduction'
import { scan } from '../rules/neighbours'
import { Type } from '../type'

const SHORTEST = ZERO_CELSIUS + 1

const hasYetToCount = (sim: Simulation, id: number, other: number) => (sim.indexOf(other) ?? 0) > (sim.indexOf(id) ?? 0)

/** A body of timers runs as one, so a time that is passed on allows for who has counted in this frame. */
const keepTime: Meeting<void> = (sim, id, other) => {
  const { type, life, ctype } = sim.fields
  const isRunning = life[id] !== 0
  if (type[other] === Type.DLAY) {
    if (isRunning === (life[other] !== 0) || areInsulated(sim, id, other)) return
    const lead = hasYetToCount(sim, id, other) ? 1 : 0
    if (isRunning) giveLife(sim, other, life[id] + lead)
    else giveLife(sim, id, life[other] - lead)
  } else if (!isRunning && isLiveSpark(sim, other) && ctype[other] === Type.PSCN && !areInsulated(sim, id, other))
    giveLife(sim, id, Math.round(celsiusOf(sim, id)))
}

const keepTimeAndFire: Meeting<void> = (sim, id, other) => {
  const { type, x, y } = sim.fields
  if (type[other] !== Type.NSCN) keepTime(sim, id, other)
  else if (!areInsulated(sim, id, other)) sim.create(x[other], y[other], Type.SPRK)
}

const couldStart: Meeting<boolean> = ({ fields: { type, life } }, _id, other) =>
  type[other] === Type.SPRK || (type[other] === Type.DLAY && life[other] !== 0)

/** A spark on P-type silicon starts it, `life` is the time left, and then it sparks N-type silicon. */
export const delay: BuiltInElement = {
  identifier: 'DLAY',
  type: Type.DLAY,
  description: 'Holds a spark back for a frame for each degree Celsius.',
  color: 0x753590,
  menuSection: 'powered',
  state: 'solid',
  hardness: 1,
  heatConduct: 0,
  starts: { temp: 277.15 },

  update(sim, id) {
    const { life, temp } = sim.fields
    const isDue = life[id] === 1
    if (life[id] > 0) life[id]--
    if (temp[id] < SHORTEST) temp[id] = SHORTEST
    scan(sim, id, 2, isDue ? keepTimeAndFire : keepTime)
  },
  rest: {
    reach: 2,
    when: (sim, id) => sim.fields.life[id] === 0 && celsiusOf(sim, id) >= 1 && !scan(sim, id, 2, couldStart),
  },
  graphics(sim, id, look) {
    const share = (100 * sim.fields.life[id]) / Math.max(celsiusOf(sim, id), 1)
    tint(look, share, share, share)
  },
}
