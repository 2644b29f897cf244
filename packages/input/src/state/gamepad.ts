import type { FedOf } from '../events/events'
import type { DeviceContext } from './device'

/** Gamepad buttons reach bindings and polling. They have no raw events. */
export function createGamepad({ presses }: DeviceContext) {
  const down = new Set<string>()

  function release(button: string, forced = false) {
    if (down.delete(button)) presses.end(button, { forced })
  }

  return {
    press({ button }: FedOf<'gamepaddown'>) {
      if (down.has(button)) return
      down.add(button)
      presses.start([button])
    },
    release: ({ button, forced }: FedOf<'gamepadup'>) => release(button, forced),
    releaseAll() {
      for (const button of down) release(button, true)
    },
  }
}
