import { createRandom } from '@siltkit/core'

const NUMBER = 0x10000000
const BLACK = 0xff000000
const BRCK = 67
const TRIGGERS = ['PSCN', 'NSCN', 'METL', 'INST', 'INWR']

/** The parts of each kind of circuit. One that is listed twice is twice as common. */
export const FAMILIES = {
  wires: 'METL METL PSCN NSCN INWR NTCT PTCT INSL BTRY SWCH SWCH INST WIFI WIRE',
  switches: 'SWCH SWCH SWCH SWCH PSCN NSCN METL INSL ARAY',
  instant: 'INST INST INST INST INST INST INST INST INST INST INST INST INST INST PSCN NSCN',
  wireworld: 'WIRE WIRE WIRE WIRE WIRE WIRE PSCN NSCN WIFI',
  rays: 'ARAY ARAY ARAY FILT FILT FILT BRAY PSCN METL INST INWR BTRY SWCH WIFI DTEC',
  builders: 'CRAY CRAY DRAY DRAY FILT PSCN METL INST INWR BTRY DMND BRCK WIRE',
  sensors: 'DTEC LDTC LDTC TSNS LSNS PSNS VSNS FILT FILT FILT METL PSCN INWR INSL BRAY PHOT',
  copies: 'DRAY DRAY PHOT PHOT PSCN METL INWR BTRY BRCK FILT',
  timers: 'DLAY DLAY DLAY DLAY PSCN NSCN NSCN METL INSL',
  crystals: 'LCRY LCRY LCRY LCRY LCRY LCRY LCRY LCRY PSCN NSCN METL',
  powered: 'HSWC HSWC HSWC PVOD PVOD PVOD GPMP GPMP PUMP PSCN NSCN METL FILT INSL PSNS',
  storage: 'STOR STOR PHOT PSCN METL BTRY ARAY INST INSL',
  subframe: 'ARAY CRAY DRAY FILT FILT DTEC LDTC LSNS CONV CONV PSTN PSTN PSCN NSCN METL INST INWR BTRY INSL',
}

function fieldsFor(type, { between, chance }, pick, parts) {
  const some = (value) => (chance(0.5) ? value : 0)
  const solid = () => pick(parts.filter((part) => part !== 'PHOT').concat('SPRK'))
  const spectrum = () =>
    pick([0, between(1, 0x3fffffff), NUMBER + pick([between(0, 6), between(250, 260)]), 1 << between(0, 29)])
  const celsius = (degrees) => 273.15 + degrees
  const sensor = () => ({ tmp: between(0, 4), tmp2: between(0, 3), temp: celsius(between(0, 5)) })
  const switched = () => ({ life: pick([0, 10, 10, between(0, 14)]) })
  const mode = () => pick([0, 0, 1, 2, 3, 4, 5, 6, 7, 8, 10, 11, -1])
  const choices = {
    SWCH: switched,
    WIFI: () => ({ temp: celsius(100 * between(-1, 1)) }),
    WIRE: () => ({ ctype: some(between(0, 2)) }),
    FILT: () => ({ tmp: mode(), ctype: spectrum(), temp: 283 + 40 * between(0, 4), dcolour: some(some(BLACK)) }),
    BRAY: () => ({ tmp: between(0, 2), ctype: spectrum(), life: between(1, 20) }),
    PHOT: () => ({ ctype: between(1, 0x3fffffff), vx: 0, vy: 0, temp: 295.15 }),
    ARAY: () => ({ life: some(between(1, 3)), temp: pick([295.15, 340]) }),
    CRAY: () => ({ ctype: chance(0.9) ? solid() : 0, tmp: between(1, 4), tmp2: some(between(-1, 4)), life: some(3) }),
    DRAY: () => ({ ctype: some(pick(parts)), tmp: between(-1, 4), tmp2: between(-1, 4) }),
    DTEC: () => ({ ctype: some(solid()), tmp2: between(0, 3) }),
    LDTC: () => ({ ctype: some(solid()), life: some(between(-2, 3)), tmp: between(-1, 4), tmp2: between(-1, 15) }),
    TSNS: () => ({ ...sensor(), temp: between(280, 360) + 0.37 }),
    LSNS: sensor,
    PSNS: () => ({ tmp: between(0, 3), temp: celsius(pick([-1, 4])) }),
    VSNS: sensor,
    DLAY: () => ({ temp: celsius(between(0, 6)) }),
    LCRY: () => ({ tmp: pick([0, 0, 0, 3, between(-1, 4)]), life: some(between(0, 11)) }),
    HSWC: () => ({ ...switched(), tmp: some(1), temp: between(250, 360) }),
    PVOD: switched,
    GPMP: () => ({ ...switched(), temp: between(0, 600) }),
    PUMP: () => ({ ...switched(), tmp: some(1), temp: celsius(between(-20, 20)) }),
    STOR: () => ({ ctype: some(pick(['PHOT', 'WATR'])), life: some(between(0, 9)), tmp: pick([0, 0, 400, BRCK]) }),
    CONV: () => ({ ctype: pick([...TRIGGERS, 'SPRK', 'SPRK', 'FILT']), tmp: 0 }),
    PSTN: () => ({ temp: celsius(10 * between(0, 3)) }),
  }
  return choices[type]?.() ?? {}
}

/** A tangle of parts in the field's top left corner, some stacked, as `[x, y, element, fields]` in index order. */
export function randomCircuit(family, seed) {
  const random = createRandom(seed)
  const pick = (items) => items[random.between(0, items.length - 1)]
  const parts = FAMILIES[family].split(' ')
  const density = pick([0.3, 0.5, 0.7])
  const particles = []
  for (let y = 4; y <= 22; y++)
    for (let x = 4; x <= 22; x++) {
      if (x === 22 || y === 22) particles.push([x, y, 'DMND', {}])
      else
        for (let layer = 0; layer < 2 && random.chance(layer === 0 ? density : 0.1); layer++) {
          const type = pick(parts)
          const isSparked = TRIGGERS.includes(type) && random.chance(type === parts[0] ? 0.03 : 0.3)
          if (isSparked) particles.push([x, y, 'SPRK', { ctype: type, life: 4 }])
          else particles.push([x, y, type, fieldsFor(type, random, pick, parts)])
        }
    }
  if (seed % 3 === 0) return particles
  return particles
    .map((particle) => [random.fraction(), particle])
    .sort(([a], [b]) => a - b)
    .map(([, particle]) => particle)
}
