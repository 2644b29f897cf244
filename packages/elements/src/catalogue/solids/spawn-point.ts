import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const spawnPoint: BuiltInElement = {
  identifier: 'SPAWN',
  type: Type.SPAWN,
  name: 'SPWN',
  description: 'Where the first stickman comes back to life.',
  color: 0xaaaaaa,
  menuVisible: false,
  state: 'solid',
  airLoss: 1,
  hardness: 1,
  heatConduct: 0,

  createAllowed: (sim) => sim.count(Type.SPAWN) === 0,
}
