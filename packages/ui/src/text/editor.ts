import type { Input, RawEvents } from '@siltkit/input'
import type { EffectsOf } from '../interaction/effects'
import type { Focus } from '../interaction/focus'
import type { Effects, Look } from '../widgets/kind'
import type { Tree } from '../widgets/tree'
import { caretAt, type Editing, isField, isSelectable, sameSelection, shownTextOf, type TextNode } from './editing'
import { applyKey, compose, extendsSelection, insert, isCommand } from './edits'

interface Parts {
  readonly tree: Tree
  readonly focus: Focus
  readonly look: Look
  readonly effectsOf: EffectsOf
  /** Whether each field has a twin, which does the editing. */
  readonly hasTwins: boolean
}

export type Editor = ReturnType<typeof createEditor>

const isEnter = ({ code }: RawEvents['keypress']) => code === 'Enter' || code === 'NumpadEnter'

const sameEditing = (a: Editing, b: Editing) =>
  sameSelection(a, b) && (['committed', 'text', 'composing', 'scroll'] as const).every((name) => a[name] === b[name])

/** Keeps the caret and the selection of the widget that has the focus, and edits it where no browser does. */
export function createEditor(input: Pick<Input, 'grabText' | 'placeText'>, parts: Parts) {
  const { tree, focus, look, hasTwins } = parts
  const effectsOf = (node: TextNode) => parts.effectsOf(node) as Effects<TextNode['props']>
  let active: TextNode | undefined
  let dropText: (() => void) | undefined
  let revision = -1

  /** A field's text is all selected when it gets the focus, and its caret goes to the end when code sets it. */
  function editingOf(node: TextNode): Editing {
    const { editing } = node.state
    if (editing?.committed === node.props.text) return editing
    const text = shownTextOf(node)
    const caret = isField(node) ? text.length : 0
    return { committed: node.props.text, text, anchor: editing ? caret : 0, caret, scroll: 0 }
  }

  function show(node: TextNode, wanted: Editing) {
    if (node !== active) return
    const editing = { ...wanted, scroll: node.kind.text?.scrollFor?.(node, wanted, look) ?? 0 }
    if (!node.state.editing || !sameEditing(node.state.editing, editing)) tree.setState(node, 'editing', editing)
  }

  /** Does what the user did. A changed text becomes the widget's once no part of it is unfinished. */
  function edit(node: TextNode, change: (editing: Editing) => Editing) {
    const next = change(editingOf(node))
    if (next.text === shownTextOf(node)) return show(node, next)
    if (node.props.readOnly || !tree.isUsable(node)) return
    if (next.composing) return show(node, next)
    effectsOf(node).set({ text: next.text })
    show(node, { ...next, committed: next.text })
    effectsOf(node).notify('change')
  }

  function activate(node: TextNode | undefined) {
    tree.setState(active, 'editing', undefined)
    active = node
    dropText?.()
    dropText = isField(node) && !hasTwins ? input.grabText() : undefined
  }

  /** Follows the focus, and what code has done to the focused text. */
  function follow() {
    const focused = focus.current()
    const node = isSelectable(focused) ? focused : undefined
    if (node !== active) activate(node)
    if (node && (revision !== tree.revision || !node.state.editing)) show(node, editingOf(node))
    if (node && dropText) input.placeText(node.bounds)
    revision = tree.revision
    return node
  }

  const typeWith = (apply: typeof insert) => (text: string) => {
    const node = follow()
    if (!isField(node)) return false
    if (!hasTwins) edit(node, (editing) => apply(editing, text))
    return true
  }

  return {
    follow,
    edit,
    insert: typeWith(insert),
    compose: typeWith(compose),
    isComposing: () => follow()?.state.editing?.composing !== undefined,

    /** Returns whether the key is the text's alone. A field takes all but those that leave it or submit it. */
    key(event: RawEvents['keypress']) {
      const node = follow()
      if (!node) return false
      if (node.state.editing?.composing) return true
      if (!isField(node)) {
        const selects = isCommand(event, 'a') || extendsSelection(event)
        if (selects) edit(node, (editing) => applyKey(editing, event))
        return selects || isCommand(event, 'c')
      }
      if (isEnter(event) && !event.repeat) effectsOf(node).notify('submit')
      if (isEnter(event) || event.code === 'Escape' || event.code === 'Tab') return false
      if (!hasTwins) edit(node, (editing) => applyKey(editing, event))
      return true
    },

    /** For the Enter or Escape that no window wants. Neither goes from a field to the scene, and Escape leaves one that is in no window. */
    spareKey(event: RawEvents['keypress']) {
      if (!isField(follow())) return false
      if (event.code === 'Escape' && !focus.isTrapped()) focus.clear()
      return true
    },

    /** Selects by a press that the focused widget holds. */
    point({ x, y }: RawEvents['mousedown' | 'mousemove'], extend: boolean) {
      const node = follow()
      if (!node?.state.pressed || node.state.editing?.composing) return
      const caret = node.kind.text?.indexAt(node, { x: x - node.bounds.x, y: y - node.bounds.y }, look) ?? 0
      edit(node, (editing) => ({ ...editing, ...(extend ? { caret } : caretAt(caret)) }))
    },

    dispose: () => activate(undefined),
  }
}
