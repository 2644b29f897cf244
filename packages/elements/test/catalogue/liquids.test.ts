import { PixelMode } from '@siltkit/elements'
import { describe, expect, it } from 'vitest'
import { countsOf, expectWithin, fill, nameOf, pin, put, read, run } from './field'
import { reuseField, STILL } from './reused-field'

const SIDE = 20
const SPACING = 6

const smallField = reuseField(48)
const largeField = reuseField(SIDE * SPACING + 12)

/** A field of 400 couples, far enough apart not to meet. Only the first element of each couple follows its rules. */
function createCouples(actor, own, partner, other = {}, pressure = 0) {
  const sim = pin(largeField(STILL), actor, partner, 'FIRE', 'H2')
  sim.elements.set(partner, { reactions: undefined, update: undefined })
  sim.air.pressure.fill(pressure)
  const couples = Array.from({ length: SIDE * SIDE }, (_, n) => {
    const [x, y] = [6 + (n % SIDE) * SPACING, 6 + Math.floor(n / SIDE) * SPACING]
    return [put(sim, x, y, actor, own), put(sim, x + 1, y, partner, other)]
  })
  return { sim, couples }
}

/** Two neighbours after some steps. */
function meet(actor, own, partner, other = {}, { steps = 1, pressure = 0 } = {}) {
  const sim = pin(smallField(STILL), actor, partner)
  sim.air.pressure.fill(pressure)
  const ids = [put(sim, 20, 20, actor, own), put(sim, 21, 20, partner, other)]
  run(sim, steps)
  const carried = (id) => (sim.elements.exists(sim.fields.ctype[id]) ? nameOf(sim, sim.fields.ctype[id]) : 'NONE')
  return ids.map((id) => (sim.has(id) ? { ...read(sim, id), carries: carried(id) } : { type: 'NONE' }))
}

const molten = (ctype, temp = 3000) => ({ ctype, temp })

describe('chances', () => {
  it.each([
    ['WATR', {}, 'RBDM', {}, 1 / 100, /^(?!WATR)/],
    ['SLTW', {}, 'LRBD', {}, 1 / 100, /^(?!SLTW)/],
    ['DSTW', { temp: 280 }, 'RBDM', {}, 1 / 100, /^(?!DSTW)/],
    ['DSTW', { temp: 320 }, 'SMKE', { temp: 320, life: 500 }, 1 / 100, /^BASE NONE/],
    ['CBNW', {}, 'LRBD', {}, 1 / 166, /^(?!CBNW)/],
    ['ACID', {}, 'LITH', {}, 15 / 1000, / H2/],
    ['GLOW', {}, 'WATR', {}, 1 / 400, /^NONE DEUT/],
    ['FRZW', {}, 'WATR', {}, 1 / 14, / FRZW/],
    ['FRZW', { life: 0 }, 'DMND', {}, 1 / 192 + 1 / 500, /^ICEI/],
    ['LAVA', molten('IRON'), 'COAL', {}, 1 / 500, / NONE/],
    ['GEL', { tmp: 100 }, 'WATR', {}, 0, / NONE/],
    ['VIRS', {}, 'BRCK', {}, 1 / 8, / VRSS/],
    ['VIRS', {}, 'BRCK', { temp: 700 }, 1 / 8, / VRSG/],
    ['VIRS', {}, 'DMND', {}, 0, / V/],
    ['VRSS', {}, 'PLSM', { life: 500 }, 1 / 10, /^(?!VRSS)/],
    ['BASE', {}, 'WATR', {}, 1 / 20, / BASE/],
    ['BASE', {}, 'METL', {}, 1 / 10 + 0.9 * 0.049, / (BMTL|NONE)/],
    ['BASE', {}, 'WOOD', {}, 35 / 1000, / NONE/],
    ['BASE', { life: 29 }, 'WOOD', {}, 0, / NONE/],
    ['ACID', {}, 'PCLN', {}, 0, / NONE/],
  ])('%s %o beside %s %o acts with a chance of %d', (actor, own, partner, other, chance, outcome) => {
    const { sim, couples } = createCouples(actor, own, partner, other)
    const steps = Math.min(60, Math.ceil(0.7 / chance))
    run(sim, steps)
    const names = couples.map((couple) => couple.map((id) => nameOf(sim, sim.fields.type[id])).join(' '))
    const share = 1 - (1 - chance) ** steps
    const margin = 3.5 * Math.sqrt((share * (1 - share)) / names.length)
    expectWithin(names.filter((name) => outcome.test(name)).length / names.length, share - margin, share + margin)
  })
})

