import { contains, type Point } from '../geometry'
import type { Node } from '../widgets/node'

export const takesPointer = ({ props }: Node) => !props.passThrough || Boolean(props.tooltip)

/** The frontmost widget that takes the pointer at this point. Children may stick out of their parents. */
export function hitTest(nodes: readonly Node[], point: Point): Node | undefined {
  for (let at = nodes.length - 1; at >= 0; at--) {
    const node = nodes[at]
    if (!node.props.visible) continue
    const child = hitTest(node.children, point)
    if (child) return child
    if (takesPointer(node) && contains(node.bounds, point)) return node
  }
  return undefined
}
