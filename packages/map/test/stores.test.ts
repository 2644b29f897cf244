import { expect, test } from 'vitest'
import { inTown } from './game'

test.each([
  ['variables', 1, 0, 7],
  ['switches', 1, false, true],
  ['switches', 'open', false, true],
  ['labels', '__proto__', 0, 'Ada'],
  ['selfVariables', ['town', 1, 1], 0, [1, { a: null }]],
  ['selfSwitches', ['town', 1, 'A'], false, true],
  ['selfLabels', ['town', 'cat', 'mood'], 0, null],
])('%s outlast erasing, a change of map and a save', (store, key, unset, value) => {
  const { map } = inTown()
  map[store].set(key, value)
  expect(map[store].get(key)).toBe(value)
  map.erase(1)
  map.enter('cave')
  const next = inTown().map
  expect(next[store].get(key)).toBe(unset)
  next.restore(map.save())
  expect(next[store].get(key)).toEqual(value)
  next[store].set(key, undefined)
  expect(next[store].get(key)).toBe(unset)
})

test('a range is filled, both ends included', () => {
  const { variables, switches, selfVariables } = inTown().map
  variables.fill(1, 3, 9)
  switches.fill(1, 3, true)
  selfVariables.fill(['cat', 1], 3, 9)
  for (const key of [0, 1, 2, 3, 4])
    expect([variables.get(key), switches.get(key), selfVariables.get([1, key])]).toEqual(
      key % 4 === 0 ? [0, false, 0] : [9, true, 9],
    )
  expect(() => variables.fill(1, 1e9, 0)).toThrow('from 1 to 100000')
})

test('a self key defaults to the current event and map', () => {
  const { map, click } = inTown()
  const { get, set } = map.selfSwitches
  map.bind(1, 'click', () => set('B', true))
  click(1)
  const keys = [
    [1, 2],
    ['cat', 'B'],
    ['town', 1, 'B'],
    ['cave', 1, 'B'],
    [2, 'B'],
  ]
  expect(keys.map(get)).toEqual([true, true, true, false, false])
  expect(() => get('B')).toThrow('No event is running')
  for (const key of ['a', 'AB', 0, 27]) expect(() => get([1, key])).toThrow('a letter from A to Z')
})

test('a saved selection keeps the ids that the current map lacks', () => {
  const { map, events } = inTown()
  map.labels.set('party', { members: events(20, 1, 0), selection: [5] })
  map.enter('cave')
  const next = inTown().map
  next.restore(map.save())
  const { members, selection } = next.labels.get('party')
  expect([[...members], selection]).toEqual([[1, 0], [5]])
  next.enter('town')
  expect([...members.not(0)]).toEqual([20, 1])
})

test('what cannot be saved is refused', () => {
  const { map, events } = inTown()
  const loop = []
  loop.push(loop)
  map.variables.set(1, 'kept')
  for (const value of [() => {}, Number.NaN, new Date(), events.live(), loop, { a: [undefined] }])
    expect(() => map.variables.set(1, value)).toThrow('the value of variables 1')
  expect(() => map.switches.set(1, 1)).toThrow('true or false')
  expect(map.variables.get(1)).toBe('kept')
})
