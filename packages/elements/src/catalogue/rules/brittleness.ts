import type { ElementRules, Rule, Simulation } from '../../index'

const STEPS_PER_UNIT = 64

/** A brittle solid wakes before its reading can be off by more than a step. */
export const ONE_STEP = 1 / STEPS_PER_UNIT

/** A brittle solid keeps the last of these in `tmp3`, and breaks when the next is far from it. */
const readPressure = ({ air }: Simulation, x: number, y: number) => Math.trunc(STEPS_PER_UNIT * air.pressureAt(x, y))

/** Takes a new reading, and returns how far it is from the last. */
export const feelShock: Rule<number> = (sim, id, x, y) => {
  const { tmp3 } = sim.fields
  const last = tmp3[id]
  tmp3[id] = readPressure(sim, x, y)
  return Math.abs(tmp3[id] - last)
}

export const isUnshaken: Rule<boolean> = (sim, id, x, y) => sim.fields.tmp3[id] === readPressure(sim, x, y)

/** A piece that is pasted without its air must not break for the lack of it. */
export const forgetPressure: ElementRules['onPaste'] = ({ fields }, id, _note, withAir) => {
  if (!withAir) fields.tmp3[id] = 0
}
