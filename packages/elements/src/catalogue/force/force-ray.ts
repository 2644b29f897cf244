import type { BuiltInElement, Meeting } from '../../index'
import { isOnField } from '../rules/beams'
import { pushByHeat } from '../rules/pushing'
import { Type } from '../type'

const USUAL_LENGTH = 10

const pushLine: Meeting<void> = (sim, id, spark) => {
  const { tmp } = sim.fields
  const x = Math.round(sim.fields.x[id])
  const y = Math.round(sim.fields.y[id])
  const dx = x - Math.round(sim.fields.x[spark])
  const dy = y - Math.round(sim.fields.y[spark])
  const reach = 1 + (tmp[id] > 0 ? tmp[id] : USUAL_LENGTH)
  for (let step = 1; step <= reach && isOnField(sim, x + step * dx, y + step * dy); step++) {
    const other = sim.at(x + step * dx, y + step * dy)
    if (other !== undefined) pushByHeat(sim, id, other, dx, dy)
  }
}

/** It fires away from the spark, through anything. `tmp` is the length of its line. Below 0 °C it pulls. */
export const forceRay: BuiltInElement = {
  identifier: 'FRAY',
  type: Type.FRAY,
  description: 'When sparked, pushes or pulls the particles in its line.',
  color: 0x00bbff,
  menuSection: 'force',
  state: 'solid',
  hardness: 1,
  heatConduct: 0,
  starts: { temp: 293.15 },

  reactions: [{ with: 'SPRK', effect: pushLine }],
}
