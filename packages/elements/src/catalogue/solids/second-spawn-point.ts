import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const secondSpawnPoint: BuiltInElement = {
  identifier: 'SPAWN2',
  type: Type.SPAWN2,
  name: 'SPWN2',
  description: 'Where the second stickman comes back to life.',
  color: 0xaaaaaa,
  menuVisible: false,
  state: 'solid',
  airLoss: 1,
  hardness: 1,
  heatConduct: 0,

  createAllowed: (sim) => sim.count(Type.SPAWN2) === 0,
}
