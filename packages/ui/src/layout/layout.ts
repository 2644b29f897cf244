import { clamp, type Point, type Rect, type Size, sameRect } from '../geometry'
import type { Look, Ruler } from '../widgets/kind'
import type { Node } from '../widgets/node'
import type { Tree } from '../widgets/tree'
import { placeAbsolute } from './placement'
import type { ScrollProps } from './scroll'

function createRuler(look: Look) {
  const ruler: Ruler = {
    look,
    widthsOf(node) {
      if (node.widths) return node.widths
      const { width, minWidth, maxWidth } = node.props
      const content = node.kind.widths(node, ruler)
      node.widths = {
        least: clamp(width ?? minWidth ?? content.least, minWidth, maxWidth),
        natural: clamp(width ?? content.natural, minWidth, maxWidth),
      }
      return node.widths
    },
    heightOf(node, atWidth) {
      const { height, minHeight, maxHeight } = node.props
      const known = node.height?.find((each) => each.atWidth === atWidth)
      if (known) return known.value
      const value = clamp(height ?? node.kind.height(node, atWidth, ruler), minHeight, maxHeight)
      node.height = [...(node.height?.slice(-1) ?? []), { atWidth, value }]
      return value
    },
  }
  return ruler
}

/** Rounding the edges, and not the sizes, keeps neighbours from overlapping or parting. */
function onWholePixels({ x, y, width, height }: Rect, origin: Point): Rect {
  const left = Math.round(x)
  const top = Math.round(y)
  return Object.freeze({
    x: origin.x + left,
    y: origin.y + top,
    width: Math.round(x + width) - left,
    height: Math.round(y + height) - top,
  })
}

/** Works out the bounds of the shown widgets. It visits only the branches that changed or moved. */
export function createLayout(tree: Tree, look: Look) {
  const ruler = createRuler(look)

  /** Where on the screen its children are laid out. For a list, that is all of the content, seen or not. */
  function contentOf(node: Node, bounds: Rect): Rect {
    const size = node.kind.content?.(node, bounds, ruler)
    if (!size) return bounds
    const props = node.props as ScrollProps
    const range = size.height - bounds.height
    tree.setState(node, 'scrollRange', range)
    props.scrollTop = clamp(Math.round(props.scrollTop), 0, range)
    return { ...size, x: bounds.x, y: bounds.y - props.scrollTop }
  }

  function arrange(node: Node, bounds: Rect) {
    if (node.arranged && sameRect(node.bounds, bounds)) return
    tree.place(node, bounds)
    const content = contentOf(node, bounds)
    const flow = node.kind.arrange?.(node, content, ruler)
    for (const child of node.children)
      if (child.props.visible)
        arrange(child, onWholePixels(flow?.get(child) ?? placeAbsolute(child, content, ruler), content))
    node.arranged = true
  }

  return {
    ruler,
    run(screen: Size) {
      for (const layer of tree.layers)
        if (!layer.arranged)
          arrange(layer, onWholePixels((layer.kind.placeOn ?? placeAbsolute)(layer, screen, ruler), { x: 0, y: 0 }))
    },
  }
}
