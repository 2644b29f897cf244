import { aimOf } from './aim'
import { frameOf } from './locate'
import type { Source } from './source'

/** Reads text from the fields that a toolkit has handed over, and from a hidden one that stands in for a canvas. */
export function readText({ target, view, spy, push, state, size }: Source) {
  const hiddenField = view.document.createElement('input')
  const { style } = hiddenField
  // Below 16 pixels, a phone zooms in on a focused field.
  style.cssText = 'all:unset;position:fixed;left:0;top:0;opacity:0;pointer-events:none;font-size:16px'
  Object.assign(hiddenField, { tabIndex: -1, ariaLabel: 'Text', autocomplete: 'off', autocapitalize: 'off' })
  // Enter must not submit a form that is around the target.
  hiddenField.setAttribute('form', '')

  const isGrabbed = (event: Event) =>
    [{ field: hiddenField }, ...state.grabs].some(({ field }) => field === aimOf(event))

  function enter(text: string | null) {
    if (text) push({ type: 'textinput', text })
    hiddenField.value = ''
  }

  spy('input', (event) => {
    const { data, isComposing, inputType } = event as InputEvent
    // Some browsers send the chosen text here too, after composing has ended.
    if (isGrabbed(event) && !isComposing && !/Composition/.test(inputType)) enter(data)
  })
  spy('compositionupdate', (event) => isGrabbed(event) && push({ type: 'textediting', text: event.data }))
  spy('compositionend', (event) => {
    if (!isGrabbed(event)) return
    push({ type: 'textediting', text: '' })
    enter(event.data)
  })

  function place() {
    const { left, top, unitX, unitY } = frameOf(target, size)
    const { x, y, width, height } = state.textBox
    // Measured, because "fixed" starts at a transformed ancestor if there is one.
    style.translate = ''
    const origin = hiddenField.getBoundingClientRect()
    style.translate = `${left + x * unitX - origin.x}px ${top + y * unitY - origin.y}px`
    style.width = `${width * unitX}px`
    style.height = `${height * unitY}px`
  }

  function followTextMode() {
    const isWanted = state.textMode && [...state.grabs].some(({ field }) => !field)
    if (!isWanted && !hiddenField.isConnected) return
    const focused = (target.getRootNode() as Document).activeElement
    if (isWanted) {
      if (!hiddenField.isConnected) target.after(hiddenField)
      place()
      // It never takes the focus from another part of the page.
      const isFree = focused?.contains(target) || view.document.activeElement === view.document.body
      if (isFree) hiddenField.focus({ preventScroll: true })
    } else {
      hiddenField.remove()
      if (focused === hiddenField) target.focus({ preventScroll: true })
    }
  }

  return { hiddenField, isGrabbed, followTextMode }
}
