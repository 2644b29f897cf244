import { GAMEPAD } from '../buttons/names'
import type { Source } from './source'

const STANDARD_BUTTONS = 17
const DPAD = 12

const directionsOf = (x = 0, y = 0) => [-y, y, -x, x]

/** In the order of `GAMEPAD`. */
function valuesOf({ buttons, axes }: Gamepad) {
  const pressed = Array.from({ length: STANDARD_BUTTONS }, (_, at) => buttons[at]?.value ?? 0)
  const left = directionsOf(axes[0], axes[1])
  const either = left.map((value, at) => Math.max(value, pressed[DPAD + at]))
  return [...pressed, ...left, ...directionsOf(axes[2], axes[3]), ...either]
}

/** Pads have no events. Returns the function that queues what has changed since it was last called. */
export function createGamepadPoll({ view, push, state }: Source) {
  let before: (number[] | undefined)[] = []

  function connected() {
    try {
      return view.navigator.getGamepads().filter((pad): pad is Gamepad => Boolean(pad?.connected))
    } catch {
      // A page that is not secure, or a frame without the permission, has no pads.
      return []
    }
  }

  return () => {
    const pads = connected()
    const players = pads.map(({ index }) => index)
    if (`${players}` !== `${state.gamepads}`) push({ type: 'gamepads', players })
    const now: number[][] = []
    for (const pad of pads) {
      const player = pad.index
      // Hundredths, so that the noise of a resting stick is not a stream of events.
      now[player] = valuesOf(pad).map((value) => Math.round(Math.max(0, Math.min(value, 1)) * 100) / 100)
      for (const [at, value] of now[player].entries())
        if (value !== (before[player]?.[at] ?? 0)) push({ type: 'gamepadmove', player, button: GAMEPAD[at], value })
    }
    before = now
  }
}
