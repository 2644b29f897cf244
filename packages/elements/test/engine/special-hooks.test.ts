import { describe, expect, test } from 'vitest'
import { createSmall, fill, pixelOf, run } from './support'

describe.each([true, false])('with sleep %s', (sleep) => {
  test.each([
    [true, false],
    [({ fields }, id) => fields.tmp[id] === 0, false],
    [({ fields }, id) => fields.tmp[id] === 1, true],
    [undefined, true],
  ])('a wall whose airtight is %s leaks: %s', (airtight, leaks) => {
    const { sim } = createSmall({ settings: { sleep } })
    sim.elements.set('ROCK', { airtight })
    fill(sim, 'ROCK', 32, 4, 32, 43)
    run(sim, 40)
    sim.air.addPressure(28, 22, 100)
    run(sim, 4)
    expect(Math.abs(sim.air.pressureAt(36, 22)) > 0.01).toBe(leaks)
  })
})

test.each([true, false])('energy wakes a sleeper whose watchesEnergy is %s', (watchesEnergy) => {
  const { sim } = createSmall()
  let turns = 0
  sim.elements.set('ROCK', { update: () => void turns++, rest: { reach: 2, watchesEnergy } })
  sim.create(30, 20, 'ROCK')
  run(sim, 40)
  turns = 0
  sim.create(32, 22, 'RAY')
  sim.step()
  expect(turns).toBe(Number(watchesEnergy))
})

test('two particles swap places, and both stay visible', () => {
  const { sim } = createSmall()
  const [rock, grit] = [sim.create(10, 10, 'ROCK'), sim.create(30, 20, 'GRIT')]
  sim.swap(rock, grit)
  expect([sim.at(30, 20), sim.at(10, 10), pixelOf(sim, rock)]).toEqual([rock, grit, [30, 20]])
})

test('what slips into a pixel shares it', () => {
  const { sim } = createSmall()
  sim.elements.set('GRIT', { slipsInto: () => true })
  fill(sim, 'ROCK', 20, 20, 40, 21)
  const grit = sim.create(30, 19, 'GRIT')
  run(sim, 10)
  expect([pixelOf(sim, grit)[1] > 21, sim.count('ROCK')]).toEqual([true, 42])
})

test('a particle that heat removes leaves no pressure behind', () => {
  const { sim } = createSmall({ settings: { airMode: 'frozen' } })
  sim.elements.set('ROCK', { highTemperature: { limit: 200, becomes: 'NONE' } })
  sim.create(30, 20, 'ROCK')
  sim.air.pressure.fill(1)
  sim.step()
  expect([sim.count(), sim.air.pressureAt(30, 20)]).toEqual([0, 1])
})
