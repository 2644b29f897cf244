import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const exoticMatter: BuiltInElement = {
  identifier: 'EXOT',
  type: Type.EXOT,
  description: 'A strange liquid that electrons charge until it bursts into warp.',
  color: 0x247bfe,
  menuSection: 'nuclear',
  state: 'liquid',
  flags: ['passesNeutrons'],
  advection: 0.3,
  airDrag: 0.02,
  airLoss: 0.95,
  loss: 0.8,
  gravity: 0.15,
  hotAir: 0.0003,
  weight: 46,
  hardness: 2,
  heatConduct: 250,
  starts: { life: 1000, temp: 293.15, tmp: 244 },
  carriesTypeIn: ['ctype'],
}