describe('sure reactions', () => {
  it.each([
    ['ACID', {}, 'PLEX', {}, { type: 'FIRE', life: 4 }, { type: 'FIRE' }],
    ['GLOW', {}, 'GEL', { tmp: 50 }, { type: 'NONE' }, { type: 'RSST', tmp: 0 }],
    ['RSST', {}, 'GUNP', {}, { type: 'FIRW' }, { type: 'NONE' }],
    ['RSST', {}, 'BCOL', {}, { type: 'FSEP', life: 50 }, { type: 'NONE' }],
    ['RSST', {}, 'PCLN', { ctype: 'SAND' }, { carries: 'SAND', tmp: 0 }, {}],
    ['RSSS', {}, 'PBCN', { ctype: 'WATR' }, { ctype: 0, tmp: 2 }, {}],
    ['RSSS', {}, 'PCLN', { ctype: 'RSSS' }, { ctype: 0 }, {}],
    ['BASE', { temp: 330 }, 'OIL', {}, { type: 'SOAP', temp: 330 }, { type: 'NONE' }],
    ['BASE', {}, 'BCOL', {}, { life: 75 }, { type: 'GUNP' }],
    ['BASE', {}, 'GOO', {}, { life: 75 }, { type: 'GEL' }],
    ['BASE', { life: 1 }, 'ACID', { life: 51 }, { type: 'SLTW' }, { type: 'SLTW' }],
    ['BASE', { temp: 254 }, 'DMND', {}, { type: 'ICEI', carries: 'BASE', temp: 254 }, {}],
    ['GEL', { tmp: 20 }, 'GEL', { tmp: 0 }, { tmp: 19 }, { tmp: 1 }],
    ['GEL', { tmp: 20 }, 'SPNG', { life: 0 }, { tmp: 19 }, { life: 1 }],
    ['GEL', { tmp: 20 }, 'SPNG', { life: 30 }, { tmp: 21 }, { life: 29 }],
    ['GEL', { tmp: 20 }, 'BASE', { life: 30 }, { tmp: 19 }, { life: 29 }],
    ['BIZR', { dcolour: 0xff804000 }, 'BRCK', { dcolour: 0x20 }, {}, { dcolour: 0x0d07041d }],
    ['SOAP', {}, 'BRCK', { dcolour: 0xff643c14 }, {}, { dcolour: 0xd8553311 }],
    ['LAVA', molten('QRTZ', 2950), 'LAVA', molten('CLST'), { carries: 'CRMC' }, { carries: 'CRMC' }],
    ['LAVA', molten('QRTZ', 2900), 'LAVA', molten('CLST'), { carries: 'QRTZ' }, { carries: 'CLST' }],
    ['LAVA', molten('SLCN'), 'LAVA', molten('BMTL'), { carries: 'NSCN' }, { carries: 'PSCN' }],
    ['LAVA', molten('HEAC'), 'HEAC', { temp: 3000 }, {}, { type: 'LAVA', carries: 'HEAC' }],
    ['LAVA', molten('SALT'), 'GLAS', {}, {}, { life: 1 }],
    ['LAVA', {}, 'THRM', {}, {}, { type: 'LAVA', carries: 'THRM' }],
  ])('%s %o beside %s %o', (actor, own, partner, other, ...expected) => {
    expect(meet(actor, own, partner, other)).toMatchObject(expected)
  })
})

describe('water', () => {
  it('flares on rubidium only when it is warm, and leaves a flame that water spares', () => {
    const flames = [280, 290].map((temp) => {
      const { sim } = createCouples('WATR', { temp }, 'RBDM')
      run(sim, 3)
      return sim.ofElement('FIRE').map((id) => nameOf(sim, sim.fields.ctype[id]))
    })
    expect(flames).toEqual([[], expect.arrayContaining(['WATR'])])
  })

  it.each([
    [0.2, 0, 0],
    [0.3, 10, 38],
  ])('wears rock away at a speed of %d each way', (speed, low, high) => {
    const { sim } = createCouples('WATR', { vx: speed, vy: speed }, 'ROCK')
    sim.elements.set('WATR', { loss: 1, airDrag: 0, afterUpdate: () => true })
    run(sim, 60)
    expectWithin(sim.count('SAND') + sim.count('STNE'), low, high)
  })
})

