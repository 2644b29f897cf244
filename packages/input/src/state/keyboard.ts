import { namesOfKey, usKey } from '../buttons/key-names'
import { MODIFIERS, modifierOf } from '../buttons/modifiers'
import type { FedEvent, FedOf, ModifierKey, Modifiers } from '../events/events'
import type { Send } from '../events/raw-listeners'
import type { Presses } from './presses'
import type { State } from './state'

type Flags = Partial<Modifiers>

export function createKeyboard(state: State, send: Send, presses: Presses) {
  /** The `key` of each place that is down. */
  const down = new Map<string, string>()

  const actsAsModifier = (code: ModifierKey) => down.has(code) && down.get(code) !== 'AltGraph'

  function updateModifiers(flags: Flags) {
    const { capsLock = state.modifiers.capsLock, numLock = state.modifiers.numLock } = flags
    const altGraph = flags.altGraph ?? [...down.values()].includes('AltGraph')
    const modifierKeys: ModifierKey[] = []
    const pairs = { shift: false, ctrl: false, alt: false, meta: false }
    for (const { flag, keys } of MODIFIERS) {
      const sides = keys.filter(actsAsModifier)
      if (flags[flag] && sides.length === 0) sides.push(keys[0])
      modifierKeys.push(...sides)
      pairs[flag] = sides.length > 0
    }
    state.modifiers = { ...pairs, altGraph, capsLock, numLock, modifierKeys }
  }

  function release(code: string, forced: boolean, flags: Flags) {
    const key = down.get(code)
    if (key === undefined) return
    down.delete(code)
    updateModifiers(flags)
    const goesOn = send('keyrelease', { code, key, forced }, !forced)
    presses.end(code, { forced, cancelled: !goesOn && !forced })
  }

  /** Whether the event shows that Meta is up again. A Mac hides the release of every key until then. */
  function endsMeta(event: FedEvent, ownCode?: string) {
    const stillHeld = (['MetaLeft', 'MetaRight'] as const).some((code) => code !== ownCode && down.has(code))
    return state.modifiers.meta && !(event.meta ?? stillHeld)
  }

  return {
    /** Before every event, of any device: releases the keys that its flags show to be up. */
    catchUp(event: FedEvent) {
      const ownCode = event.type === 'keyrelease' ? event.code : undefined
      const metaEnded = endsMeta(event, ownCode)
      for (const [code, key] of down) {
        const flag = key === 'AltGraph' ? 'altGraph' : modifierOf(code)?.flag
        if (code !== ownCode && (flag ? event[flag] === false : metaEnded)) release(code, true, event)
      }
      updateModifiers(event)
    },
    routes: {
      keypress(event: FedOf<'keypress'>) {
        const { code, key = usKey(code, state.modifiers.shift) } = event
        if (state.modifiers.meta && !event.repeat && !modifierOf(code)) release(code, true, event)
        const repeat = down.has(code)
        if (event.repeat && !repeat) return
        if (!repeat) down.set(code, key)
        updateModifiers(event)
        const goesOn = send('keypress', { code, key, repeat })
        if (goesOn && !repeat) presses.start(namesOfKey(code, key, state.modifiers))
      },
      keyrelease: (event: FedOf<'keyrelease'>) => release(event.code, event.forced ?? false, event),
    },
    releaseAll() {
      // Newest first, as fingers leave a chord.
      for (const code of [...down.keys()].reverse()) release(code, true, {})
    },
  }
}
