import type { BuiltInElement, Rule } from '../../index'
import { elementOf } from '../rules/particle'
import { Type } from '../type'

/** On concrete or rock, and under a straight pull, it moves only across that pull. */
const restsOnColumn: Rule<boolean> = (sim, id, toX, toY) => {
  const x = Math.round(sim.fields.x[id])
  const y = Math.round(sim.fields.y[id])
  const { gravity } = elementOf(sim, id)
  const pull = sim.gravityAt(x, y, gravity, gravity)
  const downX = Math.sign(pull.x)
  const downY = Math.sign(pull.y)
  if ((downX === 0) === (downY === 0) || downX * (toX - x) + downY * (toY - y) <= 0) return false
  const support = sim.typeAt(x + downX, y + downY)
  return support === Type.CNCT || support === Type.ROCK
}

export const concrete: BuiltInElement = {
  identifier: 'CNCT',
  type: Type.CNCT,
  description: 'A heavy powder that stacks in straight columns.',
  color: 0xc0c0c0,
  state: 'powder',
  flags: ['glowsHot'],
  weight: 55,
  meltable: 2,
  hardness: 2,
  heatConduct: 100,
  highTemperature: { limit: 1123, becomes: 'LAVA' },

  admits: () => 'blocked',
  refusesMove: restsOnColumn,
}
