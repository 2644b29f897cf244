import { clamp, type Rect, type Size } from '../geometry'
import type { Ruler } from '../widgets/kind'
import type { Node } from '../widgets/node'
import type { Alignment } from '../widgets/props'

export const isAbsolute = ({ props }: Node) => (props.x ?? props.y ?? props.right ?? props.bottom) !== undefined

export const flowOf = (node: Node) => node.children.filter((child) => child.props.visible && !isAbsolute(child))

/** How far in something starts, when this much room is spare. */
export const offsetFor = (align: Alignment, spare: number) =>
  align === 'end' ? spare : align === 'center' ? spare / 2 : 0

/** A widget's width in this much room. */
export function widthIn(node: Node, room: number, align: Alignment, ruler: Ruler) {
  const { width, minWidth, maxWidth } = node.props
  const wanted = align === 'stretch' ? room : Math.min(room, ruler.widthsOf(node).natural)
  return clamp(width ?? wanted, minWidth, maxWidth)
}

/** A widget's height in this much room, once its width is known. */
export function heightIn(node: Node, width: number, room: number, align: Alignment, ruler: Ruler) {
  const { height, minHeight, maxHeight } = node.props
  return align === 'stretch' ? clamp(height ?? room, minHeight, maxHeight) : ruler.heightOf(node, width)
}

function spanBetween(start: number | 'center' | undefined, end: number | undefined, extent: number) {
  const from = typeof start === 'number' ? start : undefined
  const alignedTo = end === undefined ? 'start' : from === undefined ? 'end' : 'stretch'
  const align: Alignment = start === 'center' ? start : alignedTo
  return { from: from ?? 0, room: extent - (from ?? 0) - (end ?? 0), align }
}

/** Places a widget that is out of the flow, from the edges of a parent of this size. */
export function placeAbsolute(node: Node, parent: Size, ruler: Ruler): Rect {
  const across = spanBetween(node.props.x, node.props.right, parent.width)
  const down = spanBetween(node.props.y, node.props.bottom, parent.height)
  const room = across.align === 'stretch' ? across.room : Math.max(across.room, ruler.widthsOf(node).least)
  const width = widthIn(node, room, across.align, ruler)
  const height = heightIn(node, width, down.room, down.align, ruler)
  return {
    x: across.from + offsetFor(across.align, across.room - width),
    y: down.from + offsetFor(down.align, down.room - height),
    width,
    height,
  }
}
