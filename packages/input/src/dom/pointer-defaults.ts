import { mouseName } from '../buttons/names'
import type { MouseButton } from '../events/events'
import { isForField } from './aim'
import { readFlags } from './read-event'
import type { Source } from './source'

/** Stops what a bound mouse button would do: select, scroll, paste, open the menu, or go back or forward. */
export function preventPointerDefaults({ target, on, mac, isBound }: Source) {
  for (const type of ['mousedown', 'mouseup', 'auxclick', 'contextmenu'] as const)
    on(target, type, (event) => {
      // The menu of a long touch has no button, and a finger is the left one.
      const button = (Math.max(event.button, 0) + 1) as MouseButton
      if (!isForField(event) && isBound([mouseName(button)], readFlags(event, mac))) event.preventDefault()
    })
}