describe('lava', () => {
  function afterOneStep(element, fields, pressure = 0) {
    const sim = smallField(STILL)
    sim.elements.set(element, { heatConduct: 251, hotAir: 0 })
    sim.air.pressure.fill(pressure)
    const id = put(sim, 20, 20, element, fields)
    sim.step()
    const particle = read(sim, id)
    return { ...particle, is: particle.type === 'LAVA' ? `molten ${nameOf(sim, particle.ctype)}` : particle.type }
  }

  it.each([
    ['THRM', 973, 'BMTL'],
    ['PLUT', 973, 'molten LAVA'],
    ['VIBR', 273.15, 'VIBR'],
    ['TUNG', 3695, 'TUNG'],
    ['HEAC', 1887.15, 'HEAC'],
    ['CRMC', 2887.15 + 10, 'CRMC'],
    ['WOOD', 973, 'FIRE|WOOD'],
  ])('molten %s sets below %d K', (melt, point, result) => {
    const pressure = melt === 'CRMC' ? 1 : 0
    expect(afterOneStep('LAVA', molten(melt, point + 1), pressure).is).toBe(`molten ${melt}`)
    expect(afterOneStep('LAVA', molten(melt, point - 1), pressure).is).toMatch(new RegExp(`^(${result})$`))
  })

  it.each([
    ['BRMT', {}, 'BMTL'],
    ['BRMT', { ctype: 'TUNG' }, 'TUNG'],
    ['PQRT', {}, 'QRTZ'],
    ['LITH', { tmp2: 3 }, 'LITH'],
    ['LITH', { tmp2: 4 }, 'GLAS'],
  ])('%s %o melts as %s', (solid, fields, melt) => {
    expect(afterOneStep(solid, { ...fields, temp: 4000 }).is).toBe(`molten ${melt}`)
  })

  it('keeps thermite and plutonium hot while they last', () => {
    expect(afterOneStep('LAVA', { ...molten('THRM', 2100), tmp: 3 })).toMatchObject({ temp: 3500, tmp: 2, life: 200 })
    expect(afterOneStep('LAVA', { ...molten('PLUT', 2100), tmp: 3 })).toMatchObject({ temp: 9999, tmp: 2 })
    expect(afterOneStep('LAVA', molten('THRM', 2100)).temp).toBe(2100)
  })

  it.each([
    ['STNE', 29.9, 'STNE'],
    ['STNE', 30, 'ROCK'],
    ['NONE', 30, 'ROCK'],
    ['ROCK', -9, 'STNE'],
  ])('molten %s at a pressure of %d is molten %s', (melt, pressure, result) => {
    expect(afterOneStep('LAVA', molten(melt), pressure).is).toBe(`molten ${result}`)
  })

  it.each([
    [30, 3000, ['BRMT', 'CNCT']],
    [74, 3000, ['GOLD']],
    [90, 3000, []],
    [90, 6000, ['IRON', 'TTAN']],
  ])('presses ores out of molten rock at a pressure of %d and %d K', (pressure, temp, ores) => {
    const sim = pin(smallField(STILL), 'LAVA')
    const id = put(sim, 20, 20, 'LAVA', { temp })
    const { update } = sim.elements.get('LAVA')
    const rock = sim.elements.typeOf('ROCK')
    const found = new Set()
    sim.air.pressure.fill(pressure)
    for (let turn = 0; turn < 200_000; turn++) {
      sim.fields.ctype[id] = rock
      update(sim, id, 20, 20)
      found.add(sim.fields.ctype[id])
    }
    expect([...found].map((type) => nameOf(sim, type)).sort()).toEqual([...ores, 'ROCK'].sort())
  })

  it.each([
    [3000, ['CLST', 'SAND', 'STNE']],
    [9000, ['PQRT', 'SAND', 'STNE']],
  ])('burns silicon in oxygen at %d K', (temp, oxides) => {
    const { sim } = createCouples('LAVA', molten('SLCN', temp), 'O2')
    sim.step()
    expect([...new Set(sim.all().map((id) => nameOf(sim, sim.fields.ctype[id])))].sort()).toEqual(oxides)
  })
})

