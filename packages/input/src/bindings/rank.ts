import type { Chord } from '../buttons/chord'
import { bestFit, type Stroke } from '../buttons/match'
import type { Gesture } from './types'

export interface Context {
  readonly priority: number
  /** The turn in which it was enabled. While it is disabled, that turn never comes. */
  since: number
}

/** When a binding runs. */
export interface Trigger {
  readonly phase: Gesture | 'move'
  /** A control shares this list with its bindings, so that rebinding it in place rebinds them all. */
  readonly chords: Chord[]
  readonly context: Context
  readonly steps: number
  readonly player?: number
  /** The control that it came from, if any. */
  readonly control?: string
}

/** A stroke, from its down to its up. */
export interface Press extends Stroke {
  readonly button: string
  readonly player: number
  readonly step: number
  readonly turn: number
  /** That of the best binding that it had when it went down. Bindings of a lower rank do not hear it. */
  rank: number
}

/** More than any chord's fit, so that priority counts first. */
const RANKS_IN_A_PRIORITY = 1000

export function rankOf({ chords, context, player }: Trigger, press: Press) {
  const applies = context.since < press.turn && (player ?? press.player) === press.player
  return applies ? context.priority * RANKS_IN_A_PRIORITY + bestFit(chords, press) : -Infinity
}

export const hears = (trigger: Trigger, press: Press) => rankOf(trigger, press) >= press.rank
