import { describe, expect, it } from 'vitest'
import { countsOf, createField, createStillField, expectWithin, fill, pin, put, read, run, untilChanged } from './field'

const stillWith = (...elements) => pin(createStillField(), ...elements)

it('snow of freezing water cools by a kelvin in each frame, and other snow does not', () => {
  const sim = stillWith('SNOW')
  const flakes = ['FRZW', 'WATR'].map((ctype, n) => put(sim, 20 + 8 * n, 24, 'SNOW', { ctype, temp: 200 }))
  run(sim, 50)
  expect(flakes.map((id) => read(sim, id).temp)).toEqual([150, 200])
})

it.each([
  [302, false],
  [310, true],
  [318, false],
])('yeast at %i K multiplies: %s', (temp, multiplies) => {
  const sim = stillWith('YEST')
  put(sim, 24, 24, 'YEST', { temp })
  run(sim, 10)
  expect(sim.count('YEST') > 1).toBe(multiplies)
})

it('anti-air burns cold, and takes pressure away', () => {
  const sim = stillWith('ANAR', 'HFLM')
  put(sim, 25, 24, 'HFLM', { life: 199 })
  const burnt = untilChanged(sim, put(sim, 24, 24, 'ANAR'))
  expect([burnt.type, burnt.temp, sim.air.pressureAt(24, 24)]).toEqual(['HFLM', 0, -0.5])
})

describe('broken electronics', () => {
  it.each([
    [3, 16, 304],
    [0, 16, 300],
    [3, 10, 300],
  ])('with a life of %i, at a pressure of %i, go from 300 to %i K', (life, pressure, temp) => {
    const sim = stillWith('BREC')
    sim.air.pressure.fill(pressure)
    const id = put(sim, 24, 24, 'BREC', { life, temp: 300 })
    run(sim, 5)
    expect(read(sim, id).temp).toBe(temp)
  })

  it('turn exotic when they are very hot and pressed', () => {
    const sim = stillWith('BREC')
    sim.air.pressure.fill(31)
    const id = put(sim, 24, 24, 'BREC', { life: 3000, temp: 9100 })
    expect(untilChanged(sim, id)).toMatchObject({ type: 'EXOT', life: 1000 })
  })
})

it.each([
  [100, 0.05],
  [200, 0.015],
  [300, 0.01],
  [400, 0.005],
])('clay dust at %i K draws its own kind by %d for each pixel', (temp, pull) => {
  const sim = stillWith('CLST')
  const id = put(sim, 24, 24, 'CLST', { temp })
  put(sim, 26, 23, 'CLST')
  sim.step()
  expect(read(sim, id)).toMatchObject({ vx: expect.closeTo(2 * pull, 4), vy: expect.closeTo(-pull, 4) })
})

it('gravity dust now and then glows while it moves, and never at rest', () => {
  const sim = createStillField({ edgeMode: 'loop' })
  fill(sim, [4, 10, 43, 10], 'GRAV')
  for (let y = 14; y < 44; y++) for (let x = 4; x < 44; x += 4) put(sim, x, y, 'GRAV', { vx: 0.5 })
  run(sim, 40)
  const glowing = sim.all().filter((id) => sim.fields.life[id] > 0)
  expectWithin(glowing.length, 8, 40)
  expect(glowing.filter((id) => sim.fields.y[id] === 10)).toEqual([])
})

it('concrete stands in a column where stone falls into a heap', () => {
  const widthOf = (element) => {
    const sim = createField({ settings: { airMode: 'frozen' } })
    fill(sim, [4, 40, 43, 40], 'DMND')
    fill(sim, [24, 20, 24, 39], element)
    run(sim, 100)
    return new Set(sim.ofElement(element).map((id) => Math.round(sim.fields.x[id]))).size
  }
  expect(widthOf('CNCT')).toBe(1)
  expect(widthOf('STNE')).toBeGreaterThan(4)
})

it('sawdust gives way to water, but not to a powder', () => {
  const { elements } = createStillField()
  expect(['WATR', 'STNE'].map((mover) => elements.passage(mover, 'SAWD'))).toEqual(['swap', 'blocked'])
})

it('silicon glitters on to its next shade when its phase wraps', () => {
  const sim = stillWith('SLCN')
  const id = put(sim, 24, 24, 'SLCN', { tmp: 0x352ffb })
  sim.step()
  expect(read(sim, id).tmp).toBe(0x352ffe)
  sim.step()
  expect(read(sim, id).tmp & 0xf0ffff).toBe(0x305001)
})

describe('a seed', () => {
  const waterOf = (sim, id) => (sim.fields.ctype[id] >> 12) & 255
  const watered = (sim, id, water) => sim.set(id, 'ctype', sim.fields.ctype[id] | (water << 12))

  it.each([
    ['WATR', 0, 6],
    ['WATR', 29, 31],
    ['DSTW', 0, 3],
    ['DEUT', 40, 46],
    ['SLTW', 2, 0],
  ])('between six of %s goes from %i to %i units of water', (liquid, from, to) => {
    const sim = stillWith('SEED', liquid)
    const id = put(sim, 24, 24, 'SEED')
    watered(sim, id, from)
    for (const x of [23, 25]) fill(sim, [x, 23, x, 25], liquid)
    sim.step()
    expect([waterOf(sim, id), sim.count(liquid)]).toEqual([to, 6 - Math.abs(to - from)])
  })

  it.each([
    ['SAND', 295, 'PLNT'],
    ['STNE', 295, 'SEED'],
    ['SAND', 270, 'SEED'],
  ])('that lies watered on %s at %i K is %s after 202 frames', (soil, temp, type) => {
    const sim = stillWith('SEED', soil)
    put(sim, 24, 25, soil)
    const id = put(sim, 24, 24, 'SEED', { temp })
    watered(sim, id, 4)
    run(sim, 201)
    expect(read(sim, id).type).toBe('SEED')
    sim.step()
    expect(read(sim, id).type).toBe(type)
  })

  it('crosses with another, and neither loses a gene', () => {
    const sim = stillWith('SEED')
    const seeds = [0x7fff, 0].map((tmp, n) => put(sim, 24 + n, 24, 'SEED', { tmp }))
    watered(sim, seeds[0], 2)
    run(sim, 100)
    expect(seeds.map((id) => [sim.fields.ctype[id] & 1, waterOf(sim, id)])).toEqual([
      [1, 2],
      [1, 0],
    ])
    expect(sim.fields.tmp[seeds[0]]).toBe(0x7fff)
    expectWithin(sim.fields.tmp[seeds[1]], 1, 0x7ffe)
  })

  it('is pressed into wax when it is warm', () => {
    const sim = stillWith('SEED')
    sim.air.pressure.fill(51)
    untilChanged(sim, put(sim, 24, 24, 'SEED', { temp: 330 }))
    expect(countsOf(sim)).toEqual({ MWAX: 1 })
  })
})
