import { ParticleFlag } from '@siltkit/elements'
import { copyPiece, pastePiece } from '@siltkit/elements/editor'
import { describe, expect, it } from 'vitest'
import { countsOf, expectWithin, fill, pin, put, read, run, untilChanged } from './field'
import { reuseField, STILL } from './reused-field'

const freshField = reuseField(48)
const stillField = (...pinned) => pin(freshField(STILL), ...pinned)
const at = (sim, x, y) => read(sim, sim.matterAt(x, y))
const sumOf = (sim, element, field) => sim.ofElement(element).reduce((sum, id) => sum + sim.fields[field][id], 0)
/** Long enough for all that can sleep to do so. */
const A_REST = 40

describe.each([true, false])('after a rest, with sleep %s', (sleep) => {
  function rested(element, fields = {}, ...pinned) {
    const sim = pin(freshField({ ...STILL, sleep }), ...pinned)
    const id = put(sim, 24, 24, element, fields)
    run(sim, A_REST)
    return { sim, id }
  }

  it.each([
    ['CRMC', { temp: 500 }, -30, -31, { type: 'CLST', temp: 500 }],
    ['QRTZ', { temp: 60 }, 0.9, 2, { type: 'PQRT', life: 5, tmp3: 128 }],
  ])('%s with %o bears a pressure of %d, and then breaks at %d', (element, fields, borne, breaking, after) => {
    const { sim, id } = rested(element, fields)
    sim.air.pressure.fill(borne)
    run(sim, A_REST)
    expect(read(sim, id).type).toBe(element)
    sim.air.pressure.fill(breaking)
    sim.step()
    expect(read(sim, id)).toMatchObject(after)
  })

  it('goo gives way to pressure, drifts with the wind and fades', () => {
    const { sim, id } = rested('GOO')
    sim.air.pressure.fill(1.1)
    sim.air.vx.fill(1)
    sim.step()
    expectWithin(read(sim, id).life, 300, 379)
    expect(read(sim, id).x).toBeCloseTo(24.097)
    sim.air.vx.fill(0)
    run(sim, 380)
    expect(sim.count()).toBe(0)
  })

  it.each(['GOLD', 'PTNM'])('%s takes a spark from four pixels away, and not from three', (metal) => {
    const { sim, id } = rested(metal)
    sim.spark(put(sim, 24, 21, 'METL'))
    sim.step()
    expect(read(sim, id).type).toBe(metal)
    sim.spark(put(sim, 28, 24, 'METL'))
    sim.step()
    expect(read(sim, id)).toMatchObject({ type: 'SPRK', life: 4, ctype: sim.elements.typeOf(metal) })
  })

  it('gold undoes the rust in its row, and no other', () => {
    const { sim } = rested('GOLD')
    const [inRow, aslant] = [put(sim, 21, 24, 'BMTL', { tmp: 200 }), put(sim, 26, 26, 'BMTL', { tmp: 200 })]
    run(sim, 100)
    expect(read(sim, inRow)).toMatchObject({ type: 'IRON', tmp: 0 })
    expect(read(sim, aslant)).toMatchObject({ type: 'BMTL', tmp: 100 })
  })

  it('gold soaks up a neutron inside it', () => {
    const { sim } = rested('GOLD', {}, 'NEUT', 'GOLD')
    put(sim, 24, 24, 'NEUT', { vx: 0, vy: 0 })
    run(sim, 60)
    expect(countsOf(sim)).toEqual({ GOLD: 1 })
  })

  it('a heat conductor shares with matter and light four pixels away, but not through an insulator', () => {
    const { sim, id } = rested('HEAC', { temp: 300 })
    const light = put(sim, 24, 20, 'PHOT', { vx: 0, vy: 0, temp: 500 })
    sim.step()
    expect([read(sim, id).temp, read(sim, light).temp]).toEqual([400, 400])
    const [open, shielded] = [put(sim, 20, 20, 'DMND', { temp: 700 }), put(sim, 28, 28, 'DMND', { temp: 900 })]
    put(sim, 25, 26, 'INSL')
    sim.step()
    expect([id, light, open, shielded].map((each) => read(sim, each).temp)).toEqual([500, 500, 500, 900])
  })

  it('a line of titanium holds back air, until it is cut', () => {
    const sim = freshField({ sleep })
    fill(sim, [24, 4, 24, 43], 'TTAN')
    run(sim, A_REST)
    const pressureBehind = () => {
      sim.air.addPressure(20, 22, 100)
      run(sim, 4)
      return Math.abs(sim.air.pressureAt(28, 22))
    }
    expect(pressureBehind()).toBeLessThan(0.01)
    for (const id of sim.inRect(24, 12, 24, 35)) sim.kill(id)
    expect(pressureBehind()).toBeGreaterThan(1)
  })

  it('a shield wraps a spark, and hardens', () => {
    const { sim } = rested('SHLD1')
    fill(sim, [20, 25, 28, 25], 'METL')
    put(sim, 19, 25, 'BTRY')
    run(sim, 300)
    expect(sim.count('SHLD3')).toBeGreaterThan(10)
    expect(sim.typeAt(27, 26)).not.toBe(0)
  })

  it('a sponge soaks up water, shares it out, and gives it back when it is squeezed', () => {
    const { sim } = rested('SPNG', {}, 'WATR')
    put(sim, 25, 24, 'SPNG')
    fill(sim, [23, 23, 23, 25], 'WATR')
    run(sim, 30)
    put(sim, 24, 23, 'DSTW')
    run(sim, 200)
    expect(sim.ofElement('SPNG').map((id) => read(sim, id).life)).toEqual([2, 2])
    sim.air.pressure.fill(3.1)
    sim.step()
    expect([sim.count('WATR'), sumOf(sim, 'SPNG', 'life')]).toEqual([4, 0])
  })
})

