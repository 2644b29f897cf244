import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const piston: BuiltInElement = {
  identifier: 'PSTN',
  type: Type.PSTN,
  description: 'Pushes particles out on PSCN, and pulls them back on NSCN.',
  color: 0xaa9999,
  menuSection: 'force',
  state: 'solid',
  hardness: 0,
  heatConduct: 0,
  starts: { temp: 283.15 },
  carriesTypeIn: ['ctype'],
}
