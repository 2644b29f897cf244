import { contains, type Point } from '../geometry'
import { isSelectable } from '../text/editing'
import { type Node, viewportOf } from '../widgets/node'

export const takesPointer = (node: Node) => !node.props.passThrough || Boolean(node.props.tooltip) || isSelectable(node)

/** The frontmost widget that takes the pointer at this point. Children may stick out of a parent that does not clip. */
export function hitTest(nodes: readonly Node[], point: Point): Node | undefined {
  for (let at = nodes.length - 1; at >= 0; at--) {
    const node = nodes[at]
    if (!node.props.visible) continue
    const viewport = viewportOf(node)
    const child = (!viewport || contains(viewport, point)) && hitTest(node.children, point)
    if (child) return child
    if (takesPointer(node) && contains(node.bounds, point)) return node
  }
  return undefined
}
