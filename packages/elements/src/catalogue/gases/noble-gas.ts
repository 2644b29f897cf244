import type { BuiltInElement } from '../../index'
import { type Fusion, fusing, HAS_FUSED, isReadyToFuse } from '../rules/fusion'
import { Type } from '../type'

const FUSION: Fusion = {
  tempAbove: 5273.15,
  pressureAbove: 100,
  product: Type.CO2,
  electronChance: 1 / 25,
  light: 0xf800000,
  makesPlasma: true,
  heat: [1750, 2249],
  addsPressure: 50,
}
const fuse = fusing(FUSION)

export const nobleGas: BuiltInElement = {
  identifier: 'NBLE',
  type: Type.NBLE,
  description: 'A spark turns it into plasma for a while.',
  color: 0xeb4917,
  state: 'gas',
  flags: ['conducts', 'lifeCountsDown'],
  hotAir: 0.001,
  hardness: 1,
  photonReflectWavelengths: 0x3fff8000,
  heatConduct: 106,
  starts: { temp: 297.15 },

  pressureCeiling: 3.5,
  updatesOnly: { tempAbove: FUSION.tempAbove },
  update(sim, id, x, y) {
    if (isReadyToFuse(sim, id, x, y, FUSION)) sim.fields.tmp[id] |= HAS_FUSED
    fuse(sim, id, x, y)
  },
}
