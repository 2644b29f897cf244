import type { BuiltInElement } from '../../index'
import { STRONGEST_COIL } from '../rules/spark-effects'
import { Type } from '../type'

/** `tmp` is its strength. The lightning is the work of its spark. */
export const teslaCoil: BuiltInElement = {
  identifier: 'TESC',
  type: Type.TESC,
  description: 'Throws lightning when it is sparked.',
  color: 0x707040,
  menuSection: 'electronics',
  state: 'solid',
  flags: ['conducts', 'glowsHot', 'lifeCountsDown'],
  hardness: 1,
  heatConduct: 251,

  create({ fields }, id, _x, _y, variant) {
    if (variant >= 0) fields.tmp[id] = Math.min(variant, STRONGEST_COIL)
  },
  editing: { brushVariant: (radiusX, radiusY) => 4 * (radiusX + radiusY) + 7 },
}
