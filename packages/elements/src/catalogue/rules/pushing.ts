import { type Element, type ElementRules, PixelMode, type Rule, type Simulation } from '../../index'
import { celsiusOf } from './celsius'
import { hasState } from './definitions'
import { clamp, elementOf } from './particle'

const FASTEST = 10000

/** Whether an element is a powder, a liquid, a gas or energy. */
export const isLoose = ({ state }: Element) =>
  typeof state === 'string' ? state !== 'solid' : state.some((each) => each !== 'solid')

/** The particle at a pixel, matter first, if it is loose. */
export function looseAt(sim: Simulation, x: number, y: number) {
  const other = sim.at(x, y)
  return other !== undefined && isLoose(elementOf(sim, other)) ? other : undefined
}

/** Pushes anything but a solid by a tenth of the pusher's temperature in Celsius. */
export function pushByHeat(sim: Simulation, pusher: number, other: number, dx: number, dy: number) {
  if (hasState(elementOf(sim, other), 'solid')) return
  const { vx, vy } = sim.fields
  const strength = Math.fround(celsiusOf(sim, pusher) / 10)
  vx[other] = clamp(vx[other] + dx * strength, -FASTEST, FASTEST)
  vy[other] = clamp(vy[other] + dy * strength, -FASTEST, FASTEST)
  sim.wake(other)
}

/** Returns 1 if there was a loose particle to scale, or else 0. */
function scaleSpeedAt(sim: Simulation, x: number, y: number, factor: number) {
  const other = looseAt(sim, x, y)
  if (other === undefined) return 0
  const { vx, vy } = sim.fields
  const allowed = Math.min(factor, FASTEST / Math.max(Math.abs(vx[other]), Math.abs(vy[other])))
  vx[other] *= allowed
  vy[other] *= allowed
  sim.wake(other)
  return 1
}

const isUntouched: Rule<boolean> = (sim, id, x, y) =>
  sim.fields.tmp[id] === 0 &&
  (looseAt(sim, x - 1, y) ?? looseAt(sim, x + 1, y) ?? looseAt(sim, x, y - 1) ?? looseAt(sim, x, y + 1)) === undefined

/** The rules of a block that scales the speed of what touches its sides. While it does, `tmp` is 1 and it glows. */
export const scalingSpeed = (factorFor: (life: number) => number): ElementRules => ({
  update(sim, id, x, y) {
    const factor = Math.fround(factorFor(sim.fields.life[id]))
    sim.fields.tmp[id] =
      scaleSpeedAt(sim, x - 1, y, factor) |
      scaleSpeedAt(sim, x + 1, y, factor) |
      scaleSpeedAt(sim, x, y - 1, factor) |
      scaleSpeedAt(sim, x, y + 1, factor)
  },
  rest: { when: isUntouched, watchesEnergy: true },
  graphics({ fields }, id, look) {
    if (fields.tmp[id] !== 0) look.mode |= PixelMode.glow
  },
})
