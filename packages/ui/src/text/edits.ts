import type { RawEvents } from '@siltkit/input'
import { stepCharacter, stepWord } from './boundaries'
import { caretAt, type Editing, oneLine, type Span, spanOf } from './editing'

type Key = Pick<RawEvents['keypress'], 'code' | 'key' | 'shift' | 'ctrl' | 'alt' | 'meta'>

const DIRECTIONS: Readonly<Record<string, 1 | -1 | undefined>> = {
  ArrowLeft: -1,
  ArrowRight: 1,
  Home: -1,
  End: 1,
  Backspace: -1,
  Delete: 1,
}

/** Ctrl or Meta with a letter. A layout with no Latin letters goes by the key's place. */
export const isCommand = ({ code, key, ctrl, meta }: Omit<Key, 'shift' | 'alt'>, letter: string) =>
  (ctrl || meta) && (/^[a-z]$/i.test(key) ? key.toLowerCase() === letter : code === `Key${letter.toUpperCase()}`)

export const extendsSelection = ({ code, shift }: Pick<Key, 'code' | 'shift'>) =>
  shift && /^(Arrow(Left|Right)|Home|End)$/.test(code)

function replace(editing: Editing, { start, end }: Span, inserted: string): Editing {
  const text = editing.text.slice(0, start) + inserted + editing.text.slice(end)
  return { ...editing, ...caretAt(start + inserted.length), text, composing: undefined }
}

/** Takes back the unfinished text, and selects again what it stood in for. */
function withoutComposition(editing: Editing): Editing {
  const { composing, committed, text } = editing
  if (!composing) return editing
  const caret = committed.length - (text.length - composing.end)
  return { ...editing, text: oneLine(committed), anchor: composing.start, caret, composing: undefined }
}

export function insert(editing: Editing, typed: string) {
  const settled = withoutComposition(editing)
  return typed ? replace(settled, spanOf(settled), oneLine(typed.replaceAll('\r\n', '\n'))) : settled
}

export function compose(editing: Editing, unfinished: string): Editing {
  const { start } = editing.composing ?? spanOf(editing)
  const next = insert(editing, unfinished)
  return unfinished ? { ...next, composing: { start, end: next.caret } } : next
}

/** What a key does where there is no browser to do it. */
export function applyKey(editing: Editing, key: Key): Editing {
  const { text, anchor, caret } = editing
  if (isCommand(key, 'a')) return { ...editing, anchor: 0, caret: text.length }
  const by = DIRECTIONS[key.code]
  if (!by) return editing

  const selected = spanOf(editing)
  const step = key.ctrl || key.alt ? stepWord : stepCharacter
  const toEdge = key.code === 'Home' || key.code === 'End' || key.meta
  const reach = toEdge ? (by === 1 ? text.length : 0) : step(text, caret, by)
  if (key.code === 'Backspace' || key.code === 'Delete')
    return replace(editing, anchor === caret ? spanOf({ anchor, caret: reach }) : selected, '')
  if (key.shift) return { ...editing, caret: reach }
  return { ...editing, ...caretAt(anchor === caret || toEdge ? reach : selected[by === 1 ? 'end' : 'start']) }
}
