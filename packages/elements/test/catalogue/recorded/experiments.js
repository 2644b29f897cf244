// Set-ups for the rules that the pairs leave out. What each must leave is measured, never worked out by hand.
const span = (from, to) => Array.from({ length: to - from + 1 }, (_, n) => from + n)
const box = (left, top, right, bottom, element, fields) =>
  span(top, bottom).flatMap((y) => span(left, right).map((x) => [x, y, element, fields]))
const one = (x, y, element, fields) => [[x, y, element, fields]]
const spark = (x, y, ctype) => one(x, y, 'SPRK', { ctype, life: 4 })
const photons = (x, top, bottom, vx = 2) => box(x, top, x, bottom, 'PHOT', { vx, vy: 0, temp: 295.15 })
const floor = box(60, 120, 140, 122, 'DMND')
const lasting = (frames, ...parts) => ({ frames, particles: parts.flat() })
const weightless = (experiment) => ({ ...experiment, settings: { gravityMode: 'off', ...experiment.settings } })
const windy = (experiment) => ({ ...experiment, settings: { airMode: 'on' } })
const attracting = (experiment) => weightless({ ...experiment, settings: { newtonianGravity: true } })
const WOOD = 17
const celsius = (degrees) => 273.15 + degrees

const LIFE_SOUP = box(100, 100, 111, 111, 'LIFE').filter(([x, y]) => (x * x + 7 * y * y + x * y) % 5 < 2)
const lifeOf = (ctype, tmp2 = 1) => LIFE_SOUP.map(([x, y]) => [x, y, 'LIFE', { ctype, tmp2 }])

const bubble = span(0, 15).map((n) => {
  const [x, y] = [Math.cos, Math.sin].map((part) => 100 + Math.round(8 * part((n * Math.PI) / 8)))
  return [x, y, 'SOAP', { ctype: 7, tmp: (n + 1) % 16, tmp2: (n + 15) % 16 }]
})

/** A pipe that runs already, with its exit at the left, and a source at its other end. */
const pipeOf = (element) => [
  ...span(0, 11).map((n) => [90 + n, 100, element, { life: 0, tmp: [1, 3, 2][n % 3] << 18 }]),
  ...[99, 101].flatMap((y) => box(90, y, 102, y, 'DMND')),
  [103, 100, 'CLNE', { ctype: 'WATR' }],
]

const force = {
  'ACEL speeds up light': lasting(12, box(100, 101, 110, 101, 'ACEL'), photons(98, 100, 100, 1)),
  'ACEL takes its factor from its life': lasting(6, one(100, 101, 'ACEL', { life: 150 }), photons(98, 100, 100, 1)),
  'DCEL slows light': lasting(12, box(100, 101, 110, 101, 'DCEL'), photons(98, 100, 100)),
  'DCEL takes its factor from its life': lasting(6, one(100, 101, 'DCEL', { life: 70 }), photons(98, 100, 100, 1)),
  'FRAY pushes when warm and pulls when cold': weightless(
    lasting(
      6,
      [100, 110].flatMap((y) => [
        ...one(100, y, 'FRAY', { temp: celsius(y === 100 ? 20 : -3) }),
        ...spark(99, y, 'PSCN'),
        ...one(109, y, 'STNE'),
        ...one(113, y + 1, 'STNE'),
      ]),
    ),
  ),
  'RPEL repels only its ctype': weightless(
    lasting(20, one(100, 100, 'RPEL', { ctype: 'STNE' }), box(104, 96, 108, 104, 'STNE'), box(92, 96, 96, 104, 'SAND')),
  ),
  'GBMB sticks and pulls': attracting(lasting(25, one(100, 119, 'GBMB'), floor, box(120, 100, 122, 102, 'STNE'))),
  'GBMB pushes at last': attracting(lasting(12, one(100, 100, 'GBMB', { life: 15 }), one(130, 100, 'STNE'))),
  'DMG cracks what is brittle': lasting(
    1,
    one(100, 100, 'DMG'),
    ['BMTL', 'GLAS', 'COAL', 'WOOD', 'TUNG', 'BRCK', 'METL'].flatMap((what, n) =>
      box(101, 100 + 3 * n, 130, 100 + 3 * n, what),
    ),
  ),
  'PIPE builds its casing': lasting(70, box(90, 100, 110, 102, 'PIPE')),
  'PIPE finds its way from a gap in the casing': lasting(
    140,
    box(90, 100, 100, 100, 'PIPE', { life: 0, tmp: 1 << 17 }),
    [99, 101].flatMap((y) => box(89, y, 101, y, 'BRCK')),
    one(101, 100, 'BRCK'),
  ),
  'PIPE carries water': lasting(80, pipeOf('PIPE'), floor),
  'PPIP carries water': lasting(80, pipeOf('PPIP'), floor),
  'PPIP is paused by NSCN': lasting(80, pipeOf('PPIP'), spark(95, 98, 'NSCN'), floor),
  'PPIP is reversed by INST': lasting(80, pipeOf('PPIP'), spark(95, 98, 'INST'), floor),
}

