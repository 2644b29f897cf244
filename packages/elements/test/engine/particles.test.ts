import { createLoop, generationsOf } from '@siltkit/core'
import { createSimulation } from '@siltkit/elements'
import { addComponent, addEntity, createWorld, getAllEntities, hasComponent, query, removeEntity } from 'bitecs'
import { describe, expect, test } from 'vitest'
import { createSmall, fill, pixelOf, run } from './support'

describe('bad input', () => {
  test.each([
    [-1, 10],
    [10, 48],
    [Number.NaN, 10],
    [10, Number.POSITIVE_INFINITY],
    [2 ** 32 + 10, 10],
  ])('there is nothing at (%s, %s), and nothing can be made there', (x, y) => {
    const { sim } = createSmall()
    sim.create(10, 10, 'ROCK')
    expect([sim.create(x, y, 'ROCK'), sim.at(x, y), sim.typeAt(x, y)]).toEqual([undefined, undefined, 0])
    expect([sim.air.pressureAt(x, y), sim.passageAt(x, y, 'GRIT'), sim.count()]).toEqual([0, 'blocked', 1])
  })

  test('a full pool makes nothing until a particle dies', () => {
    const { sim } = createSmall({ maxParticles: 3 })
    const ids = fill(sim, 'ROCK', 10, 10, 13, 10)
    expect(ids.map((id) => id !== undefined)).toEqual([true, true, true, false])
    sim.kill(ids[1])
    expect(sim.create(20, 20, 'ROCK')).toBe(ids[1])
  })

  test('a write that is refused changes nothing, and one off the field kills', () => {
    const { sim, fields } = createSmall()
    const id = sim.create(10, 10, 'ROCK')
    expect(() => sim.set(id, { life: 5, temp: Number.NaN })).toThrow(
      "A particle's temp must be a finite number, not NaN.",
    )
    expect(() => sim.set(id, { colour: 1 })).toThrow("no field 'colour'")
    expect(fields.life[id]).toBe(0)
    sim.set(id, { x: -20 })
    expect(sim.has(id)).toBe(false)
  })

  test('an unknown name, mode, setting or size is an error that names it', () => {
    const { sim } = createSmall()
    expect(() => sim.create(10, 10, 'rock')).toThrow("There is no element 'rock'. Did you mean 'ROCK'?")
    expect(() => sim.create(10, 10, 'ROCK', 'gently')).toThrow("not 'gently'")
    expect(() => sim.configure({ heat: false, edgeMode: 'wrap' })).toThrow(
      "edgeMode must be one of 'void', 'solid', 'loop'",
    )
    expect(sim.settings.heat).toBe(true)
    expect(() => createSimulation(createWorld(), { width: 100_000 })).toThrow(
      'width must be a whole number from 16 to 4096',
    )
  })

  test('a particle in the border dies in its first turn', () => {
    const { sim } = createSmall()
    const [outside, inside] = fill(sim, 'ROCK', 3, 10, 4, 10)
    sim.step()
    expect([sim.has(outside), sim.has(inside)]).toEqual([false, true])
  })
})

describe('indexes', () => {
  const nextIndexes = (sim, y, count) => fill(sim, 'ROCK', 10, y, 9 + count, y).map(sim.indexOf)

  test('those freed since the last step are reused newest first, and the others lowest first', () => {
    const { sim } = createSmall()
    const ids = fill(sim, 'ROCK', 10, 10, 17, 10)
    for (const index of [4, 1]) sim.kill(ids[index])
    sim.step()
    for (const index of [2, 6]) sim.kill(ids[index])
    expect(nextIndexes(sim, 20, 5)).toEqual([6, 2, 1, 4, 8])
    sim.clear()
    expect(nextIndexes(sim, 20, 2)).toEqual([0, 1])
  })

  test('turns go by index, and a newborn has one in the same frame only if its index is still ahead', () => {
    const { sim } = createSmall()
    const turns = []
    const update = (sim, id, x, y) => {
      turns.push(sim.indexOf(id))
      if (turns.length === 1) fill(sim, 'T_PT_A', x, y + 2, x + 1, y + 2)
    }
    sim.elements.allocate('T', 'A', { update })
    const [first] = [30, 20, 10].map((x) => sim.create(x, 10, 'T_PT_A'))
    sim.kill(first)
    sim.step()
    expect(turns).toEqual([1, 2, 3])
  })
})

