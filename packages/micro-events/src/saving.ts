import type { ErrorHandler } from '@siltkit/core'
import type { Bindings } from './bindings'
import type { Definitions } from './definitions'
import type { Binding } from './roster'
import type { StandingOrders } from './standing-orders'
import type { SavedBinding, SavedBindings } from './types'

const VERSION = 1

const FIELDS: Record<keyof SavedBinding, [accepts: string, test: (value: unknown) => boolean]> = {
  id: ['a whole number', Number.isInteger],
  name: ['a string', (value) => typeof value === 'string'],
  times: ['a whole number other than 0', (value) => Number.isInteger(value) && value !== 0],
  hasOwnAction: ['true or false', (value) => typeof value === 'boolean'],
  memory: ['a whole number', Number.isInteger],
}

function check(saved: SavedBindings) {
  if (saved?.version !== VERSION)
    throw new TypeError(`Saved bindings must have version ${VERSION}, and these have ${saved?.version ?? 'none'}.`)
  if (!Array.isArray(saved.bindings)) throw new TypeError('Saved bindings must have a list named "bindings".')
  saved.bindings.forEach((binding, place) => {
    for (const [field, [accepts, test]] of Object.entries(FIELDS))
      if (!test(binding?.[field])) throw new TypeError(`The ${field} of saved binding ${place} must be ${accepts}.`)
  })
}

export function createSaving(
  definitions: Definitions,
  bindings: Bindings,
  orders: StandingOrders,
  onError: ErrorHandler,
) {
  const save = (): SavedBindings => ({
    version: VERSION,
    bindings: bindings.all().map(({ id, name, times, action, memory }) => ({
      id,
      name,
      times: Number.isFinite(times) ? times : -1,
      hasOwnAction: action !== undefined,
      memory,
    })),
  })

  /** Returns why it could not be done, if it could not. */
  function revive({ id, name, times, hasOwnAction, memory }: SavedBinding, predecessor: Binding | undefined) {
    const definition = definitions.byName.get(name)
    const action = hasOwnAction ? predecessor?.action : undefined
    if (!definition) return 'no action of that name is stored'
    if (!(hasOwnAction ? action : definition.action)) return 'its action cannot be found'
    const binding = bindings.add(id, definition, times < 0 ? Number.POSITIVE_INFINITY : times, action)
    if (!binding) return 'there is no such id'
    binding.memory = memory
    if (predecessor) orders.handOver(predecessor, binding)
    return undefined
  }

  function restore(saved: SavedBindings) {
    check(saved)
    orders.recruit()
    const predecessors = saved.bindings.map(({ id, name }) => bindings.find(id, name))
    bindings.all().forEach(bindings.remove)
    for (const [place, binding] of saved.bindings.entries()) {
      const fault = revive(binding, predecessors[place])
      if (fault) onError(new Error(`It was dropped: ${fault}.`), `the saved "${binding.name}" binding of ${binding.id}`)
    }
  }

  return { save, restore }
}
