import { namesOfKey } from '../buttons/key-names'
import { isKeyCode } from '../buttons/names'
import { activatesElement, aimOf, isForField } from './aim'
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

export function readKeys({ view, on, spy, queue, push, mac, isBound, hasKeys }: Source, hiddenField: HTMLElement) {
  const isMacCapsLock = (event: KeyboardEvent) => mac && event.key === 'CapsLock'

  /** A Mac sends only a down when Caps Lock turns on, and only an up when it turns off. */
  function tapCapsLock(event: KeyboardEvent) {
    const flags = readFlags(event, mac)
    push({ type: 'keypress', code: codeOf(event), key: event.key, ...flags })
    push({ type: 'keyrelease', code: codeOf(event), ...flags })
  }

  function retractFalseCtrl(altGraph: KeyboardEvent) {
    const last = queue.at(-1)
    const isCtrl = last?.type === 'keypress' && last.code === 'ControlLeft'
    if (isCtrl && altGraph.timeStamp - (last.time ?? 0) < FALSE_CTRL_LEAD) queue.pop()
  }

  on(view, 'keydown', (event) => {
    if (isAutofill(event) || !hasKeys(event) || activatesElement(event)) return
    if (event.isComposing || event.keyCode === COMPOSING) return
    if (isMacCapsLock(event)) return tapCapsLock(event)
    const { key, repeat } = event
    const code = codeOf(event)
    const flags = readFlags(event, mac)
    if (key === 'AltGraph') retractFalseCtrl(event)
    if (flags.altGraph && code === 'ControlLeft') return
    push({ type: 'keypress', code, key, repeat, ...flags })
    // A toolkit's field needs every key to edit with, and the hidden one those that type.
    const types = /^(.|Dead)$/u.test(key) && !flags.ctrl && !flags.meta
    if (isForField(event) && (types || aimOf(event) !== hiddenField)) return
    if (isBound(namesOfKey(code, key, flags), flags)) event.preventDefault()
  })

  // A release counts wherever it is aimed, and is read before anything on the page can stop it.
  spy('keyup', (event) => {
    if (isAutofill(event)) return
    if (isMacCapsLock(event) && hasKeys(event)) tapCapsLock(event)
    else push({ type: 'keyrelease', code: codeOf(event), ...readFlags(event, mac) })
  })
}
