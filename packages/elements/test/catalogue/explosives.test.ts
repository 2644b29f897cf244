import { createPainter } from '@siltkit/elements'
import { describe, expect, it } from 'vitest'
import { countsOf, createField, createStillField, expectWithin, fill, pin, put, read, run, untilChanged } from './field'

/** Long enough for whatever can sleep to do so. */
const SETTLING = 17

const stillWith = (...elements) => pin(createStillField(), ...elements)
const valuesOf = (sim, element, name) => sim.ofElement(element).map((id) => sim.fields[name][id])

describe('a flame', () => {
  it.each(['FIRE', 'PLSM', 'LAVA'])('of %s melts thermite two pixels away', (flame) => {
    const sim = stillWith(flame, 'THRM')
    const thermite = put(sim, 20, 20, 'THRM')
    put(sim, 22, 22, flame)
    sim.step()
    const ctype = sim.elements.typeOf('THRM')
    expect(read(sim, thermite)).toMatchObject({ type: 'LAVA', ctype, temp: 3500, life: 400, tmp: 20 })
  })

  it('lights a dry sponge, but not a wet one', () => {
    const sim = stillWith('FIRE', 'SPNG')
    const [dry, wet] = [put(sim, 18, 20, 'SPNG'), put(sim, 22, 20, 'SPNG', { life: 30 })]
    put(sim, 20, 20, 'FIRE', { life: 2000 })
    expect(untilChanged(sim, dry).type).toBe('FIRE')
    expect(untilChanged(sim, wet, 400).type).toBe('SPNG')
  })

  it.each([
    ['FIRE', 'IRON', 'IRON', 'NONE'],
    ['FIRE', 'SAND', 'LAVA', 'GLAS'],
    ['LAVA', 'BRMT', 'LAVA', 'BMTL'],
  ])('with heat off, %s leaves %s as %s of %s', (flame, solid, type, ctype) => {
    const sim = pin(createStillField({ heat: false }), flame)
    sim.elements.set(solid, { meltable: 1000 })
    const id = put(sim, 20, 20, solid)
    put(sim, 21, 20, flame)
    sim.step()
    expect(read(sim, id)).toMatchObject({ type, ctype: sim.elements.typeOf(ctype) })
  })
})

describe('thunder', () => {
  it('sparks a conductor with no blast', () => {
    const sim = stillWith('THDR')
    put(sim, 22, 20, 'METL')
    put(sim, 20, 20, 'THDR')
    sim.step()
    expect([countsOf(sim), sim.air.pressureAt(20, 20)]).toEqual([{ SPRK: 1 }, 0])
  })

  it.each([
    ['BRCK', 2, 200, 0],
    ['BRCK', 4, 256, 0],
    ['DMND', 2, 0, 1],
  ])('beside %s × %i makes a pressure of %i', (element, count, pressure, left) => {
    const sim = stillWith('THDR')
    fill(sim, [22, 19, 22, 18 + count], element)
    put(sim, 20, 20, 'THDR')
    sim.step()
    expect([sim.air.pressureAt(20, 20), sim.count('THDR')]).toEqual([pressure, left])
  })
})

it('a lit rocket flies up, and bursts into 40 embers of one colour', () => {
  const sim = createField({ height: 200 })
  fill(sim, [18, 181, 30, 181], 'DMND')
  const id = put(sim, 24, 180, 'FIRW')
  run(sim, SETTLING)
  put(sim, 25, 180, 'FIRE')
  run(sim, 2)
  expect(read(sim, id).tmp).toBe(1)
  untilChanged(sim, id, 32)
  expect(sim.count('EMBR')).toBe(40)
  expect(new Set(valuesOf(sim, 'EMBR', 'ctype')).size).toBe(1)
  expect(Math.max(...valuesOf(sim, 'EMBR', 'y'))).toBeLessThan(130)
})

