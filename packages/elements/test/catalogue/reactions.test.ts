import { describe, expect, it } from 'vitest'
import { createStillField, nameOf, pin, put, run } from './field'

const SIDE = 20
const SPACING = 6
const LASTING = { life: 2000, vx: 0, vy: 0 }

/** Sets 400 lone particles each beside an idle partner, and returns the share that ends as `outcome`. */
function shareOf(actor, partner, steps, outcome, { gap = 1, own = {}, other = {}, pressure = 0 }) {
  const size = SIDE * SPACING + 12
  const sim = pin(createStillField({}, { width: size, height: size }), actor, partner, 'FIRE')
  for (const { type } of sim.elements.all())
    if (nameOf(sim, type) !== actor) sim.elements.set(type, { reactions: undefined, update: undefined })
  sim.air.pressure.fill(pressure)
  const couples = Array.from({ length: SIDE * SIDE }, (_, n) => {
    const [x, y] = [6 + (n % SIDE) * SPACING, 6 + Math.floor(n / SIDE) * SPACING]
    return [put(sim, x, y, actor, own), put(sim, x + gap, y, partner, other)]
  })
  run(sim, steps)
  const matches = (couple) => outcome.test(couple.map((id) => nameOf(sim, sim.fields.type[id])).join(' '))
  return couples.filter(matches).length / couples.length
}

const neutron = { own: LASTING }

describe('a reaction has its chance in each frame', () => {
  it.each([
    ['WATR', 'SALT', 1 / 50, /^SLTW/],
    ['DSTW', 'SALT', 1 / 50, /^SLTW/],
    ['WATR', 'SLTW', 1 / 2000, /^SLTW/],
    ['DSTW', 'WATR', 1 / 100, /^WATR/],
    ['DSTW', 'SLTW', 1 / 100, /^WATR/],
    ['WATR', 'FIRE', 1, /NONE$/],
    ['SLTW', 'FIRE', 1, /NONE$/],
    ['DSTW', 'FIRE', 1, /NONE$/, { other: { ctype: 'WATR' } }],
    ['SLTW', 'SALT', 1 / 2000, /SLTW$/],
    ['SLTW', 'PLNT', 1 / 40, /NONE$/],
    ['ICEI', 'SALT', 1 / 200, /SLTW SLTW/, { own: { temp: 260 } }],
    ['SNOW', 'SALT', 1 / 333, /SLTW SLTW/],
    ['PLNT', 'WATR', 1 / 50, /PLNT PLNT/],
    ['PLNT', 'LAVA', 1 / 50, /^(FIRE|NONE)/],
    ['PLNT', 'SMKE', 1 / 50, /NONE$/],
    ['FIRE', 'WOOD', 20 / 1000, /FIRE FIRE/, { gap: 2 }],
    ['FIRE', 'WOOD', 70 / 1000, /FIRE FIRE/, { pressure: 5 }],
    ['FIRE', 'GUNP', 600 / 1000, /FIRE FIRE/],
    ['PLSM', 'OIL', 20 / 1000, /FIRE$/],
    ['LAVA', 'DUST', 10 / 1000, /FIRE$/],
    ['LAVA', 'COAL', 1 / 60, /NONE$/, { gap: 2 }],
    ['PHOT', 'WOOD', 2 / 1000, /(FIRE|NONE)$/, { own: LASTING }],
    ['PHOT', 'ISOZ', 1 / 400, /(?<!ISOZ)$/, { own: { ...LASTING, temp: 300 } }],
    ['O2', 'FIRE', 1, /FIRE FIRE/, { gap: 2 }],
    ['O2', 'PLSM', 1, /FIRE PLSM/],
    ['ACID', 'WOOD', 16 / 1000, /ACID NONE/, { gap: 2 }],
    ['ACID', 'GUNP', 1, /FIRE FIRE/],
    ['ACID', 'DMND', 1, /^NONE/, { own: { life: 50 } }],
    ['CAUS', 'DUST', 30 / 1000, /CAUS NONE/],
    ['CAUS', 'DMND', 1, /^NONE/, { own: { life: 50 } }],
    ['CAUS', 'GAS', 1, /RFRG RF(RG|GL)/, { pressure: 3.2 }],
    ['CO2', 'FIRE', 1, /NONE$/],
    ['CO2', 'WATR', 1 / 50, /NONE CBNW/],
    ['CO2', 'DSTW', 1 / 50, /WATR CBNW/, { own: { ctype: 5 } }],
    ['BOYL', 'WATR', 1 / 30, /BOYL FOG/],
    ['BOYL', 'O2', 1 / 9, /WATR NONE/],
    ['H2', 'DESL', 1, /OIL (WATR|FIRE)/, { gap: 2, pressure: 9 }],
    ['H2', 'LAVA', 1, /^FIRE/, { gap: 2 }],
    ['WTRV', 'RBDM', 1 / 100, /^(FIRE|NONE|SMKE)/],
    ['YEST', 'DYST', 1 / 6, /DYST DYST/],
    ['FRZZ', 'WATR', 1 / 20, /NONE FRZW/],
    ['ANAR', 'HFLM', 1 / 4, /^HFLM/],
    ['BRMT', 'BREC', 1 / 1153, /THRM/, { own: { temp: 600 } }],
    ['CLST', 'WATR', 1 / 1500, /PST[SE] NONE/, { gap: 2 }],
    ['CLST', 'NITR', 1, /BANG BANG/, { gap: 2 }],
    ['FOG', 'DMND', 1 / 10, /^RIME/],
    ['FOG', 'GAS', 1, /FOG NONE/],
    ['RIME', 'GAS', 1, /RIME NONE/],
    ['RIME', 'FOG', 1, /FOG FOG/, { other: { life: 9 } }],
    ['EMBR', 'SAND', 1, /^NONE/],
    ['NEUT', 'WATR', 3 / 20, /DSTW$/, neutron],
    ['NEUT', 'GUNP', 3 / 200, /(DUST|FWRK)$/, neutron],
    ['NEUT', 'OIL', 3 / 200, /GAS$|NONE$/, neutron],
    ['NEUT', 'DUST', 1 / 20, /FWRK$/, neutron],
    ['NEUT', 'PLNT', 1 / 20, /WOOD$/, neutron],
    ['NEUT', 'COAL', 1 / 20, /WOOD$/, neutron],
    ['NEUT', 'BCOL', 1 / 20, /SAWD$/, neutron],
    ['NEUT', 'ACID', 1 / 20, /ISOZ$/, neutron],
    ['NEUT', 'RFRG', 1, /(GAS|CAUS)$/, neutron],
  ])('%s with %s', (actor, partner, chance, outcome, options = {}) => {
    const steps = Math.ceil(0.5 / chance)
    const expected = 1 - (1 - chance) ** steps
    const share = shareOf(actor, partner, steps, outcome, options)
    // Three and a half standard deviations.
    expect(Math.abs(share - expected)).toBeLessThanOrEqual(3.5 * Math.sqrt((expected * (1 - expected)) / SIDE ** 2))
  })
})

