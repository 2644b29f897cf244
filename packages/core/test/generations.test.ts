import { generationsOf } from '@siltkit/core'
import { addEntity, createWorld, query, removeEntity } from 'bitecs'
import fc from 'fast-check'
import { expect, test } from 'vitest'

test('a kept generation is current exactly while its owner lives', () => {
  const actions = fc.array(fc.tuple(fc.constantFrom('add', 'add', 'remove', 'renew', 'query'), fc.nat()), {
    size: 'large',
  })
  const holds = fc.property(actions, (steps) => {
    const world = createWorld()
    const early = addEntity(world)
    const generations = generationsOf(world)
    const owners = []
    const keep = (id) => owners.push({ id, generation: generations.of(id), alive: true })
    keep(early)
    for (const [action, pick] of steps) {
      const living = owners.filter(({ alive }) => alive)
      const owner = living[pick % living.length]
      if (action === 'add') keep(addEntity(world))
      else if (action === 'query') query(world, [{}])
      else if (owner) {
        owner.alive = false
        if (action === 'remove') removeEntity(world, owner.id)
        else {
          generations.renew(owner.id)
          keep(owner.id)
        }
      }
    }
    for (const { id, generation, alive } of owners) expect(generations.isCurrent(id, generation)).toBe(alive)
  })
  fc.assert(holds, { seed: 1 })
})

test('an id with no owner has generation 0, which is never current', () => {
  const world = createWorld()
  const generations = generationsOf(world)
  const pooled = addEntity(world)
  generations.retire(pooled)
  for (const id of [pooled, 0, 7, 5_000_000, -1, Number.NaN]) {
    expect(generations.of(id)).toBe(0)
    expect(generations.isCurrent(id, 0)).toBe(false)
  }
})

test('each world has its own, at any id', () => {
  const [large, small] = [createWorld(), createWorld()]
  const generations = generationsOf(large)
  const last = Array.from({ length: 5000 }, () => addEntity(large)).at(-1)
  expect(generationsOf(large)).toBe(generations)
  expect([generations.of(last), generationsOf(small).of(last)]).toEqual([5000, 0])
})
