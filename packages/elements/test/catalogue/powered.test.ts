import { describe, expect, it } from 'vitest'
import { elementAt, fieldAt, frameOfSpark, layRow, ROW, sparkOn, watch } from './circuits/row'
import { countsOf, put, read, run } from './field'

const NUMBER = 0x10000000
const ON = { life: 10 }
const OFF = { life: 0 }
const celsius = (degrees) => ({ temp: 273.15 + degrees })
const flying = { vx: 1, vy: 0, temp: 295 }

describe.each(['HSWC', 'PUMP', 'GPMP', 'PVOD'])('a body of %s', (element) => {
  it.each([
    ['PSCN', OFF, 10],
    ['NSCN', ON, 0],
  ])('that has slept is switched by %s', (silicon, start, life) => {
    const sim = layRow([
      [10, silicon],
      [[30, 11], element, start],
    ])
    run(sim, 40)
    sim.create(10, ROW, 'SPRK')
    run(sim, 30)
    expect(sim.ofElement(element).map((id) => sim.fields.life[id])).toEqual(Array(20).fill(life))
  })
})

describe('a timer', () => {
  it.each([
    [[12, 12], 14],
    [[12, 16], 18],
  ])('laid over %j fires as one, as many frames late as it has degrees', (span, output) => {
    const sim = layRow([
      [10, ...sparkOn('PSCN')],
      [span, 'DLAY', celsius(5)],
      [output, 'NSCN'],
    ])
    expect(frameOfSpark(sim, output)).toBe(6)
  })

  it('is not started through insulation', () => {
    const sim = layRow([
      [10, ...sparkOn('PSCN')],
      [11, 'INSL'],
      [12, 'DLAY'],
      [14, 'NSCN'],
    ])
    expect(frameOfSpark(sim, 14)).toBe(0)
  })
})

describe('liquid crystal', () => {
  it('charges and fades by 2 in a frame', () => {
    const sim = layRow([
      [10, ...sparkOn('PSCN')],
      [[11, 14], 'LCRY'],
      [15, 'NSCN'],
    ])
    expect(watch(sim, 6, () => fieldAt(sim, 14, 'life'))).toEqual([2, 4, 6, 8, 10, 10])
    run(sim, 40)
    sim.create(15, ROW, 'SPRK')
    expect(watch(sim, 6, () => fieldAt(sim, 14, 'life'))).toEqual([10, 8, 6, 4, 2, 0])
  })

  it.each([
    [5, 'blocked'],
    [6, 'share'],
  ])('with a charge of %i is %s to light', (life, passage) => {
    expect(layRow([[10, 'LCRY', { life }]]).passageAt(10, ROW, 'PHOT')).toBe(passage)
  })
})

describe('a heat switch', () => {
  it.each([
    [OFF, 300],
    [ON, 400],
  ])('with %o leaves the far side at %i K', (state, kelvin) => {
    const sim = layRow([
      [10, 'METL', { temp: 500 }],
      [11, 'HSWC', { ...state, temp: 400 }],
      [12, 'METL', { temp: 300 }],
    ])
    run(sim, 30)
    expect(fieldAt(sim, 12, 'temp')).toBeCloseTo(kelvin, 1)
  })

  it('takes its temperature from a filter, and shares none with it', () => {
    const sim = layRow([
      [10, 'HSWC', { ...ON, tmp: 1 }],
      [11, 'FILT', { ctype: NUMBER + 700, temp: 300 }],
    ])
    run(sim, 3)
    expect([10, 11].map((x) => fieldAt(sim, x, 'temp'))).toEqual([700, 300])
  })
})

describe('a pump', () => {
  it('moves five cells a tenth of the way to its setting, which is 256 at most', () => {
    const sim = layRow([[20, 'PUMP', celsius(900)]])
    sim.step()
    expect([...sim.air.pressure].filter((pressure) => pressure !== 0)).toEqual(Array(5).fill(expect.closeTo(25.6)))
  })

  it('gives the cell of a filter the pressure that the filter holds', () => {
    const sim = layRow([
      [19, 'PUMP', { tmp: 1 }],
      [20, 'FILT', { ctype: NUMBER + 250 }],
    ])
    sim.step()
    expect([19, 20].map((x) => sim.air.pressureAt(x, ROW))).toEqual([0, -6])
  })
})

describe('a gravity pump', () => {
  it.each([
    [ON, 10],
    [OFF, 0],
  ])('two to a cell, with %o, give it a mass of %i', (state, mass) => {
    const sim = layRow([[[20, 21], 'GPMP', { ...state, ...celsius(50) }]])
    run(sim, 40)
    expect(sim.air.mass[sim.air.cellAt(20, ROW)]).toBeCloseTo(mass)
  })

  it('lets light in only while it is not on', () => {
    const sim = layRow([
      [10, 'GPMP', ON],
      [20, 'GPMP', OFF],
    ])
    expect([10, 20].map((x) => sim.passageAt(x, ROW, 'PHOT'))).toEqual(['blocked', 'share'])
  })
})

it.each([
  [OFF, 1],
  [ON, 0],
  [{ ...ON, ctype: 'WATR' }, 1],
  [{ ...ON, ctype: 'WATR', tmp: 1 }, 0],
])('a powered void with %o leaves %i of the sand that runs into it', (fields, left) => {
  const sim = layRow([
    [10, 'SAND', flying],
    [11, 'PVOD', fields],
  ])
  for (const y of [ROW - 1, ROW + 1]) put(sim, 11, y, 'DMND')
  sim.step()
  expect(sim.count('SAND')).toBe(left)
})

describe('storage', () => {
  it('keeps one particle, and lets it out below when P-type silicon is sparked', () => {
    const sim = layRow([
      [8, 'PSCN'],
      [10, 'STOR'],
    ])
    run(sim, 40)
    const kept = { life: 7, tmp: 8, ctype: 9, temp: 300 }
    put(sim, 11, ROW, 'DUST', kept)
    put(sim, 12, ROW, 'SAND')
    run(sim, 40)
    expect(countsOf(sim)).toEqual({ PSCN: 1, STOR: 1, SAND: 1 })
    sim.create(8, ROW, 'SPRK')
    sim.step()
    expect(read(sim, sim.at(10, ROW + 1))).toMatchObject({ type: 'DUST', ...kept })
    expect(fieldAt(sim, 10, 'life')).toBe(10)
  })

  it('wakes for light that flies by', () => {
    const sim = layRow([[20, 'STOR']])
    run(sim, 40)
    put(sim, 10, ROW + 2, 'PHOT', flying)
    run(sim, 12)
    expect(fieldAt(sim, 20, 'tmp')).toBe(sim.elements.typeOf('PHOT'))
  })

  it('takes only what is drawn on it, which cannot be a solid', () => {
    const sim = layRow([
      [10, 'STOR'],
      [11, 'SAND'],
    ])
    for (const element of ['WATR', 'METL']) sim.create(10, ROW, element, 'brush')
    sim.step()
    expect([fieldAt(sim, 10, 'ctype'), elementAt(sim, 11)]).toEqual([sim.elements.typeOf('WATR'), 'SAND'])
  })
})