describe('gel', () => {
  it('soaks up water, and lets nothing sink through it', () => {
    const sim = smallField({ edgeMode: 'solid' })
    const gel = put(sim, 20, 43, 'GEL')
    fill(sim, [4, 38, 43, 42], 'WATR')
    run(sim, 200)
    expect(sim.fields.tmp[gel] + sim.count('WATR')).toBe(200)
    expect(sim.fields.tmp[gel]).toBeGreaterThan(10)
    expect(sim.passageAt(sim.fields.x[gel], sim.fields.y[gel], 'STNE')).toBe('blocked')
  })

  it('pulls a solid two pixels away to itself, unless it is soaked', () => {
    const speeds = [0, 100].map((tmp) => {
      const sim = pin(smallField(STILL), 'GEL')
      const gel = put(sim, 20, 20, 'GEL', { tmp })
      sim.create(22, 20, 'BRCK')
      sim.step()
      return sim.fields.vx[gel]
    })
    expect(speeds).toEqual([expect.closeTo(1 / 3, 5), 0])
  })

  it.each([
    [0, 400],
    [100, 350],
  ])('with %i water, leaves the warmer of two drops at %i K', (tmp, kelvin) => {
    const sim = smallField(STILL)
    const warm = put(sim, 20, 20, 'GEL', { tmp, temp: 400 })
    put(sim, 21, 20, 'GEL', { tmp, temp: 300 })
    run(sim, 20)
    expect(sim.fields.temp[warm]).toBe(kelvin)
  })

  it('flows further through its own kind when it is wet', () => {
    const escapes = [0, 100].map((tmp) => {
      const sim = smallField({ airMode: 'off' })
      sim.elements.set('GEL', { update: undefined })
      fill(sim, [4, 31, 40, 31], 'DMND')
      sim.create(9, 30, 'DMND')
      fill(sim, [10, 30, 30, 30], 'GEL', { tmp, vy: 0.9 })
      sim.step()
      return sim.inRect(10, 30, 22, 30).length < 13
    })
    expect(escapes).toEqual([false, true])
  })
})

describe('mercury', () => {
  it('packs itself when cold and swells when hot, and none is lost', () => {
    const sim = smallField({ edgeMode: 'solid' })
    const amount = () => sim.all().reduce((sum, id) => sum + sim.fields.tmp[id] + 1, 0)
    fill(sim, [4, 41, 43, 43], 'MERC')
    run(sim, 100)
    expectWithin(sim.count(), 40, 80)
    for (const id of sim.all()) sim.set(id, 'temp', 2000)
    run(sim, 200)
    expect(sim.count()).toBeGreaterThan(180)
    expect(amount()).toBe(120 * 11)
  })
})

describe('virus', () => {
  it('is cured by soap, and gives back what it took', () => {
    const sim = pin(smallField(STILL), 'VRSS', 'SOAP')
    fill(sim, [10, 20, 30, 20], 'BRCK')
    put(sim, 9, 20, 'VRSS', { tmp4: 0 })
    run(sim, 500)
    expect(countsOf(sim)).toEqual({ VRSS: 22 })
    const soap = sim.create(31, 20, 'SOAP')
    sim.step()
    if (sim.has(soap)) sim.kill(soap)
    run(sim, 300)
    expect(countsOf(sim)).toEqual({ BRCK: 21 })
  })

  it('dies of age, unless a proton is on the virus beside it', () => {
    const sim = pin(smallField(STILL), 'VRSS')
    const [mortal, immortal] = [10, 30].map((x) => put(sim, x, 20, 'VRSS', { tmp4: 5 }))
    put(sim, 31, 20, 'VRSS', { tmp4: 0 })
    const proton = put(sim, 31, 20, 'PROT', { vx: 0, vy: 0 })
    sim.step()
    sim.kill(proton)
    run(sim, 150)
    expect([sim.has(mortal), sim.has(immortal)]).toEqual([false, true])
  })
})

