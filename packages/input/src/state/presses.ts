import type { Press, Runner } from '../bindings/runner'
import type { BindingEvent, ButtonPhase } from '../bindings/types'
import type { ChordParser } from '../buttons/chord'
import { isAnyDown, matches } from '../buttons/match'
import { modifierNames } from '../buttons/modifiers'
import type { Input } from '../types'
import { momentOf, type State } from './state'

export type Presses = ReturnType<typeof createPresses>

/** The presses that no listener cancelled. Buttons of every device are alike here. */
export function createPresses(state: State, runner: Runner, parse: ChordParser) {
  const down = new Map<string, Press>()
  const pressed = new Set<Press>()
  const released = new Set<Press>()

  const namesDown = () => new Set([...modifierNames(state.modifiers), ...[...down.values()].flatMap((p) => p.names)])

  function snapshot(): BindingEvent {
    const names = namesDown()
    return { ...momentOf(state), isDown: (buttons) => isAnyDown(parse(buttons), names) }
  }

  function fire(phase: ButtonPhase, press: Press, forced = false) {
    runner.button(phase, press, { ...snapshot(), button: press.names[0], forced })
  }

  function start(names: readonly string[]) {
    const press = runner.pressOf({ names, held: namesDown() })
    down.set(names[0], press)
    pressed.add(press)
    fire('down', press)
    return press
  }

  function finish(press: Press, forced = false) {
    down.delete(press.names[0])
    released.add(press)
    fire('up', press, forced)
  }

  const among =
    (presses: Set<Press>): Input['isDown'] =>
    (buttons) =>
      parse(buttons).some((chord) => [...presses].some((press) => matches(chord, press)))

  const isDown: Input['isDown'] = (buttons) => isAnyDown(parse(buttons), namesDown())

  return {
    polling: { isDown, justPressed: among(pressed), justReleased: among(released) },
    namesDown,
    start,
    end(button: string, { forced = false, cancelled = false }) {
      const press = down.get(button)
      if (!press) return
      // A tap between two steps would otherwise never be held.
      if (pressed.has(press)) fire('hold', press)
      if (cancelled) down.delete(button)
      else finish(press, forced)
    },
    /** A down and an up with no hold, as for a step of the wheel. */
    pulse: (button: string) => finish(start([button])),
    beginStep() {
      pressed.clear()
      released.clear()
    },
    endStep() {
      runner.admitNew()
      runner.move(snapshot())
      for (const press of down.values()) fire('hold', press)
    },
    clear() {
      for (const presses of [down, pressed, released]) presses.clear()
    },
  }
}
