import { describe, expect, it } from 'vitest'
import { countsOf, createField, createStillField, expectWithin, fill, pin, put, read, run, untilChanged } from './field'

describe('burning', () => {
  it('needs air beside the flame, except for an explosive', () => {
    const sim = pin(createStillField(), 'FIRE', 'DMND')
    sim.elements.set('WOOD', { flammable: 1000 })
    sim.elements.set('GUNP', { flammable: 1000 })
    const fuels = [put(sim, 22, 24, 'WOOD'), put(sim, 26, 24, 'GUNP')]
    fill(sim, [23, 23, 25, 25], 'DMND')
    sim.replace(sim.matterAt(24, 24), 'FIRE')
    sim.step()
    const [wood, gunpowder] = fuels.map((id) => read(sim, id))
    expect(wood.type).toBe('WOOD')
    expect(gunpowder).toMatchObject({ type: 'FIRE', temp: expect.closeTo(695.15 + 500) })
    expectWithin(gunpowder.life, 180, 259)
    expect(sim.air.pressureAt(24, 24)).toBe(0.25)
  })

  it('makes coal smoulder, and give off flames until it is gone', () => {
    const sim = pin(createStillField(), 'FIRE')
    const coal = put(sim, 24, 24, 'COAL')
    put(sim, 22, 24, 'FIRE', { life: 9000 })
    while (read(sim, coal).life > 100 && sim.frame < 9000) sim.step()
    const litAt = sim.frame
    run(sim, 50)
    expect(countsOf(sim).FIRE).toBeGreaterThan(5)
    expect(untilChanged(sim, coal).type).toBe('FIRE')
    expect(sim.frame - litAt).toBe(100)
  })

  it('is fed by oxygen, which flares', () => {
    const sim = pin(createStillField(), 'FIRE', 'O2')
    const ids = [put(sim, 22, 24, 'FIRE'), put(sim, 26, 24, 'FIRE', { tmp: 1 }), put(sim, 24, 24, 'O2')]
    sim.step()
    expect(ids.map((id) => read(sim, id).tmp)).toEqual([2, 3, 2])
    expect(read(sim, ids[1]).temp).toBe(3473)
  })
})

describe('lava', () => {
  it('smelts coal into silicon', () => {
    const sim = pin(createStillField(), 'LAVA')
    const lava = put(sim, 24, 24, 'LAVA')
    untilChanged(sim, put(sim, 25, 24, 'BCOL'))
    expect(read(sim, lava).ctype).toBe(sim.elements.typeOf('SLCN'))
  })

  it.each([
    ['SALT', 10],
    ['STNE', 0],
  ])('of %s toughens glass by %i in 10 frames', (ctype, life) => {
    const sim = pin(createStillField(), 'LAVA')
    put(sim, 24, 24, 'LAVA', { ctype })
    expect(untilChanged(sim, put(sim, 26, 24, 'GLAS'), 10).life).toBe(life)
  })
})

describe('acid', () => {
  it.each([
    ['GLAS', 'DUST'],
    ['DMND', 'NONE'],
  ])('behind %s leaves %s', (screen, left) => {
    const sim = pin(createStillField(), 'ACID')
    const acid = put(sim, 24, 24, 'ACID')
    put(sim, 25, 24, screen)
    expect(untilChanged(sim, put(sim, 26, 24, 'DUST'), 500).type).toBe(left)
    const meals = left === 'NONE' ? 1 : 0
    expect(read(sim, acid)).toMatchObject({ life: 75 - meals, temp: expect.closeTo(295.15 + 210 * meals) })
  })

  it('shares its strength', () => {
    const sim = createStillField()
    const drops = [put(sim, 24, 24, 'ACID'), put(sim, 26, 24, 'ACID', { life: 55 })]
    run(sim, 200)
    expect(drops.map((id) => read(sim, id).life)).toEqual([65, 65])
  })

  it('sets off gunpowder until its flash meets something else', () => {
    const sim = pin(createStillField(), 'FIRE', 'GUNP')
    sim.elements.set('FIRE', { reactions: undefined })
    const row = ['GUNP', 'GUNP', 'ACID', 'DMND', 'GUNP'].map((element, place) => put(sim, 22 + place, 24, element))
    sim.step()
    expect(row.map((id) => read(sim, id).type)).toEqual(['FIRE', 'FIRE', 'NONE', 'DMND', 'GUNP'])
  })
})

describe.each([true, false])('after a long rest, with sleep %s', (sleep) => {
  function rested(element, fields = {}) {
    const sim = createStillField({ sleep })
    const id = put(sim, 24, 24, element, fields)
    run(sim, 64)
    return { sim, id }
  }

  it.each([
    [0.25, 0, 'GLAS'],
    [0.3, 0, 'BGLA'],
    [-0.3, 0, 'BGLA'],
    [0.3, 1200, 'GLAS'],
  ])('a jolt of %d leaves glass of toughness %i as %s', (jolt, life, type) => {
    const { sim, id } = rested('GLAS', { life })
    sim.air.addPressure(24, 24, jolt)
    expect(untilChanged(sim, id, 2).type).toBe(type)
  })

  it('glass bears a slow rise of pressure', () => {
    const { sim, id } = rested('GLAS')
    for (let step = 0; step < 400; step++) {
      sim.air.addPressure(24, 24, 0.01)
      sim.step()
    }
    expect(read(sim, id).type).toBe('GLAS')
  })

  it('coal breaks 40 frames after it is crushed', () => {
    const { sim, id } = rested('COAL')
    sim.air.addPressure(24, 24, 4.4)
    expect(untilChanged(sim, id, 100).type).toBe('BCOL')
    expect(sim.frame).toBe(64 + 41)
  })

  it.each([
    [4.9, 'WOOD'],
    [5.1, 'SAWD'],
  ])('a blow at speed %d leaves %s', (vx, type) => {
    const { sim, id } = rested('WOOD')
    sim.elements.set('STNE', { loss: 1, advection: 0 })
    put(sim, 22, 24, 'STNE', { vx })
    expect(untilChanged(sim, id, 1).type).toBe(type)
  })

  it('a plant breathes smoke in and oxygen out', () => {
    const { sim, id } = rested('PLNT')
    pin(sim, 'SMKE', 'O2')
    untilChanged(sim, put(sim, 25, 24, 'SMKE'))
    expectWithin(read(sim, id).life, 60, 119)
    run(sim, 120)
    expect(countsOf(sim)).toEqual({ PLNT: 1, O2: 8 })
  })
})