describe('the other liquids', () => {
  it('fizzy water boils off in a vacuum, and passes a countdown on', () => {
    expect(meet('CBNW', {}, 'DMND', {}, { pressure: -0.5 })[0]).toMatchObject({ type: 'CO2', ctype: 5 })
    expect(meet('CBNW', { tmp: 6 }, 'CBNW')).toMatchObject([{ tmp: 5 }, { tmp: 5 }])
    expect(meet('CBNW', {}, 'CBNW', { tmp: 6 })).toMatchObject([{ tmp: 5 }, { tmp: 5 }])
  })

  it('freeze water keeps its life as ice', () => {
    const sim = smallField(STILL)
    sim.elements.set('FRZW', { heatConduct: 251 })
    const id = put(sim, 20, 20, 'FRZW', { temp: 40, life: 70 })
    sim.step()
    expect(read(sim, id)).toMatchObject({ type: 'ICEI', life: 69, ctype: sim.elements.typeOf('FRZW') })
  })

  it('base grows stronger as it boils, and ends as gas', () => {
    const { sim } = createCouples('BASE', { life: 2, temp: 420 }, 'DMND')
    run(sim, 14)
    expectWithin(sim.count('BOYL'), 55, 105)
    expect(Math.max(...sim.ofElement('BASE').map((id) => sim.fields.life[id]))).toBeGreaterThan(3)
  })

  it('glow reads the pressure and the motion', () => {
    const sim = pin(smallField(STILL), 'GLOW')
    sim.elements.set('GLOW', { loss: 1, airDrag: 0, airLoss: 1 })
    sim.air.pressure.fill(2.3)
    sim.air.vx.fill(0.4)
    const id = put(sim, 20, 20, 'GLOW', { vx: 0.3 })
    sim.step()
    expect(read(sim, id)).toMatchObject({ ctype: 36, tmp: 6 + 19 })
  })

  it('the bizarre liquid takes the colour of a filter, and none of its heat', () => {
    const sim = smallField(STILL)
    sim.elements.set('BIZR', { heatConduct: 251 })
    put(sim, 21, 20, 'FILT', { ctype: 0xf0, tmp: 0, temp: 350 })
    const id = put(sim, 20, 20, 'BIZR', { vx: 1, temp: 300 })
    sim.step()
    expect(read(sim, id)).toMatchObject({ ctype: 0xf0, temp: 300 })
  })

  it('diesel ignites under pressure while heat is off', () => {
    const sim = smallField({ ...STILL, heat: false })
    sim.elements.set('DESL', { highPressure: { limit: 257 } })
    sim.air.pressure.fill(13)
    sim.create(20, 20, 'DESL')
    sim.step()
    expect(countsOf(sim)).toEqual({ FIRE: 1 })
  })

  it('solid resist shuts out air', () => {
    const sim = smallField()
    fill(sim, [24, 4, 27, 43], 'RSSS')
    sim.step()
    for (let step = 0; step < 3; step++) {
      sim.air.addPressure(18, 24, 50)
      sim.step()
    }
    expect(Math.abs(sim.air.pressureAt(30, 24))).toBeLessThan(sim.air.pressureAt(14, 24) / 5)
  })
})

describe('looks', () => {
  const { flat, blur, glow, add, spark, fireAdd, fireBlend, noDecoration } = PixelMode

  it.each([
    ['GEL', { tmp: 60 }, { red: 144, green: 117, blue: 104, mode: flat | blur }],
    ['CBNW', { tmp2: 25 }, { red: 105, green: 110, blue: 140, mode: flat }],
    ['BASE', { life: 25 }, { red: 0x33, mode: flat | blur }],
    ['BASE', { life: 75, tmp: 1 }, { red: 0x7d, mode: flat | blur | spark }],
    ['BASE', { life: 76 }, { red: 100 }],
    ['GLOW', { temp: 300, ctype: 10 }, { red: 56, green: 74, blue: 64, fireGreen: 21, mode: flat | blur }],
    ['GLOW', { temp: 600 }, { red: 201, green: 10, fireRed: 80, mode: fireAdd | glow | add }],
    ['BIZR', { ctype: 0xff, vx: 1 }, { red: 0, blue: 552, fireBlue: 110, mode: flat | blur | fireAdd }],
    ['VIRS', {}, { mode: flat | blur | noDecoration }],
    ['VRSS', {}, { mode: flat | noDecoration }],
    ['VRSG', {}, { mode: fireBlend | noDecoration, fireRed: 50, fireAlpha: 125 }],
  ])('%s with %o', (element, fields, expected) => {
    const sim = smallField()
    const look = { mode: flat, red: 100, green: 100, blue: 100, alpha: 255 }
    sim.elements.get(element).graphics(sim, put(sim, 20, 20, element, fields), look)
    expect(look).toMatchObject(expected)
  })
})
