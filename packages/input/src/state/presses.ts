import { LONGEST_SEQUENCE } from '../bindings/gestures'
import type { Context, Press } from '../bindings/rank'
import type { Runner } from '../bindings/runner'
import type { BindingEvent, ButtonPhase } from '../bindings/types'
import type { ChordParser } from '../buttons/chord'
import { isAnyDown } from '../buttons/match'
import { namesDown } from './polling'
import { momentOf, type State } from './state'

export type Presses = ReturnType<typeof createPresses>

/** The presses that no listener cancelled. Buttons of every device are alike here. */
export function createPresses(state: State, runner: Runner, parse: ChordParser) {
  function snapshot(): BindingEvent {
    const names = namesDown(state)
    return { ...momentOf(state), isDown: (buttons) => isAnyDown(parse(buttons), names) }
  }

  function fire(phase: ButtonPhase, press: Press, forced = false, only?: Context) {
    const { button, player } = press
    const first = state.down.find((other) => other.button === button) ?? press
    const change = { phase, press, isEcho: first !== press }
    if (!only) state.changes.push(change)
    runner.button(change, { ...snapshot(), button, player, forced }, only)
  }

  const wasHeld = (press: Press) =>
    press.step < state.step || state.changes.some((change) => change.press === press && change.phase === 'hold')

  function start(names: readonly string[], player = 0) {
    const press = runner.pressOf(names, player)
    state.down = [...state.down, press]
    state.history = [...state.history.slice(-2 * LONGEST_SEQUENCE), press]
    fire('down', press)
  }

  function end(button: string, { player = 0, forced = false, cancelled = false, holds = true }) {
    const press = state.down.find((press) => press.button === button && press.player === player)
    if (!press) return
    // A tap between two steps would otherwise never be held.
    if (holds && !wasHeld(press)) fire('hold', press)
    state.down = state.down.filter((other) => other !== press)
    if (!cancelled) fire('up', press, forced)
  }

  return {
    start,
    end,
    /** A down and an up with no hold, as for a step of the wheel. */
    pulse(button: string) {
      start([button])
      end(button, { holds: false })
    },
    /** Forces the release of everything held, for the bindings of one context or for all. */
    abandon(only?: Context) {
      for (const press of state.down) {
        if (only) fire('up', press, true, only)
        else end(press.button, { ...press, forced: true })
      }
    },
    move: () => state.blocks || runner.move(snapshot()),
    hold() {
      for (const press of state.down) fire('hold', press)
    },
  }
}
