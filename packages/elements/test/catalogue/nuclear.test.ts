import { describe, expect, it } from 'vitest'
import { countsOf, expectWithin, fill, pin, put, read, run, untilChanged } from './field'
import { reuseField, STILL } from './reused-field'

const freshField = reuseField(64)
const stillField = (...pinned) => pin(freshField(STILL), ...pinned)
const readAll = (sim, element) => sim.ofElement(element).map((id) => read(sim, id))
const AT_REST = { vx: 0, vy: 0 }

/** Holds a particle of energy still inside a particle of matter. */
function embed(energy, matter, own = {}, other = {}) {
  const sim = stillField(energy, matter)
  const host = put(sim, 24, 24, matter, other)
  const id = sim.create(24, 24, energy, 'force')
  sim.set(id, { ...AT_REST, temp: 300, ...own })
  return { sim, id, host }
}

describe('fission', () => {
  it('splits plutonium into neutrons, lava and uranium, and raises the pressure', () => {
    const sim = stillField('NEUT', 'PLUT')
    const products = { NEUT: 0, LAVA: 0, URAN: 0 }
    for (let trial = 0; trial < 180; trial++) {
      sim.clear()
      sim.air.pressure.fill(997)
      put(sim, 24, 24, 'NEUT', AT_REST)
      const fuel = sim.create(25, 24, 'PLUT')
      sim.stepUpTo(0)
      const product = read(sim, fuel)
      products[product.type]++
      expect(sim.air.pressureAt(24, 24)).toBe(1007)
      if (product.type === 'NEUT') expectWithin(Math.hypot(product.vx, product.vy), 0.25, 0.51)
      else expect(product).toMatchObject({ temp: 9999, tmp: product.type === 'LAVA' ? 100 : 0 })
    }
    expectWithin(products.NEUT, 100, 140)
    expectWithin(products.URAN, 8, 34)
  })

  it.each([
    ['NEUT', 100, 600],
    ['PROT', 100, -600],
  ])('bursts packed heavy water into %s', (energy, count, pressure) => {
    const { sim, host } = embed(energy, 'DEUT', {}, { life: 5000 })
    sim.elements.set('DEUT', { update: undefined })
    untilChanged(sim, host)
    expect(sim.count(energy)).toBe(count + 1)
    expect(readAll(sim, energy).filter(({ temp }) => temp === 9999)).toHaveLength(count)
    expect(sim.air.pressureAt(24, 24) / pressure).toBeCloseTo(1, 1)
  })

  it('starts by itself in plutonium under pressure', () => {
    const sim = stillField('PLUT')
    const id = put(sim, 24, 24, 'PLUT')
    expect(untilChanged(sim, id, 200).type).toBe('PLUT')
    sim.air.pressure.fill(200)
    expect(untilChanged(sim, id).type).toBe('NEUT')
  })

  it('warms uranium under pressure', () => {
    const sim = stillField('URAN')
    const id = put(sim, 24, 24, 'URAN', { temp: 400 })
    run(sim, 40)
    sim.air.pressure.fill(20)
    run(sim, 2)
    expect(read(sim, id).temp).toBeCloseTo(400 * 1.01 ** 2)
  })
})

describe('polonium', () => {
  it('gives off five neutrons when radiation passes, and no more', () => {
    const { sim, host } = embed('GRVT', 'POLO', { life: 0 })
    sim.elements.set('NEUT', { flags: [], diffusion: 0 })
    run(sim, 1500)
    expect([read(sim, host).tmp, sim.count('NEUT')]).toEqual([5, 5])
  })

  it('takes in protons, and becomes plutonium with the tenth', () => {
    const { sim, host } = embed('PROT', 'POLO', {}, { tmp: 5, tmp2: 9, temp: 400 })
    run(sim, 2)
    expect(countsOf(sim)).toEqual({ PLUT: 1 })
    expect(read(sim, host).temp).toBe(500)
  })
})

