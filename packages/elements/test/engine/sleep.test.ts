import { Wall } from '@siltkit/elements'
import { describe, expect, test } from 'vitest'
import { createSmall, fill, run } from './support'

/** A pool on a bed of grit on a shelf, all at rest. `turns` counts the turns that are taken. */
function createLandscape(sleep) {
  const { sim, fields } = createSmall({ width: 96, height: 64, settings: { edgeMode: 'solid', sleep } })
  const counter = { turns: 0 }
  for (const element of ['ROCK', 'GRIT', 'BROTH'])
    sim.elements.set(element, { update: () => void counter.turns++, rest: {} })
  fill(sim, 'ROCK', 4, 40, 91, 41)
  fill(sim, 'ROCK', 50, 20, 51, 39)
  fill(sim, 'GRIT', 4, 34, 49, 39)
  fill(sim, 'BROTH', 4, 30, 49, 33)
  run(sim, 150)
  counter.turns = 0
  return { sim, fields, counter }
}

test('settled matter takes no turns, unless sleep is off', () => {
  const turns = [true, false].map((sleep) => {
    const { sim, counter } = createLandscape(sleep)
    sim.step()
    return counter.turns / sim.count()
  })
  expect(turns).toEqual([0, 1])
})

test('sleeping grit stirs the air about as much as grit that is awake', () => {
  const [asleep, awake] = [true, false].map((sleep) => createLandscape(sleep).sim.air.pressureAt(24, 30))
  expect(Math.abs(asleep / awake - 1)).toBeLessThan(0.15)
})

describe.each([true, false])('with sleep %s', (sleep) => {
  const below = (sim) => sim.inRect(0, 42, 95, 63).length

  test('a hole in the shelf drains what is on it', () => {
    const { sim } = createLandscape(sleep)
    for (const id of sim.inRect(20, 40, 22, 41)) sim.kill(id)
    run(sim, 600)
    expect(sim.ofElement('BROTH').filter((id) => sim.fields.y[id] > 41).length).toBe(184)
    expect(below(sim)).toBeGreaterThan(200)
  })

  test('a liquid finds a gap that opens far along its row', () => {
    const { sim } = createLandscape(sleep)
    sim.kill(sim.at(49, 30))
    const gaps = new Set()
    for (let step = 0; step < 30; step++) {
      sim.step()
      for (let x = 4; x < 50; x++) if (sim.typeAt(x, 30) === 0) gaps.add(x)
    }
    expect(Math.min(...gaps)).toBeLessThan(40)
  })

  test('heat spreads through it', () => {
    const { sim, fields } = createLandscape(sleep)
    sim.set(sim.at(60, 40), { temp: 9000 })
    run(sim, 200)
    expect(fields.temp[sim.at(85, 41)]).toBeGreaterThan(300)
  })

  test('wind lifts it', () => {
    const { sim } = createLandscape(sleep)
    sim.air.pressure[sim.air.cellAt(24, 36)] = 200
    run(sim, 12)
    expect(sim.inRect(4, 4, 49, 27).length).toBeGreaterThan(10)
  })

  test('a partner that arrives reacts, even from the rim of the reach', () => {
    const { sim } = createLandscape(sleep)
    const partner = sim.elements.allocate('T', 'A')
    sim.elements.set('ROCK', { reactions: [{ with: partner, reach: 3, otherBecomes: 'NONE' }] })
    run(sim, 40)
    const [near, far] = [37, 36].map((y) => sim.create(70, y, partner))
    sim.step()
    expect([sim.has(near), sim.has(far)]).toEqual([false, true])
  })

  test('a change of gravity moves it', () => {
    const { sim } = createLandscape(sleep)
    sim.configure({ gravityMode: 'custom', customGravity: { x: 0, y: -1 } })
    run(sim, 100)
    expect(sim.inRect(4, 30, 49, 39)).toEqual([])
  })

  test('it falls when the wall under it goes', () => {
    const { sim } = createLandscape(sleep)
    for (const column of [16, 17, 18]) sim.walls.set(column, 5, Wall.solid)
    const grain = sim.create(70, 19, 'GRIT')
    run(sim, 60)
    sim.walls.set(17, 5, Wall.none)
    run(sim, 40)
    expect(Math.round(sim.fields.y[grain])).toBe(39)
  })
})
