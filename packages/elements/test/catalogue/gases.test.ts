import { describe, expect, it } from 'vitest'
import { countsOf, createStillField, expectWithin, fill, pin, put, read, run, untilChanged } from './field'

const stillWith = (...elements) => pin(createStillField(), ...elements)

describe('fusion', () => {
  function reactorFor(fuel, pressure) {
    const sim = stillWith(fuel)
    sim.elements.set(fuel, { pressureCeiling: undefined })
    sim.air.pressure.fill(pressure)
    // With nothing else at work, what is given off stays as it was made.
    for (const element of ['NEUT', 'PHOT', 'ELEC', 'PLSM', 'GRVT'])
      sim.elements.define(element, { like: element, heatConduct: 0, hotAir: 0, newtonianGravity: 0 })
    return sim
  }

  function fuse(fuel, temp, pressure) {
    const sim = reactorFor(fuel, pressure)
    const id = put(sim, 24, 24, fuel, { temp })
    return { sim, product: untilChanged(sim, id, 80) }
  }

  it.each([
    ['H2', 2300, 51, 'NBLE', [3050, 3549], 81, { NEUT: 1, PHOT: 1, PLSM: 1 }],
    ['NBLE', 5300, 101, 'CO2', [7050, 7549], 151, { NEUT: 1, PHOT: 1, PLSM: 1 }],
    ['CO2', 9800, 201, 'O2', [9999, 9999], 301, { NEUT: 1 }],
  ])('turns %s at %i K and a pressure of %i into %s', (fuel, temp, pressure, type, heat, blast, emitted) => {
    const { sim, product } = fuse(fuel, temp, pressure)
    expect(product.type).toBe(type)
    expectWithin(product.temp, ...heat)
    expect(sim.air.pressureAt(24, 24)).toBeCloseTo(blast)
    expect(countsOf(sim)).toMatchObject(emitted)
  })

  it.each([
    ['H2', 2273, 200],
    ['H2', 9000, 50],
    ['NBLE', 5273, 200],
    ['CO2', 9999, 200],
    ['O2', 9999, 256],
  ])('spares %s at %i K and a pressure of %i', (fuel, temp, pressure) => {
    expect(fuse(fuel, temp, pressure).product.type).toBe(fuel)
  })

  it('turns oxygen into metal under a strong pull, at the highest pressure', () => {
    const sim = reactorFor('O2', 251)
    sim.configure({ newtonianGravity: true })
    sim.elements.set('O2', { loss: 0, newtonianGravity: 0 })
    sim.listen('afterstep', () => {
      sim.air.mass[sim.air.cellAt(28, 24)] = 200
    })
    expect(untilChanged(sim, put(sim, 24, 24, 'O2', { temp: 9999 }), 80).type).toBe('BRMT')
    expect([sim.count('GRVT'), sim.air.pressureAt(24, 24)]).toEqual([1, 256])
  })
})

it('a flame that has had hydrogen and oxygen is 3473 K hot, and leaves steam', () => {
  const sim = stillWith('H2', 'O2', 'FIRE', 'WTRV')
  put(sim, 22, 24, 'H2')
  put(sim, 26, 24, 'O2')
  const flame = put(sim, 24, 24, 'FIRE', { life: 5 })
  sim.step()
  expect(read(sim, flame)).toMatchObject({ temp: 3473, tmp: 3 })
  expect(untilChanged(sim, flame).type).toBe('WTRV')
  const { temp } = read(sim, flame)
  sim.step()
  expect(read(sim, flame).temp).toBeCloseTo(temp * 0.999)
})

it("Boyle's gas brings seven cells towards a hundredth of its temperature, three of them only from below", () => {
  const changesFrom = (start) => {
    const sim = stillWith('BOYL')
    sim.air.pressure.fill(start)
    put(sim, 24, 24, 'BOYL', { temp: 1000 })
    sim.step()
    return [...sim.air.pressure].filter((pressure) => pressure !== start)
  }
  expect(changesFrom(0)).toEqual(Array(7).fill(expect.closeTo(0.01, 5)))
  expect(changesFrom(20)).toEqual(Array(4).fill(expect.closeTo(19.99, 4)))
})

it('carbon dioxide drops the water that it carries, once', () => {
  const sim = stillWith('CO2', 'WATR')
  sim.elements.set('CO2', { reactions: undefined })
  const id = put(sim, 24, 24, 'CO2', { ctype: 5 })
  run(sim, 1500)
  expect([sim.count('WATR'), read(sim, id).ctype]).toEqual([1, 0])
})

it('caustic gas pays for each particle that it eats, until it is spent', () => {
  const sim = stillWith('CAUS', 'DUST')
  fill(sim, [22, 22, 26, 23], 'DUST')
  put(sim, 24, 24, 'CAUS', { life: 53 })
  run(sim, 300)
  expect(countsOf(sim)).toEqual({ DUST: 7 })
})

it('refrigerant warms as the pressure rises, and cools as it falls', () => {
  const sim = stillWith('RFRG')
  const id = put(sim, 24, 24, 'RFRG', { temp: 257 })
  const temps = [1, -100, 0].map((pressure) => {
    sim.air.pressure.fill(pressure)
    sim.step()
    return Math.round(read(sim, id).temp)
  })
  expect(temps).toEqual([258, 157, 257])
})

it('smoke fades if it has a life, and stays if it was drawn', () => {
  const sim = stillWith('SMKE')
  const [fading, drawn] = [{ life: 3 }, {}].map((fields, n) => put(sim, 20 + 8 * n, 24, 'SMKE', fields))
  run(sim, 3)
  expect([sim.has(fading), sim.has(drawn)]).toEqual([false, true])
})