describe('a neutron', () => {
  it.each([
    ['PLEX', {}, 'GOO'],
    ['NITR', {}, 'DESL'],
    ['DESL', {}, 'GAS'],
    ['YEST', {}, 'DYST'],
    ['DYST', {}, 'YEST'],
    ['BASE', { temp: 330 }, 'LRBD'],
    ['BASE', { temp: 320 }, 'BASE'],
    ['RSSS', {}, 'RSST'],
  ])('leaves %s with %o as %s', (matter, fields, after) => {
    const { sim, host } = embed('NEUT', matter, {}, fields)
    expect(untilChanged(sim, host, 400).type).toBe(after)
  })

  it('makes resist into what that has learnt', () => {
    const { sim, host } = embed('NEUT', 'RSSS', {}, { ctype: 'CLNE' })
    sim.set(host, 'tmp', sim.elements.typeOf('SAND'))
    sim.step()
    expect(countsOf(sim)).toEqual({ CLNE: 1 })
    expect(read(sim, host).ctype).toBe(sim.elements.typeOf('SAND'))
  })

  it('is absorbed by titanium', () => {
    const { sim } = embed('NEUT', 'TTAN')
    run(sim, 200)
    expect(countsOf(sim)).toEqual({ TTAN: 1 })
  })

  it("flips a seed's genes, and nothing else", () => {
    const { sim, host } = embed('NEUT', 'SEED', { life: 0 }, { ctype: 0, tmp: 0, tmp2: 0, tmp3: 0, tmp4: 0 })
    const seen = { ctype: 0, tmp: 0, tmp4: 0 }
    while (sim.frame < 1500) {
      sim.step()
      for (const name of Object.keys(seen)) seen[name] |= sim.fields[name][host]
    }
    expect(seen).toEqual({ ctype: 0xfc0, tmp: 0x7fff, tmp4: 0x7fff })
  })
})

describe('an electron', () => {
  it.each([
    ['METL', {}, { type: 'SPRK' }, 0],
    ['METL', { life: 9 }, { type: 'METL' }, 0],
    ['DEUT', { life: 10 }, { life: 11, temp: 0 }, 0],
    ['EXOT', { life: 1500, tmp2: 50 }, { life: 1000, tmp2: 55 }, 1],
    ['RSST', {}, { type: 'RSST' }, 1],
    ['NEUT', AT_REST, { type: 'H2', life: 0 }, 0],
    ['PROT', { ...AT_REST, tmp2: 1 }, { type: 'PROT' }, 1],
  ])('acts on %s with %o from two pixels away', (element, fields, after, left) => {
    const sim = stillField('ELEC', element)
    put(sim, 24, 24, 'ELEC', AT_REST)
    const other = put(sim, 26, 22, element, fields)
    sim.stepUpTo(0)
    expect(read(sim, other)).toMatchObject(after)
    expect(sim.count('ELEC')).toBe(left)
  })

  it('splits water, into twice as much hydrogen as oxygen', () => {
    const sim = stillField('ELEC', 'WATR')
    for (let y = 6; y < 58; y += 4) for (let x = 6; x < 58; x += 4) put(sim, x, y, 'ELEC', AT_REST)
    for (const { x, y } of readAll(sim, 'ELEC')) put(sim, x, y, 'WATR')
    sim.step()
    expectWithin(sim.count('O2'), 38, 75)
    expect(sim.count('O2') + sim.count('H2')).toBe(169)
  })

  it('strikes embers from glass', () => {
    const sim = stillField('ELEC')
    put(sim, 24, 24, 'ELEC', { ...AT_REST, temp: 500 })
    put(sim, 26, 24, 'GLAS')
    sim.stepUpTo(0)
    expect(readAll(sim, 'EMBR').map(({ life, temp }) => [life, temp])).toEqual(Array(8).fill([50, 400]))
  })
})

describe('a proton', () => {
  it('ages only in the open, and lowers the pressure', () => {
    const { sim, id } = embed('PROT', 'BRCK')
    const free = put(sim, 10, 10, 'PROT', { ...AT_REST, life: 10 })
    run(sim, 10)
    expect([read(sim, id).life, sim.has(free)]).toEqual([680, false])
    expect(sim.air.pressureAt(24, 24)).toBeCloseTo(-0.03)
  })

  it.each([
    ['SHLD1', 700, { temp: 400 }],
    ['METL', 300, { life: 40 }],
    ['WIFI', 400, { temp: 400 }],
    ['WIFI', 500, { temp: 1300 }],
    ['WIFI', 200, { temp: 200 }],
    ['EXOT', 300, { ctype: 173 }],
    ['RSSS', 300, { type: 'NONE' }],
    ['WOOD', 770, { type: 'WOOD' }],
    ['WOOD', 795.15, { type: 'FIRE', temp: expect.closeTo(795.15) }],
  ])('acts on %s at %d K', (matter, temp, after) => {
    const { sim, host } = embed('PROT', matter, { temp }, { temp: 300 })
    sim.step()
    expect(read(sim, host)).toMatchObject(after)
  })

  it('puts out a spark', () => {
    const { sim, host } = embed('PROT', 'METL')
    sim.spark(host)
    sim.step()
    expect(read(sim, host)).toMatchObject({ type: 'METL', life: 47, ctype: 0 })
  })

  it('turns into light in a lit crystal', () => {
    const { sim, id } = embed('PROT', 'LCRY', {}, { life: 10, tmp: 3, tmp2: 10 })
    expect(untilChanged(sim, id)).toMatchObject({ type: 'PHOT', life: 1360, ctype: 0x3fffffff })
  })

  it.each([
    [2, 0, 'PROT'],
    [5, 0.2, 'PROT'],
    [5, 0, 'NBLE'],
    [7, 0, 'CO2'],
    [11, 0, 'O2'],
    [14, 0, 'POLO'],
    [18, 0, 'URAN'],
    [19, 0, 'PLUT'],
    [501, 0, 'SING'],
  ])('that meets another at speed %d, off by %d, gives %s', (speed, vy, product) => {
    const sim = stillField('PROT')
    put(sim, 24, 24, 'PROT', { vx: speed, vy })
    put(sim, 24, 24, 'PROT', { vx: -speed, vy: 0 })
    sim.stepUpTo(1)
    expect(Object.keys(countsOf(sim))).toEqual([product])
  })
})

