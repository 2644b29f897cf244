import { describe, expect, test } from 'vitest'
import { createSmall, fill, pixelOf, run } from './support'

/** One particle in the middle of a field whose air stays as it is put. */
function createProbe(definition, changes = {}, settings = {}) {
  const { sim, fields } = createSmall({ settings: { airMode: 'frozen', ...settings } })
  const id = sim.create(32, 24, sim.elements.allocate('T', 'A', definition))
  sim.set(id, changes)
  return { sim, fields, id, cell: sim.air.cellAt(32, 24) }
}

describe('motion', () => {
  test('velocity follows loss, advection and gravity, and the air follows airLoss, airDrag and hotAir', () => {
    const motion = { loss: 0.5, advection: 0.25, gravity: 0.125, airLoss: 0.5, airDrag: 0.25, hotAir: 0.5 }
    const { sim, fields, id, cell } = createProbe({ state: 'powder', ...motion }, { vx: 1 })
    sim.air.vx[cell] = 2
    sim.step()
    expect([sim.air.vx[cell], sim.air.pressure[cell], fields.vx[id], fields.vy[id]]).toEqual([1.25, 2, 0.8125, 0.125])
  })

  test('collision scales the velocity of what is stopped', () => {
    const { sim, fields, id } = createProbe(
      { state: 'powder', loss: 1, gravity: 0, advection: 0, collision: -0.5 },
      { vy: 1 },
    )
    fill(sim, 'ROCK', 30, 25, 34, 26)
    sim.step()
    expect([fields.vy[id], pixelOf(sim, id)]).toEqual([-0.5, [32, 24]])
  })

  test('diffusion kicks up to its size, and to no side more than another', () => {
    const { sim, fields, id } = createProbe({ loss: 0, diffusion: 0.25, update: () => true })
    const kicks = Array.from({ length: 2000 }, () => sim.step() ?? [fields.vx[id], fields.vy[id]]).flat()
    expect(Math.max(...kicks.map(Math.abs))).toBeCloseTo(0.25, 2)
    expect(kicks.reduce((sum, kick) => sum + kick) / kicks.length).toBeCloseTo(0, 2)
  })

  test.each([
    [31, 43],
    [29, 39],
  ])('a powder of weight %i on a liquid of 30 ends in row %i', (weight, row) => {
    const { sim, id } = createProbe({ state: 'powder', weight }, {}, { edgeMode: 'solid' })
    fill(sim, 'BROTH', 4, 40, 59, 43)
    run(sim, 100)
    expect(pixelOf(sim, id)[1]).toBe(row)
  })

  test('newtonianGravity weighs the pull of a mass, which is felt two frames after it is written', () => {
    const definition = { state: 'powder', gravity: 0, newtonianGravity: 2, advection: 0, loss: 0 }
    const { sim, fields, id, cell } = createProbe(definition, {}, { newtonianGravity: true })
    sim.air.mass[cell + 4] = 1
    const speeds = [0, 1, 2].map(() => sim.step() ?? fields.vx[id])
    expect(speeds).toEqual([0, expect.closeTo((2 * 0.6673) / 16, 6), 0])
  })
})

describe('heat and pressure', () => {
  test.each([
    [{ heatConduct: 250, heatCapacity: 3 }, 375],
    [{ heatConduct: 0 }, 300],
  ])('a hot particle with %j brings its neighbour to %i K', (definition, expected) => {
    const { sim, fields } = createProbe(definition, { temp: 400 })
    const rock = sim.create(33, 25, 'ROCK')
    sim.set(rock, { temp: 300 })
    sim.step()
    expect(fields.temp[rock]).toBe(expected)
  })

  test.each([
    ['highTemperature', 400, { temp: 400 }, 0],
    ['lowTemperature', 200, { temp: 199 }, 0],
    ['highPressure', 3, {}, 3.5],
    ['lowPressure', 1, {}, 0.5],
  ])('%s changes it past the limit, and not before', (name, limit, changes, pressure) => {
    const { sim, fields, id, cell } = createProbe({ heatConduct: 250, [name]: { limit, becomes: 'ROCK' } }, { life: 9 })
    sim.air.pressure[cell] = 2
    run(sim, 40)
    expect(sim.count('ROCK')).toBe(0)
    sim.set(id, changes)
    sim.air.pressure[cell] = pressure
    sim.step()
    expect([sim.count('ROCK'), fields.life[id]]).toEqual([1, 0])
  })

  test('low pressure makes a liquid boil sooner, and the new gas adds pressure', () => {
    const boiling = { heatConduct: 250, highTemperature: { limit: 300, becomes: 'MIST' } }
    const { sim, cell } = createProbe({ state: 'liquid', ...boiling })
    sim.air.pressure[cell] = -3
    sim.step()
    expect([sim.count('MIST'), sim.air.pressure[cell]]).toEqual([1, -2.5])
  })

  test('pressure sets off an explosive', () => {
    const { sim, fields, id, cell } = createProbe({ explosive: 2, flammable: 1000 })
    const fire = sim.elements.allocate('T', 'FIRE', { role: 'fire', starts: { temp: 700 } })
    sim.air.pressure[cell] = 3
    sim.step()
    expect([fields.type[id], fields.temp[id], sim.air.pressure[cell]]).toEqual([fire, 1200, 3.25])
  })

  test.each([
    [[], true],
    [['ignoresAmbientHeat'], false],
  ])('with the flags %j, warming the air is %s', (flags, warms) => {
    const { sim, cell } = createProbe({ heatConduct: 250, flags }, { temp: 1000 }, { ambientHeat: true })
    run(sim, 5)
    expect([sim.air.temperature[cell + 1] > 296, sim.air.vy[cell] < -0.001]).toEqual([warms, warms])
  })
})

test.each([
  [['lifeCountsDown'], 2, [1, 0, 0]],
  [['lifeCountsDown', 'diesAfterCountdown'], 2, [1, 'dead', 'dead']],
  [['lifeCountsDown', 'diesAfterCountdown'], 0, [0, 0, 0]],
  [['diesWithoutLife'], 0, ['dead', 'dead', 'dead']],
  [['diesWithoutLife'], 2, [2, 2, 2]],
])('with the flags %j, a life of %i goes %j', (flags, life, expected) => {
  const { sim, fields, id } = createProbe({ flags, starts: { life } })
  expect(expected.map(() => sim.step() ?? (sim.has(id) ? fields.life[id] : 'dead'))).toEqual(expected)
})
