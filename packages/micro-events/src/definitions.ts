import { type CompiledTrigger, compileTrigger, type Recall, resolveNames } from './compile-trigger'
import { createRoster, type Roster } from './roster'
import type { Trigger } from './triggers'
import type { Action } from './types'

export interface Definition {
  readonly name: string
  readonly roster: Roster
  trigger: Trigger
  compiled: CompiledTrigger
  action: Action | undefined
}

export function expectAction(name: string, action: unknown) {
  if (action !== undefined && typeof action !== 'function')
    throw new TypeError(`The action of "${name}" must be a function, not ${typeof action}.`)
}

export type Definitions = ReturnType<typeof createDefinitions>

/** The stored actions, by name. */
export function createDefinitions() {
  const byName = new Map<string, Definition>()
  const recall: Recall = { memory: 0 }

  function need(name: string) {
    const definition = byName.get(name)
    if (definition) return definition
    const known = byName.size > 0 ? `The known ones are ${[...byName.keys()].join(', ')}.` : 'None has been stored.'
    throw new RangeError(`There is no stored action "${name}". ${known}`)
  }

  function store(name: string, given: Trigger, action?: Action) {
    if (typeof name !== 'string' || name === '') throw new TypeError('A stored action needs a name.')
    expectAction(name, action)
    const trigger = resolveNames(given, (other) => need(other).trigger)
    const parts = { trigger, compiled: compileTrigger(trigger, recall), action }
    const old = byName.get(name)
    if (old) Object.assign(old, parts)
    else byName.set(name, { name, roster: createRoster(), ...parts })
  }

  return { byName, recall, need, store }
}