describe('a fuse', () => {
  it('wakes to a spark, and is plasma 40 frames later', () => {
    const sim = createStillField()
    put(sim, 22, 20, 'METL')
    const id = put(sim, 20, 20, 'FUSE')
    run(sim, SETTLING)
    sim.create(22, 20, 'SPRK')
    run(sim, 40)
    expect(read(sim, id)).toMatchObject({ type: 'FUSE', life: 0 })
    sim.step()
    expect(read(sim, id)).toMatchObject({ type: 'PLSM', life: 50 })
  })

  it('crumbles under pressure', () => {
    const sim = createStillField()
    const id = put(sim, 20, 20, 'FUSE')
    for (const pressure of [1.6, 1, 0.2]) {
      run(sim, SETTLING)
      expect(read(sim, id).tmp).toBe(50)
      sim.air.addPressure(20, 20, pressure)
    }
    expect(untilChanged(sim, id, 41).type).toBe('FSEP')
  })

  it.each([
    ['FUSE', 974],
    ['FSEP', 674],
  ])('of %s lights at %i K, but only with a neighbour', (element, temp) => {
    const sim = createStillField()
    const [lone, cool, hot] = [temp, temp - 1, temp].map((temp, place) =>
      put(sim, 10 + 10 * place, 20, element, { temp }),
    )
    for (const x of [20, 30]) put(sim, x, 22, 'DMND')
    expect(untilChanged(sim, hot, 300).type).toBe('PLSM')
    expect([read(sim, lone).life, read(sim, cool).life]).toEqual([50, 50])
  })
})

describe('lightning', () => {
  it.each([
    [undefined, 30],
    [10, 10],
    [99, 55],
  ])('of variant %s starts with the size %i, heading down', (variant, life) => {
    const sim = createField()
    const bolt = read(sim, sim.create(24, 10, 'LIGH', 'normal', variant))
    expect(bolt).toMatchObject({ life, temp: 150 * life, tmp2: 4 })
    expectWithin(bolt.tmp, 250, 290)
  })

  it('lays an unbroken segment that ends in a tip, and fades', () => {
    const sim = createField({ width: 200, height: 200 })
    const start = sim.create(100, 10, 'LIGH', 'normal', 20)
    sim.stepUpTo(0)
    const [, ...pieces] = sim.all().map((id) => read(sim, id))
    const tip = pieces.pop()
    expectWithin(Math.hypot(tip.x - 100, tip.y - 10), 28, 50)
    expect(pieces.length + 1).toBe(Math.max(Math.abs(tip.x - 100), tip.y - 10))
    expect(new Set(pieces.map(({ life, tmp2 }) => `${life} ${tmp2}`))).toEqual(new Set(['20 8']))
    expectWithin(tip.life, 12, 13)
    expect(read(sim, start).tmp2).toBe(7)
    run(sim, 15)
    expect(sim.count()).toBe(0)
  })

  it.each([
    ['INSL', {}, true],
    ['BHOL', {}, false],
    ['VOID', {}, false],
    ['VOID', { ctype: 'LIGH', tmp: 1 }, true],
    ['VOID', { ctype: 'SAND', tmp: 1 }, false],
    ['PVOD', { life: 0 }, true],
    ['PVOD', { life: 10 }, false],
  ])('crosses %s %o: %s', (element, fields, crosses) => {
    const sim = createStillField()
    put(sim, 24, 10, 'LIGH', { tmp: 270, life: 10 })
    fill(sim, [6, 16, 42, 16], element, fields)
    sim.stepUpTo(0)
    expect(valuesOf(sim, 'LIGH', 'y').some((y) => y > 16)).toBe(crosses)
  })

  it.each([
    ['BRCK', { type: 'BRCK', temp: 800 }, 1],
    ['DMND', { temp: 365 }, 0],
    ['METL', { type: 'SPRK', temp: 810 }, 1],
    ['TESC', { type: 'TESC', temp: 300 }, 0],
    ['COAL', { life: 99 }, 1],
    ['NITR', { type: 'FIRE' }, 1.25],
    ['HSWC', { temp: 300 }, 1],
    ['STKM', { life: 94 }, 1],
  ])('leaves %s as %o', (element, left, pressure) => {
    const sim = createStillField()
    put(sim, 20, 20, 'LIGH', { temp: 1001, tmp2: 7 })
    const id = put(sim, 22, 22, element, { temp: 300 })
    for (const spawn of sim.ofElement('SPAWN')) sim.kill(spawn)
    sim.stepUpTo(0)
    expect([read(sim, id), sim.air.pressureAt(20, 20)]).toMatchObject([left, pressure])
  })
})

