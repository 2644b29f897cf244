import type { Predicate } from '@siltkit/selectors'
import type { Trigger } from './triggers'

const MOST_EDGES = 30

/** Holds the memory of the binding that is being tested: one bit for each `becomes`. */
export interface Recall {
  memory: number
}

export interface CompiledTrigger {
  readonly test: Predicate
  /** If it gives false, `test` would be false for every id and need not run. */
  readonly isOpen?: () => unknown
  readonly remembers: boolean
}

function combine(parts: readonly CompiledTrigger[], needsAll: boolean): CompiledTrigger {
  const remembers = parts.some((part) => part.remembers)
  const isOpen = (part: CompiledTrigger) => !part.isOpen || part.isOpen()

  function test(id: number) {
    let isDecided = false
    for (const part of parts) {
      // A part that remembers must see every step, even when the answer is known.
      if (isDecided && !part.remembers) continue
      if (Boolean(part.test(id)) !== needsAll) isDecided = true
    }
    return isDecided !== needsAll
  }

  return {
    test,
    remembers,
    isOpen: remembers ? undefined : () => (needsAll ? parts.every(isOpen) : parts.some(isOpen)),
  }
}

/** Replaces the names in a trigger by what they stand for now. */
export function resolveNames(trigger: Trigger, triggerOf: (name: string) => Trigger): Trigger {
  if (typeof trigger === 'function') return trigger
  if (typeof trigger === 'string') return triggerOf(trigger)
  switch (trigger?.kind) {
    case 'allOf':
    case 'anyOf':
      return { ...trigger, of: trigger.of.map((part) => resolveNames(part, triggerOf)) }
    case 'not':
    case 'becomes':
    case 'gated':
      return { ...trigger, of: resolveNames(trigger.of, triggerOf) }
    default:
      throw new TypeError(`A trigger must be a function, a name or a combination, not ${JSON.stringify(trigger)}.`)
  }
}

/** Takes a trigger whose names have been resolved. */
export function compileTrigger(whole: Trigger, recall: Recall) {
  let edges = 0

  function edgeOf({ test }: CompiledTrigger): CompiledTrigger {
    if (edges === MOST_EDGES) throw new RangeError(`A trigger can use "becomes" ${MOST_EDGES} times at most.`)
    const bit = 1 << edges++
    return {
      remembers: true,
      test(id) {
        const is = test(id)
        const was = recall.memory & bit
        recall.memory = is ? recall.memory | bit : recall.memory & ~bit
        return is && !was
      },
    }
  }

  function compile(trigger: Trigger): CompiledTrigger {
    if (typeof trigger !== 'object') return { test: trigger as Predicate, remembers: false }
    if (trigger.kind === 'allOf' || trigger.kind === 'anyOf')
      return combine(trigger.of.map(compile), trigger.kind === 'allOf')
    const inner = compile(trigger.of as Trigger)
    if (trigger.kind === 'gated')
      return combine([{ test: trigger.isOpen, isOpen: trigger.isOpen, remembers: false }, inner], true)
    return trigger.kind === 'not' ? { test: (id) => !inner.test(id), remembers: inner.remembers } : edgeOf(inner)
  }

  return compile(whole)
}
