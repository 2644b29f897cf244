import { clamp, type Rect } from '../geometry'
import { isEnabled, lineageOf, type Node, viewportOf } from '../widgets/node'
import type { WidgetProps } from '../widgets/props'
import type { Tree } from '../widgets/tree'

/** What a kind with a `content` method has. */
export interface ScrollProps extends WidgetProps {
  /** How much of the content is above the top edge. It is kept between 0 and the end. */
  scrollTop: number
}

export const overflows = (node: Node): node is Node<ScrollProps> => (node.state.scrollRange ?? 0) > 0

/** The widgets that the user could scroll from this one, innermost first. */
export const scrollersOf = (node: Node) => lineageOf(node).filter(overflows).filter(isEnabled)

/** Returns whether it moved. */
export function scrollTo(tree: Tree, node: Node<ScrollProps>, top: number) {
  const before = node.props.scrollTop
  tree.set(node, { scrollTop: clamp(Math.round(top), 0, node.state.scrollRange) })
  return node.props.scrollTop !== before
}

/** The shortest scroll that shows all of the target, or as much of it as fits. */
function distanceTo(target: Rect, view: Rect) {
  const toTop = target.y - view.y
  const toBottom = toTop + target.height - view.height
  return clamp(0, Math.min(toTop, toBottom), Math.max(toTop, toBottom))
}

/** Scrolls each list around a widget until it shows. The layout must be up to date. */
export function scrollIntoView(tree: Tree, node: Node) {
  if (!node.parent || !tree.isShown(node)) return
  let target = node.bounds
  for (const scroller of lineageOf(node.parent).filter(overflows)) {
    const before = scroller.props.scrollTop
    scrollTo(tree, scroller, before + distanceTo(target, viewportOf(scroller) ?? scroller.bounds))
    target = { ...target, y: target.y + before - scroller.props.scrollTop }
  }
}
