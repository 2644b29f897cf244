import { becomes } from '@siltkit/micro-events'
import { expect, test } from 'vitest'
import fixture from './fixtures/bindings-v1.json'
import { setUp } from './support'

test('version 1 is what is written, and it opens with its counts and edges', () => {
  const [old, fresh] = [setUp(), setUp()]
  for (const { micro, say } of [old, fresh]) micro.storeAction('edge', becomes('always'), say('e'))
  old.micro.bind(1, 'edge')
  old.micro.bind(2, 'always', { times: 3 })
  old.pass()
  expect(JSON.parse(JSON.stringify(old.micro.save()))).toEqual(fixture)
  fresh.micro.bind(3, 'also')
  fresh.micro.restore(fixture)
  expect(fresh.passes(3)).toEqual(['a2', 'a2', ''])
})

test('the order is kept, own actions come from the bindings that exist, and the rest is dropped and reported', () => {
  const old = setUp()
  old.micro.storeAction('gone', () => true, old.say('g'))
  old.micro.bind(1, 'also')
  old.micro.bind([1, 2], 'always', old.say('old'))
  old.micro.bind(3, 'gone')
  const { micro, say, pass, errors } = setUp()
  micro.bind(1, 'always', say('new'))
  micro.restore(old.micro.save())
  expect(pass()).toBe('b1 new1')
  expect(errors).toEqual([
    'the saved "always" binding of 2: It was dropped: its action cannot be found.',
    'the saved "gone" binding of 3: It was dropped: no action of that name is stored.',
  ])
})

test("a live selection's used-up bindings do not come back", () => {
  const [old, fresh] = [setUp(), setUp()]
  for (const { micro, select } of [old, fresh]) micro.bind(select.live(1, 2), 'always', { times: 2 })
  old.pass()
  old.micro.unbind(1)
  fresh.micro.restore(old.micro.save())
  expect(fresh.passes(2)).toEqual(['a2', ''])
})

test.each([
  [null, 'must have version 1, and these have none'],
  [{ version: 2, bindings: [] }, 'these have 2'],
  [{ version: 1 }, 'a list named "bindings"'],
  [
    { version: 1, bindings: [fixture.bindings[1], { ...fixture.bindings[1], times: '2' }] },
    'The times of saved binding 1 must be',
  ],
])('%j is refused, and the bindings stay', (damaged, message) => {
  const { micro, pass } = setUp()
  micro.bind(1, 'also')
  expect(() => micro.restore(damaged)).toThrow(message)
  expect(pass()).toBe('b1')
})
