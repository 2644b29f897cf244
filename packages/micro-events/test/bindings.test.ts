import { addEntity, getAllEntities, query, removeComponent, removeEntity } from 'bitecs'
import { describe, expect, test } from 'vitest'
import { setUp } from './support'

describe('binding', () => {
  test('storing binds nothing, and a true trigger fires once in every pass', () => {
    const { micro, say, passes } = setUp()
    micro.storeAction('even', (id) => id % 2 === 0, say('e'))
    expect(passes(1)).toEqual([''])
    micro.bind([1, 2, 2, 9], 'even')
    micro.bind(undefined, 'even')
    expect(passes(2)).toEqual(['e2', 'e2'])
  })

  test('ids go in order, and the bindings of each in the order first bound', () => {
    const { micro, say, pass } = setUp()
    micro.bind([3, 1], 'also')
    micro.bind([4, 3, 2], 'always')
    micro.bind(2, 'also')
    micro.bind(3, 'also', say('own'))
    expect(pass()).toBe('b1 a2 b2 own3 a3 a4')
  })

  test("a store's rank decides the order, and a binding stays with its entity", () => {
    const entities = new Map([
      [7, 2],
      [0, 1],
    ])
    const rankOf = (id) => (id === 0 ? Number.POSITIVE_INFINITY : id)
    const { world, micro, select, pass } = setUp(() => ({
      ids: () => [...entities.keys()],
      entityOf: (id) => entities.get(id),
      rankOf,
    }))
    micro.bind(select(0, 7), 'always')
    expect(pass()).toBe('a7 a0')
    removeEntity(world, 2)
    entities.set(7, addEntity(world))
    expect(pass()).toBe('a0')
  })

  test('a life span is counted for each entity, and only when the trigger is true', () => {
    const { micro, say, pass } = setUp()
    let ready = [1]
    micro.storeAction('ready', (id) => ready.includes(id))
    micro.bind([1, 2], 'ready', { times: 2, action: say('r') })
    expect([pass(), micro.timesLeft(1, 'ready'), micro.timesLeft(2, 'ready')]).toEqual(['r1', 1, 2])
    ready = [1, 2]
    expect([pass(), pass(), pass()]).toEqual(['r1 r2', 'r2', ''])
  })

  test('times of 0 unbinds, and a negative one is no limit', () => {
    const { micro, passes } = setUp()
    micro.bind([1, 2], 'always', { times: -3 })
    micro.bind(1, 'always', { times: 0 })
    expect(passes(4)).toEqual(['a2', 'a2', 'a2', 'a2'])
  })

  test('redefining a name changes its bindings from their next test', () => {
    const { micro, say, pass } = setUp()
    micro.bind([2, 3], 'always')
    micro.bind(1, 'always', () => micro.storeAction('always', (id) => id === 3, say('new')))
    expect(pass()).toBe('new3')
  })

  test('unbind removes one name or all, and leaves the definition', () => {
    const { micro, select, pass } = setUp()
    for (const name of ['always', 'also']) micro.bind(select(1, 2, 3), name)
    micro.unbind([1, 4], 'always')
    micro.unbind(2)
    expect(pass()).toBe('b1 a3 b3')
    micro.unbind(select.all)
    micro.bind(4, 'always')
    expect(pass()).toBe('a4')
  })

  test('bad input is an error that names the cause, and binds nothing', () => {
    const { micro, pass } = setUp()
    micro.storeAction('bare', () => true)
    expect(() => micro.bind(1, 'Always')).toThrow(
      'There is no stored action "Always". The known ones are always, also, bare.',
    )
    expect(() => micro.unbind(1, 'nope')).toThrow('no stored action "nope"')
    expect(() => micro.bind(1, 'bare')).toThrow('"bare" has no stored action')
    expect(() => micro.bind(1, 'always', { times: 1.5 })).toThrow('must be a whole number, not 1.5')
    expect(() => micro.bind(1, 'always', 3)).toThrow('{ times, action }')
    expect(() => micro.storeAction('', () => true)).toThrow('needs a name')
    expect(() => micro.storeAction('x', 5)).toThrow('A trigger must be a function')
    expect(pass()).toBe('')
  })

  test('bindings are a component, and go with it, with their entity and with dispose', () => {
    const { world, micro, select, pass } = setUp()
    const { Bound } = micro.components
    micro.bind(select.all, 'always')
    removeComponent(world, 1, Bound)
    removeEntity(world, 2)
    expect([addEntity(world), pass(), [...query(world, [Bound])].sort()]).toEqual([2, 'a3 a4', [3, 4]])
    micro.dispose()
    expect([pass(), query(world, [Bound]).length, getAllEntities(world).length]).toEqual(['', 0, 4])
  })
})

