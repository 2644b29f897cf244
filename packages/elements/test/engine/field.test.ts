import { Wall } from '@siltkit/elements'
import { describe, expect, test } from 'vitest'
import { createSmall, fill, pixelOf, run } from './support'

function buildRow(sim, row, wall) {
  for (let column = 0; column < sim.air.columns; column++) sim.walls.set(column, row, wall)
}

describe('walls', () => {
  const MOVERS = ['GRIT', 'BROTH', 'MIST', 'RAY']

  test.each([
    ['solid', []],
    ['airOnly', []],
    ['electric', []],
    ['powderOnly', ['GRIT']],
    ['liquidOnly', ['BROTH']],
    ['gasOnly', ['MIST']],
    ['energyOnly', ['RAY']],
    ['airBlock', MOVERS],
  ])('%s lets through %j', (wall, expected) => {
    const passes = (element) => {
      const { sim } = createSmall({ settings: { edgeMode: 'solid', airMode: 'off' } })
      sim.elements.set(element, { gravity: 0.2, diffusion: 0, loss: 0.9 })
      buildRow(sim, 5, Wall[wall])
      sim.create(30, 12, element)
      run(sim, 22)
      return sim.inRect(0, 24, 63, 47).length === 1
    }
    expect(MOVERS.filter(passes)).toEqual(expected)
  })

  test('what may not be in a new wall dies, and an absorbing one takes all', () => {
    const { sim } = createSmall()
    const ids = [10, 14, 18].map((x) => sim.create(x, 10, 'ROCK'))
    run(sim, 40)
    for (const [place, wall] of [Wall.solid, Wall.absorbing, Wall.fan].entries()) sim.walls.set(2 + place, 2, wall)
    sim.step()
    expect(ids.map(sim.has)).toEqual([false, false, true])
  })

  test('a detector opens the electric wall that it is joined to, and sparks a conductor beside it', () => {
    const { sim, fields } = createSmall()
    const spark = sim.elements.allocate('T', 'SPARK', { role: 'spark' })
    sim.elements.set('ROCK', { flags: ['conducts'] })
    buildRow(sim, 5, Wall.electric)
    sim.walls.set(1, 4, Wall.detector)
    const wire = sim.create(41, 19, 'ROCK')
    const grain = sim.create(30, 19, 'GRIT')
    run(sim, 40)
    expect(pixelOf(sim, grain)[1]).toBe(19)
    sim.create(5, 17, 'GRIT')
    run(sim, 10)
    expect([pixelOf(sim, grain)[1] > 23, fields.type[wire]]).toEqual([true, spark])
  })

  test('stasis holds a particle and its life', () => {
    const { sim, fields } = createSmall()
    sim.elements.set('GRIT', { flags: ['lifeCountsDown'], starts: { life: 5 } })
    sim.walls.set(5, 5, Wall.stasis)
    const id = sim.create(21, 21, 'GRIT')
    run(sim, 10)
    expect([pixelOf(sim, id), fields.life[id]]).toEqual([[21, 21], 5])
  })

  test('a fan starts still air moving', () => {
    const { sim } = createSmall()
    sim.walls.set(5, 5, Wall.fan)
    run(sim, 5)
    sim.walls.setFan(5, 5, { x: 0.5, y: 0 })
    run(sim, 10)
    expect(sim.air.vx[sim.air.cellAt(28, 20)]).toBeGreaterThan(0.1)
  })
})

describe('settings', () => {
  test('a looping edge brings a particle in at the other side, with its velocity', () => {
    const { sim, fields } = createSmall({ settings: { edgeMode: 'loop' } })
    const id = sim.create(58, 20, 'RAY')
    sim.set(id, { vx: 3 })
    run(sim, 2)
    expect([pixelOf(sim, id), fields.vx[id]]).toEqual([[8, 20], 3])
  })

  test('a liquid levels out against the side that custom gravity points to', () => {
    const settings = { edgeMode: 'solid', gravityMode: 'custom', customGravity: { x: -1, y: 0 } }
    const { sim } = createSmall({ settings })
    fill(sim, 'BROTH', 30, 10, 39, 21)
    run(sim, 300)
    expect(sim.inRect(4, 0, 7, 47)).toHaveLength(120)
  })

  test.each([
    [false, 0],
    [true, 1],
  ])('with waterEqualisation %s, a U-bend levels: %i', (waterEqualisation, levels) => {
    const { sim } = createSmall({ settings: { edgeMode: 'solid', waterEqualisation } })
    fill(sim, 'ROCK', 10, 4, 11, 41)
    fill(sim, 'ROCK', 18, 4, 19, 43)
    fill(sim, 'BROTH', 4, 10, 9, 43)
    run(sim, 600)
    expect(Number(sim.inRect(12, 0, 17, 32).length > 12)).toBe(levels)
  })

  test('pressure that overshoots is back in range after one step', () => {
    const { sim } = createSmall()
    sim.air.pressure.fill(5000)
    sim.air.vx[100] = Number.NaN
    sim.step()
    expect([...sim.air.pressure, ...sim.air.vx].every((value) => Math.abs(value) <= 256)).toBe(true)
  })

  test('energy bounces off a mirror, and is lost on a speck', () => {
    const { sim, fields } = createSmall()
    fill(sim, 'ROCK', 40, 5, 42, 25)
    fill(sim, 'ROCK', 40, 35, 41, 35)
    const [bounced, lost] = [15, 35].map((y) => sim.create(30, y, 'RAY'))
    for (const id of [bounced, lost]) sim.set(id, { vx: 1 })
    run(sim, 15)
    expect([fields.vx[bounced], sim.has(lost)]).toEqual([-1, false])
  })
})
