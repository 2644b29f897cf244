import { namesOfKey } from '../buttons/key-names'
import { isKeyCode } from '../buttons/names'
import { activatesElement, hasKeys } from './aim'
import { readFlags } from './read-event'
import type { Source } from './source'

/** The `keyCode` of a key that an input method has taken. */
const COMPOSING = 229

/** Windows sends its false Ctrl within this many milliseconds before AltGr. */
const FALSE_CTRL_LEAD = 20

/** Browsers fill in forms with key events that are plain `Event`s. */
const isAutofill = (event: KeyboardEvent) => event.code === undefined

function codeOf(event: KeyboardEvent) {
  const code = event.code.replace(/^OS/, 'Meta')
  return isKeyCode(code) ? code : 'Unidentified'
}

export function readKeys({ target, on, queue, mac, isBound }: Source, view: Window) {
  const isMacCapsLock = (event: KeyboardEvent) => mac && event.key === 'CapsLock'

  /** A Mac sends only a down when Caps Lock turns on, and only an up when it turns off. */
  function tapCapsLock(event: KeyboardEvent) {
    const flags = readFlags(event, mac)
    queue.push({ type: 'keypress', code: codeOf(event), key: event.key, ...flags })
    queue.push({ type: 'keyrelease', code: codeOf(event), ...flags })
  }

  function retractFalseCtrl(altGraph: KeyboardEvent) {
    queue.retractIf(
      (last) =>
        last.type === 'keypress' &&
        last.code === 'ControlLeft' &&
        altGraph.timeStamp - (last.time ?? 0) < FALSE_CTRL_LEAD,
    )
  }

  on(view, 'keydown', (event) => {
    if (isAutofill(event) || !hasKeys(target, event) || activatesElement(event)) return
    if (event.isComposing || event.keyCode === COMPOSING) return
    if (isMacCapsLock(event)) return tapCapsLock(event)
    const { key, repeat } = event
    const code = codeOf(event)
    const flags = readFlags(event, mac)
    if (key === 'AltGraph') retractFalseCtrl(event)
    if (flags.altGraph && code === 'ControlLeft') return
    queue.push({ type: 'keypress', code, key, repeat, ...flags })
    if (isBound(namesOfKey(code, key, flags), flags)) event.preventDefault()
  })

  // A release counts wherever it is aimed, and is read before anything on the page can stop it.
  on(
    view,
    'keyup',
    (event) => {
      if (isAutofill(event)) return
      if (isMacCapsLock(event) && hasKeys(target, event)) tapCapsLock(event)
      else queue.push({ type: 'keyrelease', code: codeOf(event), ...readFlags(event, mac) })
    },
    { capture: true },
  )
}
