import { oneLine, type Span, sameSelection, shownTextOf, spanOf, type TextNode } from '../text/editing'
import { insert } from '../text/edits'
import { cssOf, fontOf } from '../text/font'
import { fieldMarginOf } from '../text/selecting'
import { createAgreement, hasFocus, type Reading, type TextLink, type TextParts } from './text-link'

function read({ selectionStart, selectionEnd, selectionDirection, scrollLeft }: HTMLInputElement): Reading {
  const ends = [selectionStart ?? 0, selectionEnd ?? 0]
  const [anchor, caret] = selectionDirection === 'backward' ? ends.reverse() : ends
  return { anchor, caret, scroll: scrollLeft }
}

/** The unfinished text begins where composing did, unless a phone's keyboard has taken up a whole word again. */
function locate(unfinished: string, began: number, { value, selectionStart }: HTMLInputElement): Span {
  const start = value.startsWith(unfinished, began) ? began : value.lastIndexOf(unfinished, selectionStart ?? 0)
  return start < 0 ? { start: began, end: began } : { start, end: start + unfinished.length }
}

/** The input leaves alone a wheel over a field, but a list round this one must still scroll. */
function passOn(field: HTMLElement, event: WheelEvent) {
  event.stopPropagation()
  if (!field.parentElement?.dispatchEvent(new WheelEvent(event.type, event))) event.preventDefault()
}

/** Lets a real `<input>` do a textbox's editing. Its text lies exactly where the widget draws it. */
export function linkField(field: HTMLInputElement, node: TextNode, parts: TextParts): TextLink {
  const { input, editor, look, backlog } = parts
  const agreement = createAgreement(node, editor)
  const listening = new AbortController()
  const options = { signal: listening.signal }
  let dropText: (() => void) | undefined
  let styledFor: unknown
  let styledSize: number | undefined
  let lastValue = ''
  let composingFrom = 0

  function report({ timeStamp }: Event, { typed, composing }: { typed?: string | null; composing?: Span } = {}) {
    const [before, text, reading] = [lastValue, oneLine(field.value), read(field)]
    lastValue = text
    backlog.add(timeStamp, () => {
      editor.follow()
      agreement.reach(reading)
      editor.edit(node, (editing) =>
        // A callback has changed the text earlier in this frame, which the field could not know.
        typed && editing.text !== before ? insert(editing, typed) : { ...editing, ...reading, text, composing },
      )
    })
  }

  function onInput(event: Event) {
    const { isComposing, inputType, data } = event as InputEvent
    if (isComposing) report(event, { composing: locate(data ?? '', composingFrom, field) })
    else report(event, { typed: inputType === 'insertText' ? data : undefined })
  }

  /** At once, so that the input hears the very first key. */
  function grabText() {
    dropText?.()
    dropText = input.grabText(field)
  }

  field.addEventListener('focus', grabText, options)
  field.addEventListener('blur', () => dropText?.(), options)
  field.addEventListener('input', onInput, options)
  field.addEventListener('compositionstart', () => (composingFrom = field.selectionStart ?? 0), options)
  field.addEventListener('compositionend', report, options)
  field.addEventListener('wheel', (event) => passOn(field, event), { ...options, passive: false })

  function restyle() {
    styledFor = look.theme
    styledSize = node.props.fontSize
    field.style.font = cssOf(fontOf(look.theme, node.props))
    field.style.padding = `0 ${fieldMarginOf(look.theme)}px`
  }

  return {
    pull() {
      if (hasFocus(field) && field.value === node.state.editing?.text) agreement.offer(read(field))
    },

    // Each write is made only if it must be, because it can end a composition or empty the undo history.
    push() {
      if (styledFor !== look.theme || styledSize !== node.props.fontSize) restyle()
      const { editing } = node.state
      lastValue = editing?.text ?? shownTextOf(node)
      if (field.value !== lastValue) field.value = lastValue
      if (!editing) return agreement.reach(undefined)
      const { start, end } = spanOf(editing)
      if (!sameSelection(read(field), editing))
        field.setSelectionRange(start, end, editing.caret < editing.anchor ? 'backward' : 'forward')
      if (Math.abs(field.scrollLeft - editing.scroll) >= 1) field.scrollLeft = editing.scroll
      agreement.reach(read(field))
    },

    dispose() {
      listening.abort()
      dropText?.()
    },
  }
}
