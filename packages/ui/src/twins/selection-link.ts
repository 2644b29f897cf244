import { wordAt } from '../text/boundaries'
import { sameSelection, spanOf, type TextNode } from '../text/editing'
import { extendsSelection, isCommand } from '../text/edits'
import { cssOf, fontOf, lineHeightOf } from '../text/font'
import type { TextProps } from '../text/text-props'
import { createAgreement, hasFocus, type Reading, type TextLink, type TextParts } from './text-link'

/** In milliseconds: less than any browser's clock can tell. */
const JUST_AFTER = 0.001

/** Makes a label's selection the page's, so that the browser's own ways to copy and to read aloud find it. */
export function linkSelection(element: HTMLElement, node: TextNode, { editor, look, backlog }: TextParts): TextLink {
  const { ownerDocument: document, style } = element
  const content = element.firstChild as Text
  const agreement = createAgreement(node, editor)
  const listening = new AbortController()
  const options = { signal: listening.signal }
  let styledFor: unknown

  function read(): Reading | undefined {
    const selection = document.getSelection()
    if (selection?.anchorNode !== content || selection.focusNode !== content) return undefined
    return { anchor: selection.anchorOffset, caret: selection.focusOffset, scroll: 0 }
  }

  function onKey(event: KeyboardEvent) {
    const key = { code: event.code, key: event.key, ctrl: event.ctrlKey, meta: event.metaKey, shift: event.shiftKey }
    // A binding of the scene would keep the browser from copying.
    if (isCommand(key, 'c')) event.stopPropagation()
    if (isCommand(key, 'a') || extendsSelection(key)) event.preventDefault()
  }

  /** With nothing selected, all of the text is copied. */
  function copy(event: ClipboardEvent) {
    if (!hasFocus(element) || !node.state.editing) return
    const { start, end } = spanOf(node.state.editing)
    event.clipboardData?.setData('text/plain', node.props.text.slice(start, end) || node.props.text)
    event.preventDefault()
  }

  /** Two clicks select a word, and three all of the text. */
  function onClick({ detail: clicks, timeStamp }: MouseEvent) {
    if (clicks < 2) return
    // A quick click can have the very time of its press, and must still come after it.
    backlog.add(timeStamp + JUST_AFTER, () =>
      editor.edit(node, (editing) => {
        const { start, end } =
          clicks === 2 ? wordAt(editing.text, editing.anchor) : { start: 0, end: editing.text.length }
        return { ...editing, anchor: start, caret: end }
      }),
    )
  }

  element.addEventListener('click', onClick, options)
  element.addEventListener('keydown', onKey, options)
  element.addEventListener('contextmenu', (event) => event.stopPropagation(), options)
  document.addEventListener('copy', copy, options)

  /** Near enough to what is drawn for a context menu or a long touch to find the same words. */
  function restyle() {
    const props = node.props as Partial<TextProps & { wrap: boolean }>
    const font = fontOf(look.theme, props)
    styledFor = node.semantics
    style.font = cssOf(font)
    style.lineHeight = `${lineHeightOf(font)}px`
    style.textAlign = props.textAlign ?? ''
    style.whiteSpace = props.wrap ? 'pre-wrap' : 'pre'
    style.alignContent = 'center'
    style.userSelect = style.webkitUserSelect = 'text'
  }

  const deselect = () => read() && document.getSelection()?.removeAllRanges()

  return {
    pull() {
      const reading = hasFocus(element) && content.data === node.state.editing?.text && read()
      if (reading) agreement.offer(reading)
    },

    push() {
      if (styledFor !== node.semantics) restyle()
      const { editing } = node.state
      const reading = read()
      if (!editing) deselect()
      else if (hasFocus(element) && !(reading && sameSelection(reading, editing)))
        document.getSelection()?.setBaseAndExtent(content, editing.anchor, content, editing.caret)
      agreement.reach(editing)
    },

    dispose() {
      listening.abort()
      deselect()
      style.userSelect = style.webkitUserSelect = ''
    },
  }
}