it('lets a graviton weigh on its cell, up to a limit', () => {
  const sim = stillField()
  put(sim, 24, 24, 'GRVT', { ...AT_REST, tmp: -500 })
  sim.step()
  expect(sim.air.mass[sim.air.cellAt(24, 24)]).toBe(-20)
})

it('lets antimatter destroy three particles, and spares diamond', () => {
  const sim = stillField('AMTR')
  put(sim, 24, 24, 'AMTR')
  fill(sim, [23, 23, 23, 25], 'DMND')
  fill(sim, [24, 23, 25, 23], 'BRCK')
  fill(sim, [24, 25, 25, 25], 'BRCK')
  sim.step()
  expect([sim.count('AMTR'), sim.count('DMND'), sim.count('BRCK'), sim.air.pressureAt(24, 24)]).toEqual([0, 3, 1, -6])
})

it('packs heavy water in the cold and swells it in the heat, and loses none', () => {
  const sim = stillField('DEUT')
  const drops = () => readAll(sim, 'DEUT').reduce((sum, { life }) => sum + life + 1, 0)
  fill(sim, [24, 24, 26, 26], 'DEUT', { temp: 20 })
  run(sim, 60)
  expect(sim.count()).toBeLessThan(5)
  expect(drops()).toBe(99)
  for (const id of sim.all()) sim.set(id, 'temp', 1998)
  run(sim, 200)
  expectWithin(sim.count(), 20, 40)
  expect(drops()).toBe(99)
})

describe('warp', () => {
  it.each([
    ['BRCK', 25],
    ['DMND', 24],
  ])('beside %s ends at %i', (matter, x) => {
    const sim = stillField('WARP')
    const id = put(sim, 24, 24, 'WARP', { life: 100 })
    const other = put(sim, 25, 24, matter)
    while (read(sim, id).x === 24 && sim.frame < 30) sim.step()
    expect([read(sim, id).x, sim.matterAt(49 - x, 24)]).toEqual([x, other])
    expect(read(sim, id).life).toBe(100 - sim.frame + 4 * (x - 24))
  })

  it('from exotic matter is hot, pushes and gives off electrons', () => {
    const sim = stillField('WARP')
    const id = put(sim, 24, 24, 'WARP', { life: 900, tmp2: 10000 })
    sim.step()
    expect([read(sim, id).temp, sim.air.pressureAt(24, 24)]).toEqual([9999, 2])
    while (sim.count('ELEC') === 0 && sim.frame < 400) sim.step()
    expect(sim.count('ELEC')).toBe(1)
  })
})

describe('a singularity', () => {
  it('sucks at the cells to its sides and on one diagonal', () => {
    const sim = stillField('SING')
    put(sim, 24, 24, 'SING', { life: 101 })
    sim.step()
    const around = [20, 24, 28].flatMap((y) => [20, 24, 28].map((x) => sim.air.pressureAt(x, y)))
    expect(around).toEqual([-10, 0, 0, -10, 0, -10, 0, 0, -10])
  })

  it('eats all but diamond, and keeps the heat', () => {
    const sim = stillField('SING')
    const id = put(sim, 24, 24, 'SING', { life: 100, temp: 100 })
    fill(sim, [23, 23, 23, 25], 'INSL', { temp: 200 })
    put(sim, 25, 24, 'DMND')
    run(sim, 30)
    expect(read(sim, id)).toMatchObject({ life: 79, tmp: 3, temp: 700 })
    expect(countsOf(sim)).toEqual({ SING: 1, DMND: 1 })
  })

  it.each([
    [80, 314],
    [256, 3019],
  ])('that has eaten %i bursts into %i particles of radiation', (tmp, count) => {
    const sim = stillField('SING')
    put(sim, 24, 24, 'SING', { life: 1, tmp })
    sim.stepUpTo(0)
    expect([sim.count(), Object.keys(countsOf(sim)).sort()]).toEqual([count, ['ELEC', 'NEUT', 'PHOT']])
    expect(sim.air.pressureAt(28, 20)).toBe(tmp)
  })
})

