import type { BuiltInElement, Simulation } from '../../index'
import { spawnNear } from '../rules/neighbours'
import { Type } from '../type'

const BUDS_ABOVE = 303
const BUDS_BELOW = 317

const isCosy = ({ fields: { temp } }: Simulation, id: number) => temp[id] > BUDS_ABOVE && temp[id] < BUDS_BELOW

function bud(sim: Simulation, id: number) {
  if (isCosy(sim, id)) spawnNear(sim, sim.fields.x[id], sim.fields.y[id], Type.YEST)
}

export const yeast: BuiltInElement = {
  identifier: 'YEST',
  type: Type.YEST,
  description: 'Multiplies while it is about as warm as a body.',
  color: 0xeee0c0,
  state: 'powder',
  advection: 0.7,
  airDrag: 0.02,
  airLoss: 0.96,
  loss: 0.8,
  collision: 0,
  gravity: 0.1,
  weight: 80,
  flammable: 15,
  hardness: 31,
  heatConduct: 70,
  highTemperature: { limit: 373, becomes: 'DYST' },

  reactions: [
    {
      with: 'DYST',
      chance: 1 / 6,
      when: ({ settings }) => settings.heat,
      becomes: 'DYST',
      effect: bud,
    },
  ],
  updatesOnly: { tempAbove: BUDS_ABOVE },
  update: bud,
  rest: { when: (sim, id) => !isCosy(sim, id) },
}