describe('nothing happens', () => {
  it.each([
    ['WATR', 'FIRE', 'that came from water', { other: { ctype: 'WATR' } }],
    ['WATR', 'SALT', 'two pixels away', { gap: 2 }],
    ['ICEI', 'SALT', 'below the freezing point of brine', {}],
    ['FIRE', 'WOOD', 'three pixels away', { gap: 3 }],
    ['FIRE', 'WOOD', 'in a vacuum', { pressure: -2 }],
    ['PHOT', 'INSL', 'however hot', { own: LASTING, pressure: 50 }],
    ['PHOT', 'GUNP', 'when it is cool', { own: { ...LASTING, temp: 500 } }],
    ['O2', 'PLSM', 'from fusion', { other: { tmp: 4, life: 199 } }],
    ['ACID', 'CLNE', 'however long', {}],
    ['ACID', 'RIME', 'that is sour', { other: { tmp: 6 } }],
    ['CAUS', 'GAS', 'at low pressure', { pressure: 3 }],
    ['H2', 'FIRE', 'under pressure', { pressure: 46, other: { life: 99 } }],
    ['BRMT', 'BREC', 'when it is cool', {}],
    ['FOG', 'CLNE', 'however long', {}],
    ['FOG', 'PBCN', 'however long', {}],
    ['FOG', 'DMND', 'while it has life', { own: { life: 99 } }],
    ['FOG', 'GAS', 'once it is sourest', { own: { tmp: 10 } }],
    ['EMBR', 'GLAS', 'which spares embers', {}],
  ])('to %s with %s %s', (actor, partner, _why, options) => {
    expect(shareOf(actor, partner, 40, new RegExp(`^${actor} ${partner}$`), options)).toBe(1)
  })
})
