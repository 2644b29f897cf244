import type { Context } from '../host/callbacks'
import { EVENT_TYPES, type EventType } from '../host/handlers'
import type { Host } from '../host/host'
import { numbered } from '../host/natives'
import type { Args } from '../vm/args'
import type { LuaFunction } from '../vm/values'

const CONTEXTS: Partial<Record<EventType, Context>> = {
  beforesim: 'simulation',
  aftersim: 'simulation',
  beforesimdraw: 'picture',
  aftersimdraw: 'picture',
}

function eventType(args: Args) {
  const type = EVENT_TYPES[args.integer(1)]
  if (!type) throw new RangeError(`Invalid event type: ${args.integer(1)}`)
  return type
}

/** The `event` table, and the events that the simulation sends. */
export function installEvents({ sim, define, callback, handlers, drive }: Host) {
  function register(type: EventType, handler: LuaFunction) {
    handlers.add(type, handler, callback(handler, `the ${type} handler`, CONTEXTS[type]))
    return handler
  }

  define('evt', {
    ...numbered('', EVENT_TYPES),
    ...numbered(
      '',
      EVENT_TYPES.map((type) => type.toUpperCase()),
    ),
    register: (args) => register(eventType(args), args.function(2)),
    unregister: (args) => handlers.remove(eventType(args), args.function(2)),
  })
  define('tpt', {
    register_step: (args) => void register('tick', args.function(1)),
    unregister_step: (args) => handlers.remove('tick', args.function(1)),
  })

  drive({ dispose: sim.listen('beforestep', () => handlers.send('beforesim')) })
  drive({ dispose: sim.listen('afterstep', () => handlers.send('aftersim')) })
  drive({ dispose: sim.listen('beforedraw', () => handlers.send('beforesimdraw')) })
  drive({ dispose: sim.listen('afterdraw', () => handlers.send('aftersimdraw')) })
}
