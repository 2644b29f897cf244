import { type ErrorHandler, generationsOf } from '@siltkit/core'
import type { IdStore, Selection } from '@siltkit/selectors'
import type { World } from 'bitecs'
import type { Bindings } from './bindings'
import type { Definition } from './definitions'
import { type Binding, SKIPPED } from './roster'
import type { Action } from './types'

interface Order {
  readonly selection: Selection
  readonly definition: Definition
  readonly times: number
  readonly action: Action | undefined
  /** By entity. Each is bound once in its life, so a binding that is used up or unbound does not come back. */
  readonly met: Map<number, { readonly generation: number; binding: Binding | undefined }>
  members: readonly number[]
}

export type StandingOrders = ReturnType<typeof createStandingOrders>

/** The bindings of live selections, which follow their members from step to step. */
export function createStandingOrders(
  world: World,
  store: Required<IdStore>,
  bindings: Bindings,
  onError: ErrorHandler,
) {
  const generations = generationsOf(world)
  let orders: Order[] = []

  function bindNewcomers(order: Order) {
    order.members = order.selection.toJSON()
    for (const id of order.members) {
      const entity = store.entityOf(id)
      if (entity === undefined || order.met.get(entity)?.generation === generations.of(entity)) continue
      const binding = bindings.add(id, order.definition, order.times, order.action)
      order.met.set(entity, { generation: generations.of(entity), binding })
    }
  }

  function skipOutsiders({ definition: { roster }, met, members }: Order) {
    const inside = new Set(members)
    for (const [entity, { generation, binding }] of met) {
      if (!generations.isCurrent(entity, generation)) met.delete(entity)
      if (!binding || binding.isOver) continue
      roster.ids[binding.slot] = inside.has(binding.id) ? binding.id : SKIPPED
      if (!inside.has(binding.id)) binding.memory = 0
    }
  }

  /** Ends the orders of a selection, for one name or all, with the bindings that they made. */
  function cancel(selection: unknown, name?: string) {
    const ended = orders.filter(
      (order) => order.selection === selection && (name ?? order.definition.name) === order.definition.name,
    )
    orders = orders.filter((order) => !ended.includes(order))
    for (const { met } of ended) for (const { binding } of met.values()) if (binding) bindings.remove(binding)
  }

  return {
    cancel,

    place(selection: Selection, definition: Definition, times: number, action: Action | undefined) {
      const order = { selection, definition, times, action, met: new Map(), members: [] }
      const earlier = orders.filter((other) => other.selection === selection && other.definition === definition)
      bindNewcomers(order)
      for (const { met } of earlier) for (const { binding } of met.values()) if (binding) bindings.remove(binding)
      orders = [...orders.filter((other) => !earlier.includes(other)), order]
    },

    /** Before the rosters settle. */
    recruit() {
      for (const order of orders) {
        try {
          bindNewcomers(order)
        } catch (error) {
          order.members = []
          onError(error, `the live selection bound to "${order.definition.name}"`)
        }
      }
    },

    /** After they have. */
    screen: () => orders.forEach(skipOutsiders),

    /** Lets a restored binding take the place of the one that an order made. */
    handOver(from: Binding, to: Binding) {
      for (const { met } of orders) {
        const meeting = met.get(from.entity)
        if (meeting?.binding === from) meeting.binding = to
      }
    },

    clear() {
      orders = []
    },
  }
}
