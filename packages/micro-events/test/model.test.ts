import { addEntity, entityExists, removeEntity } from 'bitecs'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { setUp } from './support'

const TRIGGERS = { always: () => true, odd: (id) => id % 2 === 1, low: (id) => id < 4 }

/** The plainest thing that could work: a list of bindings for each id. */
function createModel() {
  const entities = new Map([1, 2, 3, 4].map((id) => [id, new Map()]))
  const free = []
  let highest = 4
  return {
    add: () => entities.set(free.pop() ?? ++highest, new Map()),
    remove: (id) => entities.delete(id) && free.push(id),
    bind(ids, name, { times, action }) {
      for (const id of ids) {
        if (times === 0) entities.get(id)?.delete(name)
        else entities.get(id)?.set(name, { times, action })
      }
    },
    unbind(ids, name) {
      for (const id of ids) for (const each of name ? [name] : Object.keys(TRIGGERS)) entities.get(id)?.delete(each)
    },
    pass() {
      const due = [...entities]
        .sort(([a], [b]) => a - b)
        .flatMap(([id, own]) => [...own].map((entry) => [id, ...entry]))
      for (const [id, name, binding] of due) {
        if (entities.get(id)?.get(name) !== binding || !TRIGGERS[name](id)) continue
        if (--binding.times === 0) entities.get(id).delete(name)
        binding.action(id)
      }
    },
  }
}

function createReal(errors) {
  const { world, micro, select, errors: reported } = setUp()
  for (const [name, trigger] of Object.entries(TRIGGERS)) micro.storeAction(name, trigger)
  return {
    add: () => addEntity(world),
    remove: (id) => entityExists(world, id) && removeEntity(world, id),
    bind: (ids, ...rest) => micro.bind(select(ids), ...rest),
    unbind: micro.unbind,
    pass: () => micro.systems.react() ?? errors.push(...reported),
  }
}

const id = fc.integer({ min: 1, max: 7 })
const ids = fc.array(id, { maxLength: 5 })
const name = fc.constantFrom(...Object.keys(TRIGGERS))
const change = (depth) =>
  fc.oneof(
    fc.tuple(fc.constant('add')),
    fc.tuple(fc.constant('remove'), id),
    fc.tuple(fc.constant('unbind'), ids, fc.option(name, { nil: undefined })),
    {
      weight: 4,
      arbitrary: fc.tuple(
        fc.constant('bind'),
        ids,
        name,
        fc.integer({ min: -1, max: 3 }),
        depth > 0 ? fc.array(change(depth - 1), { maxLength: 2 }) : fc.constant([]),
      ),
    },
  )

function play(system, script) {
  const log = []
  function perform([kind, ...given]) {
    if (kind !== 'bind') return system[kind](...given)
    const [ids, name, times, inside] = given
    const action = (id) => {
      log.push(`${name} ${id}`)
      for (const next of inside) perform(next)
    }
    system.bind(ids, name, { times, action })
  }
  for (const changes of script) {
    for (const next of changes) perform(next)
    system.pass()
    log.push('|')
  }
  return log
}

test('bindings agree with a naive model under adds, removes, id reuse and changes inside actions', () => {
  const script = fc.array(fc.array(change(2), { maxLength: 3 }), { minLength: 5, maxLength: 12 })
  const property = fc.property(script, (given) => {
    const errors = []
    expect([play(createReal(errors), given), errors]).toEqual([play(createModel(), given), []])
  })
  fc.assert(property, { seed: 4, numRuns: 400 })
})
