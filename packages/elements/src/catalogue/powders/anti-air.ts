import type { BuiltInElement, Meeting } from '../../index'
import { scanPast } from '../rules/neighbours'
import { addPressureOn, becomeFor } from '../rules/particle'
import { Type } from '../type'

const CATCHES = 1 / 4

const burnCold: Meeting<void> = (sim, id, flame) => {
  becomeFor(sim, id, Type.HFLM, sim.random.between(50, 199))
  sim.fields.temp[id] = sim.fields.temp[flame] = 0
  addPressureOn(sim, id, -0.5)
}

const catchAgain: Meeting<void> = (sim, id, other) => {
  if (sim.fields.type[other] === Type.HFLM && sim.random.chance(CATCHES)) burnCold(sim, id, other)
}

export const antiAir: BuiltInElement = {
  identifier: 'ANAR',
  type: Type.ANAR,
  description: 'A dust that falls upwards and moves against the wind.',
  color: 0xffffee,
  state: 'powder',
  advection: -0.7,
  airDrag: -0.02,
  airLoss: 0.96,
  loss: 0.8,
  collision: 0.1,
  gravity: -0.1,
  newtonianGravity: -1,
  weight: 85,
  hardness: 29,
  heatConduct: 70,

  reactions: [
    {
      with: 'HFLM',
      chance: CATCHES,
      effect(sim, id, flame) {
        burnCold(sim, id, flame)
        scanPast(sim, id, flame, 1, catchAgain)
      },
    },
  ],
}