const portals = (...parts) => lasting(30, one(100, 100, 'PRTI'), one(200, 100, 'PRTO'), ...parts)

const special = {
  'CLNE learns and copies': lasting(30, one(100, 100, 'CLNE'), one(100, 99, 'SAND'), floor),
  'CLNE copies what lava is made of': lasting(10, one(100, 100, 'CLNE'), one(100, 99, 'LAVA', { ctype: 'IRON' })),
  'BCLN breaks under pressure': { ...lasting(100, box(100, 100, 115, 100, 'BCLN', { ctype: 'BRCK' })), pressure: 4.5 },
  'CONV learns, and converts what touches it': lasting(
    30,
    box(98, 110, 104, 110, 'CONV'),
    one(97, 110, 'WOOD'),
    box(99, 100, 103, 102, 'SAND'),
  ),
  'CONV can spare one element': lasting(
    2,
    one(100, 100, 'CONV', { ctype: 'GOLD', tmp: WOOD, tmp2: 1 }),
    one(99, 100, 'WOOD'),
    one(101, 100, 'BRCK'),
  ),
  'VOID takes only its ctype': lasting(
    40,
    box(80, 110, 120, 112, 'VOID', { ctype: 'SAND' }),
    box(95, 100, 99, 101, 'SAND'),
    box(104, 100, 108, 101, 'STNE'),
  ),
  'BHOL sucks dust in and warms': windy(lasting(30, box(100, 100, 103, 103, 'BHOL'), box(96, 92, 107, 95, 'DUST'))),
  'WHOL blows': windy(lasting(20, box(100, 100, 103, 103, 'WHOL'), box(96, 92, 107, 95, 'DUST'))),
  'WHOL swallows ANAR and cools': lasting(30, box(90, 90, 110, 90, 'WHOL'), box(98, 96, 102, 97, 'ANAR')),
  'NBHL pulls': attracting(lasting(15, one(100, 100, 'NBHL', { tmp: 9000 }), one(130, 110, 'STNE'))),
  'NWHL pushes': attracting(lasting(15, one(100, 100, 'NWHL', { tmp: 9000 }), one(130, 110, 'STNE'))),
  'PRTI passes sand to PRTO': portals(box(100, 92, 100, 98, 'SAND')),
  'PRTI passes light to PRTO': portals(photons(90, 99, 101)),
  'PRTI passes a spark to PRTO': { ...portals(spark(99, 100, 'METL'), box(201, 100, 240, 100, 'METL')), frames: 8 },
  'PRTO on another channel gets nothing': lasting(
    20,
    one(100, 100, 'PRTI'),
    one(200, 100, 'PRTO', { temp: 900 }),
    one(100, 98, 'SAND'),
  ),
  'MORT smokes as it goes': lasting(20, one(100, 100, 'MORT')),
  'LOVE and LOLZ draw their pictures': lasting(3, one(100, 100, 'LOVE'), one(200, 100, 'LOLZ'), one(6, 100, 'LOVE')),
  'TRON steers round a wall': lasting(
    60,
    one(100, 100, 'TRON', { tmp: 1 | (2 << 5) | (1 << 16) }),
    box(110, 80, 110, 120, 'DMND'),
  ),
  'STKM lands on his feet': lasting(60, floor, one(100, 100, 'STKM')),
  'STKM is hurt by heat, and eats plants': lasting(
    30,
    box(60, 120, 140, 122, 'DMND', { temp: 400 }),
    one(100, 107, 'STKM'),
    one(101, 106, 'PLNT'),
  ),
  'STKM dies under pressure': { ...lasting(1, one(100, 100, 'STKM', { ctype: 'STNE' })), pressure: 5 },
  'STKM2 takes the weapon that he meets': lasting(30, floor, one(100, 100, 'STKM2'), one(101, 99, 'WATR')),
  'SPAWN and SPAWN2 bring their players back': lasting(5, one(100, 100, 'SPAWN'), one(120, 100, 'SPAWN2')),
  'FIGH walks to a player': lasting(70, box(40, 120, 220, 122, 'DMND'), one(60, 107, 'STKM'), one(180, 107, 'FIGH')),
}

