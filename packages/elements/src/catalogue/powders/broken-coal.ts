import type { BuiltInElement } from '../../index'
import { coalLook, isUnlit, smoulder } from '../rules/smouldering'
import { Type } from '../type'

export const brokenCoal: BuiltInElement = {
  identifier: 'BCOL',
  type: Type.BCOL,
  description: 'Coal in grains, which burns slowly.',
  color: 0x333333,
  state: 'powder',
  hardness: 2,
  photonReflectWavelengths: 0x00000000,
  heatConduct: 150,
  starts: { life: 110 },

  update: smoulder,
  rest: { when: isUnlit },
  graphics: coalLook,
}