it.each(['WOOD', 'GLAS', 'PLNT', 'COAL', 'BCOL', 'ACID', 'FWRK', 'ISOZ'])('lets %s sleep', (element) => {
  const sim = createField()
  const { update, rest } = sim.elements.get(element)
  let turns = 0
  const countTurn = (...particle) => {
    turns++
    return update(...particle)
  }
  sim.elements.set(element, { update: countTurn, rest })
  fill(sim, [18, 20, 25, 25], 'INSL')
  for (const id of sim.inRect(20, 20, 23, 23)) sim.replace(id, element)
  run(sim, 200)
  expect(turns).toBeGreaterThan(0)
  turns = 0
  run(sim, 16)
  expect(turns).toBe(0)
})

it.each([
  ['SAND', 'SAWD', 'blocked'],
  ['WATR', 'SAWD', 'swap'],
  ['SAND', 'EMBR', 'blocked'],
  ['EMBR', 'EMBR', 'share'],
  ['EMBR', 'GAS', 'blocked'],
  ['EMBR', 'NBHL', 'blocked'],
  ['PHOT', 'NBHL', 'swap'],
  ['SPRK', 'GAS', 'blocked'],
])('%s that asks for the pixel of %s gets %s', (mover, occupant, passage) => {
  const sim = createStillField()
  put(sim, 24, 24, occupant)
  expect(sim.passageAt(24, 24, mover)).toBe(passage)
})

it('sours rime with gas, once the rime is no longer pure', () => {
  const sim = pin(createStillField(), 'GAS', 'RIME')
  const rime = put(sim, 24, 24, 'RIME', { ctype: 'DSTW' })
  fill(sim, [25, 23, 25, 25], 'GAS')
  expect(untilChanged(sim, rime, 1)).toMatchObject({ ctype: 0, tmp: 2 })
})

it('lets gas raise the pressure no higher than 3.5', () => {
  const sim = createStillField()
  sim.elements.set('GAS', { diffusion: 0 })
  fill(sim, [24, 24, 27, 27], 'GAS')
  run(sim, 200)
  expectWithin(sim.air.pressureAt(24, 24), 3.4, 3.5)
})

describe('a cloner', () => {
  it('learns what touches it, and fills the pixels around it', () => {
    const sim = createStillField()
    fill(sim, [24, 24, 25, 24], 'CLNE')
    put(sim, 24, 23, 'WOOD')
    run(sim, 100)
    expect(countsOf(sim)).toEqual({ CLNE: 2, WOOD: 10 })
  })

  it.each([
    ['METL', 'METL'],
    ['WOOD', 'NONE'],
  ])('copies lava of %s as lava of %s', (ctype, copied) => {
    const sim = pin(createStillField(), 'LAVA')
    put(sim, 24, 24, 'CLNE')
    const model = put(sim, 24, 23, 'LAVA', { ctype })
    sim.step()
    sim.kill(model)
    run(sim, 20)
    expect(new Set(sim.ofElement('LAVA').map((id) => sim.fields.ctype[id]))).toEqual(
      new Set([sim.elements.typeOf(copied)]),
    )
  })

  it('takes what the brush draws on it, unless that is barred', () => {
    const sim = createStillField()
    const id = put(sim, 24, 24, 'CLNE')
    sim.elements.set('SAND', { flags: ['noCtypeDraw'] })
    for (const element of ['WATR', 'CLNE', 'SAND']) sim.create(24, 24, element, 'brush')
    expect(read(sim, id).ctype).toBe(sim.elements.typeOf('WATR'))
  })
})

describe('a black hole', () => {
  it('swallows a grain, and half of its heat', () => {
    const sim = pin(createStillField(), 'NBHL')
    const hole = put(sim, 24, 24, 'NBHL', { temp: 100 })
    put(sim, 23, 24, 'SAND', { vx: 1, temp: 400 })
    expect(untilChanged(sim, hole, 1).temp).toBe(300)
    expect(countsOf(sim)).toEqual({ NBHL: 1 })
  })

  it.each([
    ['DMND', { NBHL: 1 }, 1.6],
    ['EMBR', { EMBR: 1600 }, 0],
  ])('is what a crowd of %s leaves: %o', (element, left, mass) => {
    const sim = createStillField()
    for (let made = 0; made < 1600; made++) sim.create(24, 24, element, 'force')
    run(sim, 45)
    expect(countsOf(sim)).toEqual(left)
    expect(sim.air.mass[sim.air.cellAt(24, 24)]).toBeCloseTo(mass)
  })
})
