import { logError } from '@siltkit/core'
import { createSelector, type Ids, type Selection } from '@siltkit/selectors'
import type { World } from 'bitecs'
import { createBindings } from './bindings'
import { createDefinitions, expectAction } from './definitions'
import { createPass } from './pass'
import { createSaving } from './saving'
import { createStandingOrders } from './standing-orders'
import type { Action, BindOptions, MicroEvents, MicroEventsOptions } from './types'

function listOf(ids: Ids) {
  if (ids === undefined) return []
  if (typeof ids === 'number') return [ids]
  if (typeof ids === 'object' && ids !== null && Symbol.iterator in ids) return [...ids]
  throw new TypeError(`Expected an id, a selection or another iterable of ids, not ${typeof ids}.`)
}

const isLive = (ids: Ids): ids is Selection => (ids as Selection | undefined)?.isLive === true

function readOptions(name: string, options: BindOptions | Action) {
  if (typeof options !== 'function' && (typeof options !== 'object' || options === null))
    throw new TypeError(`After its name, "${name}" is bound with an action or with { times, action }.`)
  const { times = -1, action } = typeof options === 'function' ? { action: options } : options
  if (!Number.isInteger(times) && times !== Number.POSITIVE_INFINITY)
    throw new TypeError(`The times of "${name}" must be a whole number, not ${times}.`)
  expectAction(name, action)
  return { times: times < 0 ? Number.POSITIVE_INFINITY : times, action }
}

/** Makes the micro-events of a world. A trigger or an action that throws goes to `onError`, and the pass goes on. */
export function createMicroEvents(world: World, options: MicroEventsOptions = {}): MicroEvents {
  const { selector = createSelector(world), onError = logError } = options
  const definitions = createDefinitions()
  const bindings = createBindings(world, selector.store, definitions)
  const orders = createStandingOrders(world, selector.store, bindings, onError)
  const pass = createPass(definitions, bindings, onError)
  let isReacting = false

  function unbind(ids: Ids, name?: string) {
    if (name !== undefined) definitions.need(name)
    orders.cancel(ids, name)
    for (const id of listOf(ids))
      for (const binding of bindings.of(id)) if (name === undefined || binding.name === name) bindings.remove(binding)
  }

  function bind(ids: Ids, name: string, given: BindOptions | Action = {}) {
    const definition = definitions.need(name)
    const { times, action } = readOptions(name, given)
    if (times === 0) return unbind(ids, name)
    if (!action && !definition.action) throw new Error(`"${name}" has no stored action, so bind must be given one.`)
    if (isLive(ids)) orders.place(ids, definition, times, action)
    else for (const id of listOf(ids)) bindings.add(id, definition, times, action)
  }

  function react() {
    if (isReacting) throw new Error('The bindings cannot be tested from inside a trigger or an action.')
    isReacting = true
    try {
      orders.recruit()
      for (const { roster } of definitions.byName.values()) roster.settle()
      orders.screen()
      if (bindings.boundEntities().length > 0) pass.run()
    } finally {
      isReacting = false
    }
  }

  return {
    components: { Bound: bindings.Bound },
    systems: { react },
    get current() {
      return pass.current()
    },
    storeAction: definitions.store,
    bind,
    unbind,
    timesLeft: (id, name) => bindings.find(id, name)?.times ?? 0,
    ...createSaving(definitions, bindings, orders, onError),
    dispose() {
      orders.clear()
      bindings.dispose()
      if (!options.selector) selector.dispose()
    },
  }
}
