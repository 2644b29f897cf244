import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const gravityPump: BuiltInElement = {
  identifier: 'GPMP',
  type: Type.GPMP,
  description: 'While on, pulls or pushes by its temperature in Celsius.',
  color: 0x0a3b3b,
  menuSection: 'powered',
  state: 'solid',
  hardness: 1,
  heatConduct: 0,
  starts: { life: 10 },
}
