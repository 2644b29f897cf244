import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const tungsten: BuiltInElement = {
  identifier: 'TUNG',
  type: Type.TUNG,
  description: 'A brittle conductor that glows long before it melts.',
  color: 0x505050,
  menuSection: 'electronics',
  state: 'solid',
  flags: ['conducts', 'lifeCountsDown'],
  meltable: 1,
  hardness: 1,
  heatConduct: 251,
  highTemperature: { limit: 3695 },
}