describe('a sponge', () => {
  it('steams when it is hot, and is cooled by that', () => {
    const sim = stillField('WTRV')
    const id = put(sim, 24, 24, 'SPNG', { life: 3, temp: 374 })
    sim.step()
    expect(read(sim, id)).toMatchObject({ life: 0, temp: 314 })
    expect(sim.ofElement('WTRV').map((steam) => read(sim, steam).temp)).toEqual([374, 354, 334])
  })

  it.each([
    [ParticleFlag.glides, 28],
    [0, 24],
  ])('with the flags %i and a push ends at %i', (flags, x) => {
    const sim = stillField()
    const id = put(sim, 24, 24, 'SPNG', { flags, vx: 1 })
    run(sim, 4)
    expect(read(sim, id).x).toBe(x)
  })
})

describe('rust', () => {
  it('starts in iron at once in liquid oxygen, unless the iron has just carried a spark', () => {
    const sim = stillField('LO2')
    const id = put(sim, 24, 24, 'IRON', { life: 3 })
    put(sim, 25, 24, 'LO2')
    const rusted = untilChanged(sim, id)
    expect([rusted.type, sim.frame]).toEqual(['BMTL', 3])
    expectWithin(rusted.tmp, 20, 29)
  })

  it('spreads to metal, and ends as scrap', () => {
    const sim = stillField()
    fill(sim, [10, 20, 37, 20], 'BMTL', { tmp: 29 })
    fill(sim, [10, 21, 37, 21], 'METL')
    run(sim, 29)
    expectWithin(sim.count('METL'), 5, 22)
    run(sim, 700)
    expect(sim.count('BRMT')).toBeGreaterThan(10)
    expect(sumOf(sim, 'BRMT', 'tmp')).toBe(0)
  })
})

describe('glass', () => {
  it.each([
    [24000, true],
    [22000, false],
  ])('toughened to %i draws liquid nitrogen from cold air: %s', (life, condenses) => {
    const sim = stillField('GLAS', 'LNTG')
    sim.air.pressure.fill(6)
    sim.air.temperature.fill(70)
    const id = put(sim, 24, 24, 'GLAS', { life, temp: 70 })
    run(sim, 700)
    expect([sim.count('LNTG'), read(sim, id).temp]).toEqual(condenses ? [1, 270] : [0, 70])
  })

  it.each(['GLAS', 'QRTZ'])('and %s survive a paste without their air', (element) => {
    const sim = stillField()
    sim.air.pressure.fill(50)
    put(sim, 24, 24, element)
    const piece = copyPiece(sim)
    sim.clear()
    pastePiece(sim, piece, { air: false })
    sim.step()
    expect(countsOf(sim)).toEqual({ [element]: 1 })
  })
})