describe('the demolition bomb', () => {
  it('burrows into brick, and is spent', () => {
    const sim = stillWith('BRCK', 'DEST')
    sim.elements.set('BRCK', { highPressure: { limit: 257 } })
    fill(sim, [18, 21, 22, 22], 'BRCK')
    const id = put(sim, 20, 20, 'DEST')
    expect(untilChanged(sim, id, 120).type).toBe('NONE')
    expect(sim.count('BRCK')).toBeLessThan(10)
    expect(sim.air.pressureAt(20, 20)).toBe(256)
  })

  it('lies harmless on diamond, until something else comes near', () => {
    const sim = createField()
    fill(sim, [10, 21, 30, 21], 'DMND')
    const id = put(sim, 20, 20, 'DEST')
    run(sim, 2 * SETTLING)
    expect(read(sim, id)).toMatchObject({ life: 0, y: expect.closeTo(20, 0) })
    fill(sim, [10, 22, 30, 22], 'BRCK')
    run(sim, 2 * SETTLING)
    expect(sim.count('BRCK')).toBeLessThan(21)
  })

  it.each([
    ['DEST', 'BRCK', 'swap'],
    ['DEST', 'ROCK', 'blocked'],
    ['DEST', 'PBCN', 'blocked'],
    ['THDR', 'THDR', 'share'],
    ['EMBR', 'BHOL', 'swap'],
  ])('%s into %s: %s', (mover, occupant, passage) => {
    const sim = createStillField()
    put(sim, 20, 20, occupant)
    expect(sim.passageAt(20, 20, mover)).toBe(passage)
  })
})

it('a bomb clears a disc of all but diamond, and rings it with sparks', () => {
  const sim = createStillField()
  const id = put(sim, 24, 24, 'BOMB')
  put(sim, 24, 25, 'DMND')
  run(sim, SETTLING)
  expect(read(sim, id).type).toBe('BOMB')
  for (const x of [25, 32, 33]) put(sim, x, 24, 'BRCK')
  sim.stepUpTo(0)
  // 197 pixels are within 8 of the centre, and 253 within 9.
  expect(countsOf(sim)).toEqual({ DMND: 1, BRCK: 1, EMBR: 251 })
  expect(valuesOf(sim, 'EMBR', 'tmp').filter((style) => style === 2)).toHaveLength(196)
})

describe('the cold explosive', () => {
  it.each([
    ['DMND', 99, 'HFLM'],
    ['DMND', 100, 'C5'],
    ['INSL', 0, 'C5'],
  ])('near %s at %i K ends as %s', (element, temp, type) => {
    const sim = createStillField()
    const [id, other] = [put(sim, 20, 20, 'C5'), put(sim, 22, 20, element)]
    run(sim, SETTLING)
    sim.set(other, { temp })
    expect(untilChanged(sim, id, 60).type).toBe(type)
  })

  it('holds a photon, and lets it go at its own temperature', () => {
    const sim = createStillField()
    const id = put(sim, 20, 20, 'C5', { temp: 400 })
    run(sim, SETTLING)
    put(sim, 17, 20, 'PHOT', { vx: 3, vy: 0, ctype: 0xff00, temp: 400 })
    sim.step()
    expect([read(sim, id), sim.count('PHOT')]).toMatchObject([{ ctype: 0xff00, life: 1, tmp: 765 }, 0])
    sim.step()
    expect(read(sim, sim.ofElement('PHOT')[0])).toMatchObject({ x: 23, y: 20, vx: 3, ctype: 0xff00, temp: 400 })
  })

  it('merges two photons into a bluer one that goes between them', () => {
    const sim = createStillField()
    put(sim, 20, 20, 'C5')
    put(sim, 17, 20, 'PHOT', { vx: 3, vy: 0, ctype: 0xff00, temp: 295 })
    const second = put(sim, 20, 17, 'PHOT', { vx: 0, vy: 3, ctype: 0xff0, temp: 295 })
    run(sim, 2)
    const speed = expect.closeTo(3 / Math.SQRT2)
    expect([read(sim, second), sim.count('PHOT')]).toMatchObject([{ vx: speed, vy: speed, ctype: 0x3c }, 1])
  })
})

it('a cold flame starts with a life, which gives its colour', () => {
  const sim = createStillField()
  const id = put(sim, 20, 20, 'HFLM')
  expectWithin(read(sim, id).life, 50, 199)
  sim.set(id, { life: 120 })
  const painter = createPainter(sim, { display: { preset: 'nothing' } })
  painter.paint()
  expect([...painter.picture.data.subarray(4 * (20 * 48 + 20)).slice(0, 3)]).toEqual([0x28, 0x28, 0x5e])
})

