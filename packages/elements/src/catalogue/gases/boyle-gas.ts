import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const boyleGas: BuiltInElement = {
  identifier: 'BOYL',
  type: Type.BOYL,
  description: 'A gas whose pressure follows its temperature.',
  color: 0x0a3200,
  state: 'gas',
  diffusion: 0.18,
  hardness: 1,
  heatConduct: 42,
  starts: { temp: 297.15 },
}
