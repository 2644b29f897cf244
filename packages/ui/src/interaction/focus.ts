import { isSelectable } from '../text/editing'
import type { Node } from '../widgets/node'
import type { Tree } from '../widgets/tree'

export type Focus = ReturnType<typeof createFocus>

/** Knows which widget has the keyboard. One that is hidden, disabled or removed loses it. */
export function createFocus(tree: Tree, onGiven: (node: Node) => void) {
  let focused: Node | undefined
  /** The top window, which has the focus whenever none of its widgets does. */
  let trap: Node | undefined
  const remembered = new WeakMap<Node, { readonly node: Node; readonly visible: boolean }>()

  const canTake = (node: Node) =>
    Boolean(node.kind.focusable || node.kind.isStop?.(node) || isSelectable(node)) && tree.isUsable(node)

  function clear() {
    tree.setState(focused, 'focusVisible', false)
    tree.setState(focused, 'menu', undefined)
    focused = undefined
    tree.touch()
  }

  function current() {
    if (focused && !canTake(focused)) clear()
    return focused ?? trap
  }

  /** `visible` is false for the pointer, which shows no ring and leaves Enter and Space to the game. */
  function give(node: Node, visible: boolean) {
    if (node === trap) clear()
    if (!canTake(node)) return
    if (node !== focused) clear()
    focused = node
    tree.setState(node, 'focusVisible', visible)
    onGiven(node)
  }

  return {
    current,
    give,
    clear: () => current() && clear(),
    /** The focused widget, if the keyboard is what is driving it. */
    visible: () => (current()?.state.focusVisible ? focused : undefined),
    isTrapped: () => trap !== undefined,
    trapIn(window: Node | undefined) {
      trap = window
      clear()
    },
    /** Notes where the focus is in a layer that is about to be covered. */
    remember(layer: Node) {
      const node = current()
      if (node) remembered.set(layer, { node, visible: node.state.focusVisible })
    },
    restore(layer: Node) {
      const last = remembered.get(layer)
      remembered.delete(layer)
      if (last) give(last.node, last.visible)
    },
    /** Goes to the next or the previous stop. Past the last one, a window starts again and the screen lets go. */
    move(by: 1 | -1) {
      const stops = tree.shown().filter(canTake)
      if (by === -1) stops.reverse()
      const from = current()
      const next = stops.at(from ? stops.indexOf(from) + 1 : 0) ?? (trap && stops.at(0))
      if (next) give(next, true)
      else clear()
      return next !== undefined
    },
  }
}
