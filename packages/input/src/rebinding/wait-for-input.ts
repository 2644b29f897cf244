import type { Buttons } from '../bindings/types'
import { namesOfKey, usKey } from '../buttons/key-names'
import { bestFit } from '../buttons/match'
import { modifierNames, modifierOf } from '../buttons/modifiers'
import { mouseName, sharedDirection, wheelName } from '../buttons/names'
import { check, ofType } from '../check'
import type { Queued } from '../events/events'
import type { Internals } from '../internals'
import { DOWN_ABOVE } from '../state/gamepad'
import type { State } from '../state/state'

/** The names of the button that an event puts down, if it does. */
function namesOfDown(event: Queued, { modifiers, padInputs }: State) {
  if (event.type === 'keypress' && !event.repeat && event.code !== 'Unidentified')
    return namesOfKey(event.code, event.key ?? usKey(event.code, modifiers.shift), modifiers)
  if (event.type === 'mousedown') return [mouseName(event.button ?? 1)]
  if (event.type === 'mousewheel' && event.steps !== 0) return [wheelName(event.steps)]
  if (event.type === 'gamepaddown' || (event.type === 'gamepadmove' && event.value > DOWN_ABOVE))
    return padInputs.get(event.button + (event.player ?? 0))?.isDown ? undefined : [event.button]
}

export function waitForInput(internals: Internals, handler: (name?: string) => unknown, cancelWith: Buttons) {
  const { state, hooks, parse, inTurn, onError } = internals
  check('handler', handler, ofType('function'))
  const cancels = cancelWith.length > 0 ? parse(cancelWith) : []
  /** A modifier is the answer only if it comes up again with nothing else pressed. */
  let loneModifier: string | undefined

  function stop() {
    if (hooks.claims === claims) hooks.claims = undefined
  }

  function answer(name: string | undefined) {
    stop()
    // In a turn of its own, as the event that is being claimed is muted.
    inTurn(() => {
      try {
        handler(name)
      } catch (error) {
        onError(error, 'a handler of waitForInput')
      }
    })
  }

  function claims(event: Queued) {
    if (event.type === 'keyrelease' && event.code === loneModifier && !event.forced) answer(loneModifier)
    if (event.type === 'focuslost') loneModifier = undefined
    const names = namesOfDown(event, state)
    if (!names) return false
    const [button] = names
    const held = modifierNames(state.modifiers)
    if (modifierOf(button)) loneModifier = button
    else answer(bestFit(cancels, { names, held }) >= 0 ? undefined : [...held, button].join('+'))
    // A d-pad or a stick also presses the direction that the two share, which must not reach the game either.
    const shared = sharedDirection(button)
    if (shared !== button)
      for (const next of internals.pending()) if ('button' in next && next.button === shared) next.dropped = true
    return true
  }

  hooks.claims = claims
  return stop
}