describe('layers', () => {
  test('matter and energy share a pixel, and matter is found first', () => {
    const { sim } = createSmall()
    const ray = sim.create(10, 10, 'RAY')
    const rock = sim.create(10, 10, 'ROCK')
    expect([sim.at(10, 10), sim.energyAt(10, 10), sim.create(10, 10, 'GRIT')]).toEqual([rock, ray, undefined])
  })

  test('a covered particle shows again in the next frame, where the highest index is on top', () => {
    const { sim } = createSmall()
    const [low, middle, high] = [0, 1, 2].map(() => sim.create(10, 10, 'ROCK', 'force'))
    expect(sim.inRect(10, 10, 10, 10).sort()).toEqual([low, middle, high])
    sim.kill(high)
    expect(sim.at(10, 10)).toBeUndefined()
    sim.step()
    expect(sim.at(10, 10)).toBe(middle)
  })

  test('a crowded pixel collapses into the element that has that role', () => {
    const { sim, fields } = createSmall()
    const hole = sim.elements.allocate('T', 'HOLE', { role: 'collapse' })
    const ids = Array.from({ length: 1600 }, () => sim.create(10, 10, 'ROCK', 'force'))
    for (let few = 0; few < 5; few++) sim.create(20, 10, 'ROCK', 'force')
    run(sim, 80)
    expect([fields.type[ids[0]], fields.tmp[ids[0]], sim.count()]).toEqual([hole, 1600, 6])
  })
})

describe('on a shared world', () => {
  test('a reused entity has a new generation, and none of the components of its last particle', () => {
    const { sim, world } = createSmall()
    const Marked = {}
    const id = sim.create(10, 10, 'ROCK')
    const generation = generationsOf(world).of(id)
    addComponent(world, id, Marked)
    sim.kill(id)
    expect(sim.create(12, 10, 'ROCK')).toBe(id)
    expect([generationsOf(world).isCurrent(id, generation), hasComponent(world, id, Marked)]).toEqual([false, false])
  })

  test('removing the entity kills the particle, and its id is free for others', () => {
    const { sim, world } = createSmall()
    const id = sim.create(10, 10, 'ROCK')
    removeEntity(world, id)
    expect([sim.count(), sim.at(10, 10), addEntity(world)]).toEqual([0, undefined, id])
    expect(sim.create(10, 10, 'ROCK')).not.toBe(id)
  })

  test('particles work after 300,000 other entities, and older ones go on', () => {
    const { sim, world } = createSmall({ settings: { edgeMode: 'solid' } })
    const early = sim.create(10, 10, 'GRIT')
    for (let count = 0; count < 300_000; count++) addEntity(world)
    const late = sim.create(20, 10, 'GRIT')
    run(sim, 60)
    expect(late).toBeGreaterThan(300_000)
    expect([early, late].map((id) => pixelOf(sim, id)[1])).toEqual([43, 43])
    expect([...query(world, [sim.components.Particle])]).toEqual([early, late])
  })

  test('a loop steps it unless it is paused, between its two events', () => {
    const { sim, world } = createSmall()
    const loop = createLoop(world).use(sim)
    const seen = []
    for (const type of ['beforestep', 'afterstep']) sim.listen(type, ({ frame }) => seen.push(`${type} ${frame}`))
    loop.step()
    sim.paused = true
    loop.step()
    sim.step()
    expect(seen).toEqual(['beforestep 0', 'afterstep 1', 'beforestep 1', 'afterstep 2'])
  })

  test('dispose leaves no entity behind', () => {
    const { sim, world } = createSmall()
    sim.kill(fill(sim, 'GRIT', 10, 10, 20, 20)[0])
    sim.dispose()
    sim.systems.simulate()
    expect([sim.create(10, 10, 'ROCK'), getAllEntities(world)]).toEqual([undefined, []])
  })
})
