import { type BuiltInElement, PixelMode } from '../../index'
import { FILTER_FLASH } from '../rules/beams'
import { READS_FILTERS, spectrumOfFilter } from '../rules/filtering'
import { setSpectrumColour } from '../rules/spectrum'
import { Type } from '../type'

const isBizarre = (type: number) => type === Type.BIZR || type === Type.BIZRG

/** `tmp` is what it does, `ctype` its spectrum, and it flashes while it has a `life`. */
export const filter: BuiltInElement = {
  identifier: 'FILT',
  type: Type.FILT,
  description: 'Changes the colour of the light and rays that pass through it.',
  color: 0x000056,
  state: 'solid',
  flags: ['passesLight', 'lifeCountsDown', 'ignoresAmbientHeat'],
  hardness: 1,
  heatConduct: 251,

  create({ fields }, id, _x, _y, variant) {
    fields.tmp[id] = variant
  },
  keepsHeatFrom: {
    with: ({ type }) => type === Type.BRAY || type === Type.HSWC || isBizarre(type),
    when: ({ fields: { type, tmp } }, _id, other) => type[other] !== Type.HSWC || tmp[other] === READS_FILTERS,
  },
  yieldsEntry: true,
  admits: ({ type }, usual) => (isBizarre(type) ? 'share' : usual),
  graphics(sim, id, look) {
    const life = sim.fields.life[id]
    look.mode = PixelMode.blend
    look.alpha = life > 0 && life <= FILTER_FLASH ? 127 + 30 * life : 127
    setSpectrumColour(look, spectrumOfFilter(sim, id))
  },
}
