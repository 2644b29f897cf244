import { describe, expect, it } from 'vitest'
import { countsOf, createStillField, expectWithin, fill, put, read, run, untilChanged } from './field'

/** A lone particle that conducts in every frame. */
function lone(element, fields, pressure = 0) {
  const sim = createStillField()
  sim.elements.set(element, { heatConduct: 250, diffusion: 0, hotAir: 0 })
  sim.air.pressure.fill(pressure)
  return { sim, id: put(sim, 24, 24, element, fields) }
}

describe('one step', () => {
  it.each([
    ['SAND', { temp: 2100 }, 'LAVA', { ctype: 'GLAS', life: 200 }],
    ['BGLA', { temp: 2100 }, 'LAVA', { ctype: 'GLAS' }],
    ['METL', { temp: 4000 }, 'LAVA', { ctype: 'METL', life: 400 }],
    ['LAVA', { temp: 974 }, 'LAVA', { life: 39 }],
    ['LAVA', { temp: 972 }, 'STNE', { life: 0 }],
    ['LAVA', { temp: 1274, ctype: 'METL' }, 'LAVA', { ctype: 'METL' }],
    ['LAVA', { temp: 1272, ctype: 'METL' }, 'METL', { ctype: 'NONE' }],
    ['LAVA', { temp: 974, ctype: 'DMND' }, 'LAVA', {}],
    ['LAVA', { temp: 972, ctype: 'DMND' }, 'DMND', {}],
    ['LAVA', { temp: 972, ctype: 400 }, 'STNE', {}],
    ['DSTW', { temp: 270 }, 'ICEI', { ctype: 'DSTW' }],
    ['SLTW', { temp: 250 }, 'ICEI', { ctype: 'SLTW' }],
    ['ICEI', { temp: 273 }, 'ICEI', { ctype: 'WATR' }],
    ['ICEI', { temp: 273.15 }, 'WATR', { ctype: 'NONE' }],
    ['ICEI', { temp: 253, ctype: 'SLTW' }, 'SLTW', {}],
    ['ICEI', { temp: 274, ctype: 'OIL' }, 'OIL', {}],
    ['ICEI', { ctype: 'SLTW' }, 'SNOW', { ctype: 'SLTW' }, 1],
    ['SNOW', { temp: 274 }, 'WATR', {}],
    ['SLTW', { temp: 390 }, 'SLTW', {}, 5],
    ['WTRV', { temp: 370 }, 'DSTW', {}],
    ['WTRV', { temp: 380 }, 'DSTW', {}, 5],
    ['WTRV', { temp: 272 }, 'RIME', { ctype: 'DSTW' }],
    ['RIME', { temp: 274, ctype: 'DSTW' }, 'DSTW', { ctype: 'NONE' }],
    ['RIME', { temp: 274, tmp: 5 }, 'WATR', {}],
    ['RIME', { temp: 274, tmp: 6 }, 'ACID', { life: 55, tmp: 0 }],
    ['FOG', { temp: 380, ctype: 'DSTW' }, 'WTRV', { ctype: 'NONE' }],
    ['WOOD', { temp: 900, tmp: 800 }, 'FIRE', { tmp: 0 }],
    ['WOOD', { temp: 500 }, 'WOOD', { tmp: 500 }],
    ['WOOD', { temp: 800 }, 'BCOL', { temp: 800, life: 110 }, -10],
    ['PLNT', { temp: 400 }, 'PLNT', { tmp2: 400 }],
    ['COAL', { temp: 400 }, 'COAL', { tmp2: 400 }],
    ['BCOL', { life: 0 }, 'FIRE', {}],
    ['FIRE', { life: 2, temp: 600 }, 'SMKE', {}],
    ['FIRE', { life: 2, temp: 700 }, 'FIRE', {}],
    ['FIRE', { life: 2, tmp: 3 }, 'WTRV', { ctype: 'FIRE', life: 0 }],
    ['PLSM', { life: 2, tmp: 3 }, 'WTRV', { ctype: 'FIRE' }],
    ['WTRV', { temp: 2000, ctype: 'FIRE' }, 'WTRV', { temp: 1998 }],
    ['RFRG', { temp: 257 }, 'RFRG', { temp: 258, tmp: 0x3f800000 }, 1],
    ['RFGL', { temp: 257 }, 'RFGL', { temp: 267 }, 10],
    ['PHOT', { ctype: 0 }, 'NONE', {}],
  ])('turns %s with %o into %s', (element, fields, type, after, pressure = 0) => {
    const { sim, id } = lone(element, fields, pressure)
    sim.step()
    const ctype = after.ctype && { ctype: sim.elements.typeOf(after.ctype) }
    expect(read(sim, id)).toMatchObject({ type, ...after, ...ctype })
  })
})