it('TNT that is joined by its sides goes off together, and the rest waits', () => {
  const sim = createStillField()
  fill(sim, [8, 8, 37, 37], 'BANG')
  const apart = put(sim, 38, 38, 'BANG')
  run(sim, SETTLING)
  sim.set(sim.at(8, 8), { temp: 9000 })
  const left = Array.from({ length: 4 }, () => {
    sim.step()
    return sim.count('BANG')
  })
  expect(left).toEqual([901, 901, 2, 1])
  expect(read(sim, apart).type).toBe('BANG')
  // A third leaves flame or smoke, and smoke that hot soon catches fire.
  expectWithin(sim.ofElement('FIRE', 'SMKE', 'PLSM').length, 255, 345)
  expect(Math.min(...valuesOf(sim, 'SMKE', 'life'))).toBeGreaterThan(497)
})

it('an ignition cord burns along itself, a pixel in two frames', () => {
  const sim = stillWith('IGNT')
  for (const element of ['FIRE', 'EMBR']) sim.elements.set(element, { enabled: false })
  fill(sim, [10, 20, 39, 20], 'IGNT')
  run(sim, SETTLING)
  sim.set(sim.at(10, 20), { tmp: 1 })
  run(sim, 22)
  expect(sim.count('IGNT')).toBe(20)
})

describe('lithium', () => {
  it('splits water and warms up', () => {
    const sim = stillWith('LITH', 'WATR', 'H2')
    const id = put(sim, 20, 20, 'LITH', { temp: 300, ctype: 2 })
    put(sim, 22, 20, 'WATR')
    sim.step()
    expect([read(sim, id), sim.count('H2')]).toMatchObject([{ tmp: 1, temp: expect.closeTo(326.365) }, 1])
  })

  it('takes a charge from P-type silicon, shares it, and gives it to N-type', () => {
    const sim = createStillField()
    const cells = [put(sim, 20, 20, 'LITH'), put(sim, 23, 20, 'LITH')]
    const charge = () => cells.reduce((sum, id) => sum + read(sim, id).ctype, 0)
    put(sim, 18, 20, 'PSCN')
    run(sim, SETTLING)
    sim.create(18, 20, 'SPRK')
    run(sim, SETTLING)
    expect(charge()).toBe(1)
    const outlet = put(sim, 25, 20, 'NSCN')
    expect(untilChanged(sim, outlet, 200).type).toBe('SPRK')
    expect(charge()).toBe(0)
  })

  it.each([
    [0, 'LITH', 1500],
    [3, 'GLAS', 3000],
  ])('with %i of carbon dioxide, overcharged, burns down to molten %s', (tmp2, melt, temp) => {
    const sim = stillWith('LITH', 'FIRE')
    const id = put(sim, 20, 20, 'LITH', { ctype: 100, tmp2 })
    expect(untilChanged(sim, id, 25)).toMatchObject({ type: 'LAVA', ctype: sim.elements.typeOf(melt), temp })
    expect(sim.count('FIRE')).toBeGreaterThan(5)
  })

  it('flares into plasma in oxygen while it burns', () => {
    const sim = stillWith('LITH', 'O2')
    const id = put(sim, 20, 20, 'LITH', { life: 1011 })
    fill(sim, [18, 18, 22, 19], 'O2')
    expect([untilChanged(sim, id, 9).type, sim.air.pressureAt(20, 20)]).toEqual(['PLSM', 4])
  })

  it('reflects the colour of its charge', () => {
    const sim = createStillField()
    fill(sim, [20, 10, 22, 30], 'LITH', { ctype: 40 })
    const photon = put(sim, 15, 20, 'PHOT', { vx: 3, vy: 0, temp: 295 })
    run(sim, 3)
    expect(read(sim, photon)).toMatchObject({ vx: expect.closeTo(-3), ctype: 31 << 10 })
  })

  it('shows its charge in blue, and takes nothing from the random stream for that', () => {
    const sim = createStillField()
    put(sim, 20, 20, 'LITH', { ctype: 90 })
    const before = [...sim.random.state]
    const painter = createPainter(sim, { display: { preset: 'nothing' } })
    painter.paint()
    expectWithin(painter.picture.data[4 * (20 * 48 + 20)], 0xb6 - 180, 0xb6 - 60)
    expect([...sim.random.state]).toEqual(before)
  })
})