describe('exotic matter', () => {
  it.each([
    [{ tmp2: 6002 }, { type: 'WARP', tmp2: 10000 }],
    [
      { tmp2: 6002, life: 1500 },
      { type: 'EXOT', tmp2: 10000 },
    ],
    [
      { ctype: 'PROT', temp: 100 },
      { temp: 99, tmp: 243 },
    ],
    [{ ctype: 'PROT', temp: 49 }, { type: 'HFLM' }],
    [
      { temp: 200, vx: 1 },
      { x: 24, tmp: 242 },
    ],
  ])('with %o ends its turn with %o', (fields, after) => {
    const sim = stillField('EXOT')
    const id = put(sim, 24, 24, 'EXOT', fields)
    sim.step()
    expect(read(sim, id)).toMatchObject(after)
  })

  it('copies what is near, once neutrons have hit it', () => {
    const { sim, host } = embed('NEUT', 'EXOT')
    put(sim, 22, 24, 'DMND')
    put(sim, 26, 24, 'WAX')
    expect([untilChanged(sim, host).type, sim.frame]).toEqual(['WAX', 245])
  })

  it('makes molten titanium into molten vibranium', () => {
    const sim = stillField('EXOT', 'LAVA')
    const lava = put(sim, 26, 24, 'LAVA', { ctype: 'TTAN' })
    expect(untilChanged(sim, put(sim, 24, 24, 'EXOT')).type).toBe('NONE')
    expect(read(sim, lava).ctype).toBe(sim.elements.typeOf('VIBR'))
  })
})

describe.each(['VIBR', 'BVBR'])('%s', (vibranium) => {
  it('stores heat, pressure and radiation, also after a rest', () => {
    const sim = stillField(vibranium, 'PHOT')
    const id = put(sim, 24, 24, vibranium)
    const gainFrom = (cause) => {
      run(sim, 40)
      const had = read(sim, id).tmp
      cause()
      run(sim, 20)
      return read(sim, id).tmp - had
    }
    expect(gainFrom(() => sim.set(id, 'temp', 303))).toBe(10)
    expect(gainFrom(() => sim.air.addPressure(24, 24, 5))).toBe(21)
    expect(gainFrom(() => put(sim, 20, 24, 'PHOT', { vx: 1, vy: 0 }))).toBe(20)
    const other = put(sim, 27, 24, vibranium)
    run(sim, 100)
    expect([read(sim, id).tmp, read(sim, other).tmp]).toEqual([26, 25])
  })

  it('that is full sparks and heats what is near, and then blows up', () => {
    const sim = stillField(vibranium, 'TUNG')
    const id = put(sim, 24, 24, vibranium, { tmp: 1001 })
    const [wire, stone] = [put(sim, 25, 24, 'TUNG'), put(sim, 21, 24, 'DMND', { temp: 300 })]
    expect(untilChanged(sim, wire).type).toBe('SPRK')
    expectWithin(sim.frame, 452, 520)
    expect(read(sim, stone).temp).toBe(3303)
    expect([untilChanged(sim, id).type, sim.frame]).toEqual(['EXOT', 750])
    expectWithin(sim.air.pressureAt(24, 24), 50, 51)
  })

  it('is defused by cold flame', () => {
    const sim = stillField(vibranium, 'HFLM')
    const id = put(sim, 24, 24, vibranium, { life: 20, tmp: 500 })
    const flame = put(sim, 25, 24, 'HFLM')
    run(sim, 5)
    sim.kill(flame)
    run(sim, 20)
    expect(read(sim, id)).toMatchObject({ type: vibranium, life: 0, tmp: 0, tmp2: 0 })
  })
})

it.each([
  ['ANAR', 'BVBR'],
  ['EXOT', 'EXOT'],
])('lets %s turn vibranium into %s', (other, after) => {
  const sim = stillField(other, 'VIBR')
  const id = put(sim, 24, 24, 'VIBR')
  run(sim, 40)
  put(sim, 25, 24, other)
  expect(untilChanged(sim, id).type).toBe(after)
})
