import { describe, expect, it } from 'vitest'
import { countsOf, expectWithin, fill, pin, put, read, run } from './field'
import { reuseField, STILL } from './reused-field'

const freshField = reuseField(64)
const WHITE = 0x3fffffff
const RIGHTWARDS = { vx: 1, vy: 0, temp: 300 }

/** A slab that starts at x = 24, and an element of energy that shares no heat with it. */
function slabFor(energy, matter, fields = {}) {
  const sim = pin(freshField(STILL), energy, matter)
  fill(sim, [24, 4, 29, 59], matter, fields)
  return sim
}

/** Returns the particle as it is once it has gone into the slab, or has bounced off it. */
function shoot(energy, matter, fields = {}, own = {}) {
  const sim = slabFor(energy, matter, fields)
  const id = put(sim, 23, 30, energy, { ...RIGHTWARDS, ...own })
  sim.step()
  return { sim, shot: read(sim, id) }
}

function volley(energy, matter, steps) {
  const sim = slabFor(energy, matter)
  fill(sim, [20, 14, 23, 49], energy, RIGHTWARDS)
  run(sim, steps)
  return { sim, shots: sim.ofElement(energy).map((id) => read(sim, id)) }
}

it.each([
  ['PHOT', 'FILT', { tmp: 1, ctype: 0xff0 }, { type: 'PHOT', ctype: 0xff0 }],
  ['PHOT', 'BIZRS', {}, { type: 'ELEC', ctype: 0 }],
  ['PHOT', 'INVIS', {}, { type: 'NEUT', ctype: 0 }],
  ['PHOT', 'H2', {}, { type: 'PROT', ctype: 0, tmp2: 1 }],
  ['PHOT', 'GPMP', { life: 0, temp: 300 }, { type: 'GRVT', tmp: 26 }],
  ['PHOT', 'LCRY', { life: 10, tmp: 3, tmp2: 10 }, { type: 'PHOT' }],
  ['ELEC', 'GLOW', {}, { type: 'PHOT', ctype: WHITE }],
  ['ELEC', 'BIZRS', {}, { type: 'ELEC' }],
  ['PROT', 'INVIS', {}, { type: 'NEUT' }],
  ['PROT', 'BRCK', {}, { type: 'PROT' }],
  ['GRVT', 'TTAN', {}, { type: 'GRVT' }],
])('lets %s into %s with %o as %o', (energy, matter, fields, after) => {
  expect(shoot(energy, matter, fields).shot).toMatchObject({ x: 24, ...after })
})

it.each([
  ['PHOT', 'LCRY', {}, { ctype: WHITE }],
  ['PHOT', 'GPMP', { life: 10 }, { ctype: WHITE }],
  ['PHOT', 'LITH', { ctype: 40 }, { ctype: 0x1f << 10 }],
  ['PHOT', 'SEED', { ctype: 0b000100 << 6 }, { ctype: 0xe00 | (1 << 5) | (1 << 25) }],
  ['ELEC', 'BRCK', {}, {}],
  ['PROT', 'INSL', {}, {}],
  ['GRVT', 'DMND', {}, {}],
])('bounces %s off %s with %o', (energy, matter, fields, after) => {
  expect(shoot(energy, matter, fields).shot).toMatchObject({ x: 23, vx: -1, ...after })
})

describe('light', () => {
  it('leaves an electron behind in hydrogen, unless it came from fusion', () => {
    const { sim } = shoot('PHOT', 'H2')
    expect(sim.ofElement('ELEC').map((id) => read(sim, id).x)).toEqual([23])
    expect(shoot('PHOT', 'H2', {}, { tmp: 1 }).shot.type).toBe('PHOT')
  })

  it('is filtered when it is made in a filter', () => {
    const sim = slabFor('PHOT', 'FILT', { tmp: 3, ctype: 0xff })
    expect(read(sim, sim.create(25, 30, 'PHOT')).ctype).toBe(WHITE - 0xff)
  })

  it('is jostled beside a scattering filter', () => {
    const { shot } = shoot('PHOT', 'FILT', { tmp: 9 })
    expect(shot.vy).not.toBe(0)
    expectWithin(shot.vy, -1.5, 1.5)
  })

  it('is held by a cold explosive', () => {
    const { sim } = shoot('PHOT', 'C5')
    expect([sim.count('PHOT'), read(sim, sim.matterAt(24, 30)).ctype]).toEqual([0, WHITE])
  })

  it('goes into breakable metal half of the time, and then right through', () => {
    const { shots } = volley('PHOT', 'BMTL', 12)
    expect(shots).toHaveLength(144)
    expectWithin(shots.filter(({ x }) => x > 29).length, 52, 92)
  })

  it('is scattered a little by ceramic', () => {
    const slants = volley('PHOT', 'CRMC', 5).shots.map(({ vy }) => Math.abs(vy))
    expectWithin(Math.max(...slants), 0.15, Math.sin(0.25) + 1e-6)
  })

  it('is split into colours by quartz', () => {
    const { shots } = volley('PHOT', 'QRTZ', 5)
    for (const { ctype } of shots) expect(ctype.toString(2)).toMatch(/^1{5}0*$/)
    expect(new Set(shots.map(({ ctype }) => ctype)).size).toBeGreaterThan(20)
  })

  it('is amplified by glow fluid, in the colour of its temperature', () => {
    const sim = slabFor('PHOT', 'GLOW', { temp: 313 })
    fill(sim, [20, 14, 23, 49], 'PHOT', RIGHTWARDS)
    run(sim, 12)
    const twins = sim.ofElement('PHOT').filter((id) => sim.fields.ctype[id] !== WHITE)
    expectWithin(twins.length, 12, 45)
    for (const id of twins) expect(read(sim, id)).toMatchObject({ ctype: 0x1f << 10, vx: 1, temp: 313 })
  })

  it('hardens resist', () => {
    const { sim } = shoot('PHOT', 'RSST')
    sim.step()
    expect(countsOf(sim)).toEqual({ RSST: 335, RSSS: 1 })
  })

  it.each([
    ['NSCN', 1],
    ['METL', 0],
  ])('on P-type silicon that lies on %s makes %i sparks', (backing, sparks) => {
    const sim = slabFor('PHOT', backing)
    for (const id of sim.inRect(24, 4, 24, 59)) sim.replace(id, 'PSCN')
    put(sim, 23, 30, 'PHOT', RIGHTWARDS)
    sim.step()
    expect(sim.count('SPRK')).toBe(sparks)
  })
})