const life = Object.fromEntries(
  span(0, 23).map((rule) => [`LIFE follows rule ${rule}`, lasting(8, lifeOf(rule, [3, 2, 5, 2, 2][rule - 19]))]),
)

const others = {
  'SOAP rises as a bubble': weightless(lasting(30, bubble)),
  'SOAP is blown into bubbles': { ...lasting(20, box(95, 110, 105, 119, 'SOAP'), floor), pressure: 1 },
  'SOAP closes into rings after a blast': { ...windy(lasting(44, box(95, 100, 106, 111, 'SOAP'))), pressure: 8 },
  'WATR flares on RBDM': lasting(
    3,
    span(0, 40).flatMap((n) => [
      [20 + 6 * n, 100, 'WATR'],
      [20 + 6 * n, 101, 'RBDM'],
    ]),
  ),
  'ACID and WTRV give CAUS': weightless(lasting(4, box(100, 100, 140, 100, 'ACID'), box(100, 101, 140, 102, 'WTRV'))),
  'CLST and WATR give PSTS': lasting(100, box(61, 118, 139, 119, 'CLST'), box(61, 116, 139, 117, 'WATR'), floor),
  'SHLD3 mends itself': windy(
    lasting(
      60,
      span(0, 20).flatMap((n) => [
        [100 + 2 * n, 100, 'SHLD3'],
        [100 + 2 * n, 101, 'SPNG'],
      ]),
    ),
  ),
  'FRZZ freezes water': lasting(60, box(90, 118, 110, 119, 'WATR'), box(90, 116, 110, 117, 'FRZZ'), floor),
  'SPNG damps a cool flame': lasting(
    1,
    one(100, 100, 'SPNG', { life: 9 }),
    one(101, 100, 'FIRE', { life: 181, temp: 295 }),
  ),
  'SPNG leaks beside a hot flame': lasting(1, one(100, 100, 'SPNG', { life: 9 }), one(101, 100, 'FIRE', { life: 181 })),
  'VIBR is defused by cold flame': lasting(25, one(100, 100, 'VIBR', { life: 20, tmp: 500 }), one(101, 100, 'HFLM')),
  'ETRD strikes an arc': lasting(6, spark(100, 100, 'ETRD'), one(130, 110, 'ETRD')),
  'EMP wrecks electronics': lasting(
    8,
    one(100, 100, 'EMP'),
    spark(99, 100, 'METL'),
    box(120, 100, 139, 119, 'ARAY'),
    box(120, 120, 139, 129, 'SPRK', { ctype: 'METL', life: 4 }),
  ),
  'TESC throws lightning': lasting(5, box(100, 100, 110, 100, 'TESC', { tmp: 30 }), spark(99, 100, 'METL')),
  'LIGH strikes': lasting(
    3,
    one(100, 60, 'LIGH', { life: 20, tmp: 270, tmp2: 4, temp: 3000 }),
    box(60, 100, 140, 102, 'WOOD'),
  ),
  'THDR bursts on metal': windy(lasting(15, one(100, 95, 'THDR'), box(90, 100, 110, 102, 'METL'))),
  'BOMB leaves a crater': windy(lasting(3, one(100, 99, 'BOMB'), box(85, 100, 115, 112, 'BRCK'))),
  'DEST eats its way down': windy(lasting(12, one(100, 99, 'DEST'), box(90, 100, 110, 112, 'BRCK'))),
  'SING feeds': windy(
    lasting(15, one(100, 99, 'SING'), box(92, 100, 108, 108, 'STNE'), box(80, 109, 120, 110, 'DMND')),
  ),
  'WARP shuffles matter': lasting(15, box(100, 99, 104, 99, 'WARP'), box(92, 100, 108, 104, 'BRCK')),
  'EXOT is charged by electrons': lasting(
    15,
    box(95, 115, 105, 119, 'EXOT'),
    floor,
    box(90, 115, 92, 119, 'ELEC', { vx: 2, vy: 0 }),
  ),
  'BIZRG paints what it touches': lasting(10, box(100, 100, 103, 103, 'BIZRG', { dcolour: 0xffff0000 }), floor),
  'PSTE hardens under pressure': { ...lasting(3, box(100, 117, 103, 119, 'PSTE'), floor), pressure: 1 },
  'DRIC and NICE melt': lasting(40, box(100, 117, 103, 119, 'DRIC'), box(110, 117, 113, 119, 'NICE'), floor),
}

export const experiments = { ...force, ...special, ...life, ...others }
