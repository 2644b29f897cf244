import { query } from 'bitecs'
import { expect, test } from 'vitest'
import { createSmall, fill, pixelOf, run } from './support'

function createSpy() {
  const calls = []
  const spy = (name, result) => () => {
    calls.push(name)
    return result
  }
  return { calls, spy }
}

test('hooks go before, after or instead of the update, and true ends the turn', () => {
  const { sim } = createSmall()
  const { calls, spy } = createSpy()
  const id = sim.create(30, 10, 'GRIT')
  const callsWith = (changes) => {
    sim.elements.set('GRIT', changes)
    sim.step()
    return calls.splice(0).join()
  }
  expect(callsWith({ update: spy('own'), beforeUpdate: spy('before'), afterUpdate: spy('after') })).toBe(
    'before,own,after',
  )
  expect(callsWith({ insteadOfUpdate: spy('instead', 1) })).toBe('before,instead,after')
  expect(callsWith({ insteadOfUpdate: undefined })).toBe('before,own,after')
  const { [id]: y } = sim.fields.y
  expect([callsWith({ beforeUpdate: spy('before', true) }), sim.fields.y[id]]).toEqual(['before', y])
})

test('an update is given its pixel, and can count its neighbours', () => {
  const { sim } = createSmall()
  const seen = []
  sim.elements.allocate('T', 'A', { update: (sim, _, x, y) => void seen.push({ x, y, ...sim.neighbours }) })
  fill(sim, 'T_PT_A', 10, 10, 11, 10)
  fill(sim, 'ROCK', 9, 11, 10, 11)
  sim.step()
  expect(seen[0]).toEqual({ x: 10, y: 10, empty: 5, unlike: 7 })
})

test('the hooks of a life come in order', () => {
  const { sim } = createSmall()
  const calls = []
  const [a, b] = ['A', 'B'].map((name) =>
    sim.elements.allocate('T', name, {
      createAllowed: () => calls.push(`${name} allows`) > 0,
      create: (_sim, _id, _x, _y, variant) => calls.push(`${name} creates ${variant}`),
      changeType: (_sim, _id, from, to) => calls.push(`${name} ${from}>${to}`),
    }),
  )
  const id = sim.create(10, 10, a, 'normal', 7)
  expect(calls.splice(0)).toEqual(['A allows', 'A creates 7', `A 0>${a}`])
  sim.changeType(id, b)
  expect(calls.splice(0)).toEqual(['B allows', `A ${a}>${b}`, `B ${a}>${b}`])
  sim.replace(id, a)
  expect(calls.splice(0)).toEqual(['A allows', `B ${b}>${a}`, 'A creates -1', `A ${b}>${a}`])
  sim.kill(id)
  expect(calls).toEqual([`A ${a}>0`])
})

test('only true allows a creation or a change', () => {
  const { sim } = createSmall()
  const type = sim.elements.allocate('T', 'A', { createAllowed: (_, x) => x > 20 || 1 })
  expect([sim.create(10, 10, type), sim.changeType(sim.create(12, 10, 'ROCK'), type)]).toEqual([undefined, false])
  expect(sim.create(30, 10, type)).toBeDefined()
})

test('drawing onto a particle calls its hook, and makes nothing', () => {
  const { sim, fields } = createSmall()
  sim.elements.set('ROCK', { ctypeDraw: (sim, id, ctype) => sim.set(id, { ctype }) })
  const rock = sim.create(10, 10, 'ROCK')
  expect(sim.create(10, 10, 'GRIT', 'brush')).toBeUndefined()
  expect([fields.ctype[rock], sim.count()]).toEqual([sim.elements.typeOf('GRIT'), 1])
})

test('a reaction keeps to its reach, its chance and its condition', () => {
  const { sim } = createSmall({ width: 420, height: 48 })
  const when = (sim, id) => sim.fields.y[id] < 30
  const type = sim.elements.allocate('T', 'A', {
    reactions: [{ with: 'ROCK', reach: 2, chance: 0.5, when, becomes: 'NONE' }],
  })
  for (let x = 10; x < 410; x += 4) {
    for (const y of [10, 20, 40]) sim.create(x, y, type)
    for (const y of [12, 23, 41]) sim.create(x, y, 'ROCK')
  }
  sim.step()
  const [near, far, unfit] = [10, 20, 40].map((y) => sim.inRect(0, y, 419, y).length)
  expect([near > 35 && near < 65, far, unfit]).toEqual([true, 100, 100])
})

test('a hook that throws is reported once, and the world goes on', () => {
  const { sim, world, errors } = createSmall()
  sim.elements.set('GRIT', {
    update() {
      throw new Error('oops')
    },
  })
  const ids = fill(sim, 'GRIT', 10, 10, 12, 10)
  run(sim, 5)
  expect(errors).toEqual(['update of DEFAULT_PT_GRIT: oops'])
  expect(ids.map((id) => pixelOf(sim, id)[1] > 10)).toEqual([true, true, true])
  expect([...query(world, [sim.components.Particle])]).toEqual(ids)
})

test('a hook can neither step, nor set itself off without end', () => {
  const { sim, errors } = createSmall()
  sim.elements.set('ROCK', { update: (sim) => sim.step() })
  sim.elements.set('MIST', { create: (sim, _, x, y) => sim.create(x, y, 'MIST', 'force') })
  sim.create(10, 10, 'ROCK')
  sim.create(30, 30, 'MIST')
  sim.step()
  expect(errors).toEqual([
    expect.stringContaining('64 levels deep'),
    expect.stringContaining('cannot step from inside'),
  ])
  expect(sim.frame).toBe(1)
})

test('updatesOnly spares the calls outside its limits, and goes with the update that it was given for', () => {
  const { sim } = createSmall()
  const seen = []
  const update = (_, id) => void seen.push(id)
  sim.elements.set('ROCK', { update, updatesOnly: { lifeUpTo: 1, tempAbove: 400 } })
  const ids = [10, 20, 30].map((x) => sim.create(x, 10, 'ROCK'))
  sim.set(ids[0], { life: 1, temp: 401 })
  sim.set(ids[1], { life: 2, temp: 401 })
  sim.step()
  expect(seen.splice(0)).toEqual([ids[0]])
  sim.elements.set('ROCK', { update })
  sim.step()
  expect(seen).toEqual(ids)
})
