import type { ErrorHandler } from '@siltkit/core'
import { takesDefault } from '../buttons/match'
import { type ModifierFlags, modifierNames, modifierOf } from '../buttons/modifiers'
import { namesDown } from '../state/polling'
import type { State } from '../state/state'
import type { Controls } from './controls'
import { completes } from './gestures'
import { type Context, hears, type Press, rankOf } from './rank'
import type { BindingStore, Bound } from './store'
import type { BindingEvent, ButtonEvent } from './types'

export type Runner = ReturnType<typeof createRunner>

const byOwnerThenAge = (a: Bound, b: Bound) => a.generation - b.generation || a.serial - b.serial

/** Chooses the bindings that an event is for, and calls them. */
export function createRunner(state: State, store: BindingStore, { controls, polled }: Controls, onError: ErrorHandler) {
  function boundTo(names: readonly string[]) {
    const lists = Object.values(controls).map(({ chords }) => chords)
    return store.find([...names, ...lists.filter((chords) => chords.some(({ button }) => names.includes(button)))])
  }

  function run(chosen: Bound[], event: BindingEvent) {
    for (const bound of chosen.sort(byOwnerThenAge)) {
      if (Math.max(bound.since, bound.context.since) >= state.turn || !store.isLive(bound)) continue
      if (bound.once) store.end(bound)
      try {
        bound.handler(event as never, bound.owner)
      } catch (error) {
        onError(error, `a "${bound.control ?? bound.phase}" binding of entity ${bound.owner}`)
      }
    }
  }

  return {
    pressOf(names: readonly string[], player: number, turn = state.turn) {
      const held = namesDown(state, player)
      const press: Press = { names, held, button: names[0], player, step: state.step, turn, rank: -Number.MAX_VALUE }
      for (const rival of [...boundTo(names).filter(({ since }) => since < turn), ...polled])
        press.rank = Math.max(press.rank, rankOf(rival, press))
      return press
    },
    button({ phase, press, isEcho }: State['changes'][number], event: ButtonEvent, only?: Context) {
      const isDue = (bound: Bound) =>
        bound.phase === phase
          ? !event.forced || bound.control === undefined
          : !event.forced && completes(bound, phase, press, state)
      const wants = (bound: Bound) =>
        (!only || only === bound.context) &&
        (!isEcho || bound.player !== undefined) &&
        hears(bound, press) &&
        isDue(bound)
      run(boundTo(press.names).filter(wants), event)
    },
    move: (event: BindingEvent) => run(store.find(['move']), event),
    isBound(names: readonly string[], flags: ModifierFlags) {
      // The queue may hold changes that the presses have yet to see, so the event's own flags come first.
      const held = [...namesDown(state).filter((name) => modifierOf(name)?.name !== name), ...modifierNames(flags)]
      return [...boundTo(names), ...polled].some(
        ({ chords, context }) =>
          context.since < Infinity && chords.some((chord) => takesDefault(chord, { names, held })),
      )
    },
  }
}
