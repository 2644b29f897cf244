import { type BuiltInElement, PixelMode } from '../../index'
import { RayKind } from '../rules/beams'
import { setColour } from '../rules/colour'
import { setSpectrumColour, WHITE } from '../rules/spectrum'
import { Type } from '../type'

const ALPHA_PER_LIFE: readonly number[] = [7, 1 / 4, 100]

/** `ctype` is its spectrum, and `tmp` its kind. */
export const ray: BuiltInElement = {
  identifier: 'BRAY',
  type: Type.BRAY,
  description: 'The short-lived beam of a ray emitter.',
  color: 0xffffff,
  menuSection: 'electronics',
  menuVisible: false,
  state: 'solid',
  flags: ['lifeCountsDown', 'diesWithoutLife'],
  hardness: 1,
  heatConduct: 251,
  starts: { life: 30 },

  keepsHeatFrom: { with: 'FILT' },
  graphics({ fields: { life, ctype, tmp } }, id, look) {
    const kind = tmp[id]
    look.mode = PixelMode.blend | PixelMode.glow
    if (kind < RayKind.fresh || kind > RayKind.red) return
    look.alpha = Math.trunc(ALPHA_PER_LIFE[kind] * life[id])
    if (kind === RayKind.red) setColour(look, 0xff9632)
    else if (ctype[id] & WHITE) setSpectrumColour(look, ctype[id])
  },
}