describe('quartz', () => {
  it.each(['QRTZ', 'PQRT'])('as %s grows by one crystal for each drop of brine', (element) => {
    const sim = stillField('SLTW')
    put(sim, 24, 24, element)
    fill(sim, [23, 23, 25, 23], 'SLTW')
    while (sim.count('SLTW') === 3) sim.step()
    run(sim, 2)
    expect(countsOf(sim)).toEqual({ QRTZ: 2, SLTW: 2 })
  })

  it('does not feed once it is dead', () => {
    const sim = stillField('SLTW')
    fill(sim, [10, 24, 37, 24], 'QRTZ', { tmp: -1 })
    fill(sim, [10, 23, 37, 23], 'SLTW')
    run(sim, 100)
    expect(countsOf(sim)).toEqual({ QRTZ: 28, SLTW: 28 })
  })
})

describe('ice', () => {
  it.each(['ICEI', 'SNOW'])('as %s from freeze water cools by a degree in each frame', (element) => {
    const sim = stillField(element)
    const id = put(sim, 24, 24, element, { ctype: 'FRZW', temp: 200 })
    run(sim, 50)
    expect(read(sim, id).temp).toBe(150)
  })

  it('turns freeze powder into such ice', () => {
    const sim = stillField('ICEI', 'FRZZ')
    put(sim, 24, 24, 'ICEI')
    const frozen = untilChanged(sim, put(sim, 25, 24, 'FRZZ'))
    expect(frozen).toMatchObject({ type: 'ICEI', ctype: sim.elements.typeOf('FRZW') })
  })
})

describe('platinum', () => {
  const HOT = { temp: 800 }

  it.each([
    [['SHLD2'], 0, { PTNM: 1, SHLD3: 1 }],
    [['ISZS'], 0, { PTNM: 1, PLUT: 1, PHOT: 1 }],
    [['SMKE'], 0, { PTNM: 1, CO2: 1 }],
    [['RSST'], 0, { PTNM: 1, BIZR: 1 }],
    [['GAS'], 2.1, { PTNM: 1, INSL: 1 }],
    [['GAS'], 2, { PTNM: 1, GAS: 1 }],
    [['H2', 'DESL'], 0, { PTNM: 1, OIL: 1, WATR: 1 }],
    [['H2', 'O2'], 0, { SPRK: 1, DSTW: 2 }],
    [['WTRV', 'BCOL'], 7.1, { PTNM: 1, OIL: 1 }],
    [['WTRV', 'BCOL'], 7, { PTNM: 1, WTRV: 1, BCOL: 1 }],
  ])('works on %o at a pressure of %d', (reagents, pressure, after) => {
    const sim = stillField('PTNM', ...reagents, ...Object.keys(after))
    sim.air.pressure.fill(pressure)
    for (const [place, element] of reagents.entries()) put(sim, 23 + 2 * place, 24, element, HOT)
    put(sim, 24, 24, 'PTNM', { temp: 1800 })
    sim.step()
    expect(countsOf(sim)).toEqual(after)
  })

  it('now and then fuses hot hydrogen', () => {
    const sim = stillField('PTNM', 'H2')
    for (const y of [10, 20, 30]) {
      fill(sim, [6, y, 41, y], 'PTNM')
      fill(sim, [6, y + 1, 41, y + 1], 'H2', HOT)
    }
    while (sim.count('NBLE') === 0 && sim.frame < 100) sim.step()
    expect(read(sim, sim.ofElement('NBLE')[0]).temp).toBeCloseTo(1800)
    expect(read(sim, sim.ofElement('PHOT')[0])).toMatchObject({ ctype: 0x7c0000, tmp: 1 })
    expect(sim.count('NEUT')).toBe(1)
  })
})

describe('a strong shield', () => {
  it.each([
    ['SHLD1', 'SHLD3', 'SHLD2'],
    ['SHLD2', 'SHLD4', 'SHLD3'],
  ])('raises %s beside %s to %s', (weak, strong, raised) => {
    const sim = stillField()
    put(sim, 24, 24, strong)
    expect(untilChanged(sim, put(sim, 25, 24, weak), 30)).toMatchObject({ type: raised, life: 7 })
  })

  it.each(['SHLD3', 'SHLD4'])('that is bare falls from %s to the second grade, and covers itself', (strong) => {
    const sim = stillField()
    expect(untilChanged(sim, put(sim, 24, 24, strong), 5000).type).toBe('SHLD2')
    expect(sim.count('SHLD1')).toBe(1)
  })
})