it.each([
  ['WOOD', 900, 'FIRE'],
  ['FIRE', 3000, 'PLSM'],
])('gives the flame that %s becomes a fresh life', (element, temp, type) => {
  const { sim, id } = lone(element, { temp, life: 5 })
  const flame = untilChanged(sim, id)
  expect(flame.type).toBe(type)
  expectWithin(flame.life, 120, 169)
})

it('sets lava at the melting point that its element has now', () => {
  const { sim, id } = lone('LAVA', { temp: 600, ctype: 'METL' })
  sim.elements.set('METL', 'highTemperature', { limit: 500, becomes: 6 })
  run(sim, 5)
  expect(read(sim, id).type).toBe('LAVA')
  sim.set(id, { temp: 499 })
  expect(untilChanged(sim, id, 1).type).toBe('METL')
})

it('leaves a quarter of boiled brine as salt', () => {
  const { sim } = lone('SLTW', {})
  sim.clear()
  fill(sim, [10, 10, 29, 29], 'SLTW', { temp: 900 })
  sim.step()
  expectWithin(countsOf(sim).SALT, 75, 125)
  expect(countsOf(sim).SLTW).toBeUndefined()
})

it.each([
  ['FIRE', 120, 169],
  ['PLSM', 50, 199],
  ['LAVA', 240, 359],
  ['NEUT', 480, 959],
])('starts %s with a life from %i to %i', (element, low, high) => {
  const sim = createStillField()
  fill(sim, [4, 4, 43, 43], element)
  const lives = sim.all().map((id) => sim.fields.life[id])
  expectWithin(Math.min(...lives), low, low + 3)
  expectWithin(Math.max(...lives), high - 3, high)
})

describe('with heat off', () => {
  it.each([
    ['WTRV', 5, 'DSTW'],
    ['OIL', -7, 'GAS'],
  ])('%s at a pressure of %i becomes %s', (element, pressure, type) => {
    const { sim, id } = lone(element, {}, pressure)
    sim.configure({ heat: false })
    expect(untilChanged(sim, id, 1).type).toBe(type)
  })

  it.each([
    ['WATR', 'LAVA', /WTRV/],
    ['DSTW', 'LAVA', /WTRV/],
    ['SLTW', 'LAVA', /WTRV|SALT/],
    ['WTRV', 'SLTW', /WATR/],
    ['WTRV', 'ICEI', /WATR/],
    ['SNOW', 'DSTW', /WATR|ICEI/],
  ])('%s amid %s changes', (element, around, outcome) => {
    const { sim, id } = lone(element, {})
    sim.configure({ heat: false })
    sim.elements.set(around, { withoutHeat: undefined, hotAir: 0 })
    fill(sim, [22, 22, 26, 23], around)
    expect(untilChanged(sim, id).type).toMatch(outcome)
  })

  it.each([
    ['ICEI', 'WATR', { ICEI: 2 }],
    ['FIRE', 'ICEI', { WATR: 1 }],
    ['FIRE', 'DSTW', {}],
    ['LAVA', 'SNOW', { STNE: 1, WATR: 1 }],
    ['LAVA', 'WATR', { STNE: 1 }],
    ['LAVA', 'METL', { LAVA: 2 }],
  ])('%s near %s leaves %o', (element, other, left) => {
    const { sim } = lone(element, { life: 9000 })
    sim.configure({ heat: false })
    sim.elements.set(other, { meltable: other === 'METL' ? 1000 : 0, withoutHeat: undefined, diffusion: 0 })
    untilChanged(sim, put(sim, 26, 24, other), 9000)
    expect(countsOf(sim)).toEqual(left)
  })

  it('keeps metal from melting in a flame', () => {
    const { sim } = lone('FIRE', {})
    sim.configure({ heat: false })
    sim.elements.set('METL', { meltable: 1000 })
    expect(untilChanged(sim, put(sim, 25, 24, 'METL'), 20).type).toBe('METL')
  })
})
