import { type BuiltInElement, type Meeting, PixelMode, type Rule, type Simulation } from '../../index'
import { hasState } from '../rules/definitions'
import { clamp, elementOf } from '../rules/particle'
import { soakUp } from '../rules/soaking'
import { Type } from '../type'

const SOAKED = 100
const LOOSE_HOLD = 0.1

function handOver(sim: Simulation, id: number, other: number, levels: Int32Array, change: number, water: number) {
  levels[other] += change
  sim.fields.tmp[id] -= water
  sim.wake(other)
}

function tradeWater(sim: Simulation, id: number, other: number, soakingOdds: number) {
  const { type, life, tmp } = sim.fields
  const water = tmp[id]
  if (type[other] === Type.SPNG) {
    if (life[other] > 0 && life[other] >= water && water < SOAKED) handOver(sim, id, other, life, -1, -1)
    else if (water > 0 && water > life[other] + 1) handOver(sim, id, other, life, 1, 1)
  } else if (type[other] === Type.BASE) {
    if (water > 0 && life[other] > 1) handOver(sim, id, other, life, -1, 1)
  } else if (water < SOAKED && soakUp(sim, other, soakingOdds)) tmp[id]++
}

/** Draws the gel to a neighbour, and the neighbour to the gel if it gives way. Returns whether there was a pull. */
function pull(
  { fields: { x, y, vx, vy, tmp } }: Simulation,
  id: number,
  other: number,
  hold: number,
  givesWay: boolean,
) {
  const dx = x[id] - x[other]
  const dy = y[id] - y[other]
  const square = dx * dx + dy * dy
  if (square <= 1.5 || tmp[id] >= SOAKED) return false
  const push = hold * 5 * ((square - 0.5) / (2 * square - 0.5) - 0.5)
  vx[id] += push * dx
  vy[id] += push * dy
  if (!givesWay) return true
  vx[other] -= push * dx
  vy[other] -= push * dy
  return true
}

const meetGel: Meeting<void> = (sim, id, other) => {
  const { tmp } = sim.fields
  if (tmp[id] > tmp[other] + 1) {
    tmp[id]--
    tmp[other]++
  }
  pull(sim, id, other, LOOSE_HOLD, false)
}

/** What falls is held only while it touches. */
function meetStranger(sim: Simulation, id: number, other: number, soakingOdds: number, isAdjacent: boolean) {
  const element = elementOf(sim, other)
  tradeWater(sim, id, other, soakingOdds)
  if (!isAdjacent && element.falldown !== 0) return
  const givesWay = hasState(element, 'powder') || element.type === Type.GOO
  if (pull(sim, id, other, hasState(element, 'liquid') ? LOOSE_HOLD : 1, givesWay) && givesWay) sim.wake(other)
}

const soakAndStick: Rule<void> = (sim, id, x, y) => {
  const { type, tmp } = sim.fields
  tmp[id] = clamp(tmp[id], 0, SOAKED)
  const soakingOdds = 500 + 10 * tmp[id]
  for (let dx = -2; dx <= 2; dx++)
    for (let dy = -2; dy <= 2; dy++) {
      const other = sim.matterAt(x + dx, y + dy)
      if (other === undefined || (dx === 0 && dy === 0)) continue
      if (type[other] === Type.GEL) meetGel(sim, id, other)
      else meetStranger(sim, id, other, soakingOdds, Math.abs(dx) < 2 && Math.abs(dy) < 2)
    }
}

const wetness = ({ fields }: Simulation, id: number) => 2.55 * fields.tmp[id]

/** `tmp` is the water that it holds. The wetter it is, the further it flows and the better it carries heat. */
export const gel: BuiltInElement = {
  identifier: 'GEL',
  type: Type.GEL,
  description: 'A sticky liquid that gets runnier as it soaks up water.',
  color: 0xff9900,
  state: 'liquid',
  flags: ['yieldsToNeutrons', 'lifeCountsDown'],
  weight: 35,
  hardness: 19,
  heatConduct: 29,
  starts: { temp: 293.15 },

  update: soakAndStick,
  admits: () => 'blocked',
  flowReach: ({ fields }, id) => 5 + fields.tmp[id] / 5,
  convectsNow: (sim, id) => wetness(sim, id) > sim.random.between(1, 255),
  conductsNow: (sim, id) => sim.random.chance(Math.trunc(elementOf(sim, id).heatConduct * wetness(sim, id)) / 250),
  graphics({ fields }, id, look) {
    const water = fields.tmp[id]
    look.red = 255 - Math.trunc((223 * water) / 120)
    look.green = 186 - Math.trunc((138 * water) / 120)
    look.blue = Math.trunc((208 * water) / 120)
    look.mode |= PixelMode.blur
  },
}