describe('greenery', () => {
  const GREEN = 0b110011 << 6
  const tipWith = (water, phase = 0) => 1 | (phase << 1) | GREEN | (water << 12)

  it('as a vine wanders, and leaves plant that climbs wood', () => {
    const sim = stillField()
    fill(sim, [24, 6, 24, 41], 'WOOD')
    put(sim, 23, 40, 'VINE')
    run(sim, 400)
    expect(sumOf(sim, 'PLNT', 'tmp')).toBe(sim.count('PLNT'))
    expect(sim.inRect(23, 6, 25, 10).length).toBeGreaterThan(10)
  })

  it.each([
    [11, { WOOD: 1, PLNT: 1 }],
    [12, { GOO: 1, WOOD: 2, PLNT: 1 }],
  ])('as a tip with water %i grows up, and leaves a stem', (water, after) => {
    const sim = freshField()
    untilChanged(sim, put(sim, 24, 24, 'PLNT', { ctype: tipWith(water), life: 500, tmp3: 77 }))
    expect(countsOf(sim)).toEqual(after)
    expect(at(sim, 24, 23)).toMatchObject({ type: 'PLNT', ctype: tipWith(water), tmp3: 77 })
  })

  it('forks by its program, and gives less water to a level branch', () => {
    const sim = freshField()
    const program = 0b01001 | (2 << 5) | (3 << 11)
    untilChanged(sim, put(sim, 24, 24, 'PLNT', { ctype: tipWith(9, 1), tmp2: program }))
    expect(at(sim, 25, 24)).toMatchObject({ ctype: tipWith(4, 2) | (6 << 3), life: 40, tmp2: program })
    expect(at(sim, 23, 23)).toMatchObject({ ctype: tipWith(6, 3) | (1 << 3), life: 42 })
    expect(countsOf(sim)).toEqual({ WOOD: 1, PLNT: 2 })
  })

  it('ends in leaves, of which about one in ten drops a seed', () => {
    const sim = stillField('SEED')
    sim.elements.set('SEED', { loss: 0 })
    for (let y = 8; y < 44; y += 4) fill(sim, [6, y, 41, y], 'PLNT', { ctype: tipWith(0), tmp: 5 })
    run(sim, 150)
    expect(at(sim, 20, 20)).toMatchObject({ ctype: GREEN | (7 << 3), tmp: 0 })
    expectWithin(sim.count('SEED'), 15, 52)
    expect(read(sim, sim.ofElement('SEED')[0])).toMatchObject({ ctype: GREEN, tmp: 5 })
  })

  it.each([
    [350, tipWith(9)],
    [380, 0],
  ])('as a tip at %i K does not grow, and has the genes %i', (temp, ctype) => {
    const sim = stillField()
    const id = put(sim, 24, 24, 'PLNT', { ctype: tipWith(9), life: 500, temp })
    run(sim, 100)
    expect([sim.count(), read(sim, id).ctype]).toEqual([1, ctype])
  })
})

it.each([
  ['CRMC', 'tmp2', 4],
  ['ROCK', 'tmp2', 10],
  ['QRTZ', 'tmp2', 10],
  ['PQRT', 'tmp2', 10],
  ['PTNM', 'tmp', 1],
])('gives %s every %s from 0 to %i', (element, field, highest) => {
  const sim = stillField()
  fill(sim, [10, 10, 29, 29], element)
  const values = new Set(sim.all().map((id) => sim.fields[field][id]))
  expect(values).toEqual(new Set(Array(highest + 1).keys()))
})

it.each([
  ...'BMTL CRMC GOLD GOO HEAC ICEI PTNM PQRT QRTZ SHLD1 SHLD2 SHLD3 SHLD4 SPNG PLUT URAN VIBR'
    .split(' ')
    .map((name) => [name, {}]),
  ['SPNG', { life: 20 }],
  ['POLO', { tmp: 5 }],
  ['DEUT', { life: 500 }],
])('lets %s with %o sleep', (element, fields) => {
  const sim = freshField({ airMode: 'off' })
  const { update, rest } = sim.elements.get(element)
  let turns = 0
  const countTurn = (...particle) => {
    turns++
    return update(...particle)
  }
  sim.elements.set(element, { update: countTurn, rest })
  fill(sim, [18, 18, 25, 25], 'INSL')
  for (const id of sim.inRect(20, 20, 23, 23)) sim.replace(id, element) && sim.set(id, fields)
  run(sim, 100)
  expect(turns).toBeGreaterThan(0)
  turns = 0
  run(sim, 16)
  expect(turns).toBe(0)
})