describe('during a pass', () => {
  test('what is unbound or removed before its turn does not run', () => {
    const { world, micro, select, pass } = setUp()
    micro.bind(select.all, 'always')
    micro.bind(1, 'always', () => {
      micro.unbind([1, 2])
      removeEntity(world, 3)
      addEntity(world)
    })
    expect([pass(), pass()]).toEqual(['a4', 'a4'])
  })

  test('what is bound or replaced waits for the next, and an action that binds itself gets the full count', () => {
    const { micro, passes } = setUp()
    micro.bind(2, 'always')
    micro.bind(1, 'always', { times: 1, action: () => micro.bind([1, 2, 3], 'always', { times: 2 }) })
    expect(passes(4)).toEqual(['', 'a1 a2 a3', 'a1 a2 a3', ''])
  })

  test('a trigger sees what an earlier action did, and both know the current id', () => {
    const { micro, log, pass } = setUp()
    let turn = 1
    micro.storeAction(
      'turn',
      () => micro.current === turn,
      () => log.push(micro.current) && turn++,
    )
    micro.bind([1, 2, 4], 'turn')
    expect([pass(), micro.current]).toEqual(['1 2', undefined])
  })

  test('an error is reported with the id and the name, uses up a run, and stops nothing', () => {
    const { micro, errors, passes } = setUp()
    const fail = () => {
      throw new Error('oops')
    }
    micro.storeAction('broken', fail, () => {})
    micro.bind(1, 'always', { times: 1, action: fail })
    micro.bind(2, 'broken')
    micro.bind(3, 'always')
    expect(passes(2)).toEqual(['a3', 'a3'])
    expect(errors).toEqual(['the "always" binding of 1: oops', ...Array(2).fill('the "broken" binding of 2: oops')])
  })

  test('another pass cannot be started', () => {
    const { micro, errors, pass } = setUp()
    micro.bind(1, 'always', micro.systems.react)
    micro.bind(2, 'always')
    expect([pass(), errors]).toEqual(['a2', [expect.stringContaining('from inside a trigger or an action')]])
  })
})

describe('a live selection', () => {
  test('reaches entities born later, each with a life span of its own, where a snapshot does not', () => {
    const { world, micro, select, pass } = setUp()
    micro.bind(
      select.live((id) => id > 3),
      'always',
      { times: 1 },
    )
    micro.bind(
      select((id) => id > 4),
      'also',
    )
    expect(pass()).toBe('a4')
    addEntity(world)
    expect([pass(), pass()]).toEqual(['a5', ''])
    removeEntity(world, 4)
    addEntity(world)
    expect(pass()).toBe('a4')
  })

  test('tests only its members, keeps their counts, and ends when it is unbound', () => {
    const { world, micro, select, pass } = setUp()
    const members = new Set([1, 2])
    const live = select.live(members)
    micro.bind(live, 'always', { times: 2 })
    micro.unbind(2)
    expect(pass()).toBe('a1')
    members.delete(1)
    expect(pass()).toBe('')
    members.add(1).add(3)
    expect(pass()).toBe('a1 a3')
    micro.unbind(live, 'always')
    members.add(addEntity(world))
    expect(pass()).toBe('')
  })
})
