import { overflows, scrollTo } from '../layout/scroll'
import type { Node } from '../widgets/node'
import type { Tree } from '../widgets/tree'
import type { Twin } from './twin'

// The twin of a list really scrolls, so that a screen reader or a test can bring one of its widgets into view.

export const scrollTopOf = (node: Node) => (overflows(node) ? node.props.scrollTop : 0)

/** Call it once the twin's children are in place. */
export function pushScroll(twin: Twin, node: Node, hasMoved: boolean) {
  if (!overflows(node) && !twin.end) return
  const { element } = twin
  twin.end ??= element.appendChild(element.ownerDocument.createElement('div'))
  const top = `${node.bounds.height + (node.state.scrollRange ?? 0) - 1}px`
  if (!hasMoved && twin.end.style.top === top && twin.scrollTop === scrollTopOf(node)) return
  twin.end.style.cssText = `position: absolute; top: ${top}; width: 1px; height: 1px`
  element.scrollTop = twin.scrollTop = scrollTopOf(node)
}

/** For when the browser has scrolled the twin. */
export function pullScroll(tree: Tree, twin: Twin, node: Node) {
  const { scrollTop } = twin.element
  if (twin.end) twin.element.scrollLeft = 0
  if (overflows(node) && Math.abs(scrollTop - (twin.scrollTop ?? 0)) >= 1) scrollTo(tree, node, scrollTop)
}
