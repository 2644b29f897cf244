import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const mercury: BuiltInElement = {
  identifier: 'MERC',
  type: Type.MERC,
  description: 'A heavy liquid conductor that swells with heat.',
  color: 0x736b6d,
  state: 'liquid',
  flags: ['conducts', 'absorbsNeutrons', 'lifeCountsDown'],
  advection: 0.4,
  airDrag: 0.04,
  airLoss: 0.94,
  loss: 0.8,
  gravity: 0.3,
  weight: 91,
  hardness: 18,
  heatConduct: 251,
  starts: { tmp: 10 },
}
