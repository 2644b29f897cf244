import { clamp, type Point, type Rect, type Size, sameRect } from '../geometry'
import type { Look, Ruler } from '../widgets/kind'
import type { Node } from '../widgets/node'
import type { Tree } from '../widgets/tree'
import { placeAbsolute } from './placement'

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
      if (node.height?.atWidth !== atWidth)
        node.height = { atWidth, value: clamp(height ?? node.kind.height(node, atWidth, ruler), minHeight, maxHeight) }
      return node.height.value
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

  function arrange(node: Node, bounds: Rect) {
    if (node.arranged && sameRect(node.bounds, bounds)) return
    tree.place(node, bounds)
    const flow = node.kind.arrange?.(node, bounds, ruler)
    for (const child of node.children)
      if (child.props.visible)
        arrange(child, onWholePixels(flow?.get(child) ?? placeAbsolute(child, bounds, ruler), bounds))
    node.arranged = true
  }

  return {
    ruler,
    run(screen: Size) {
      for (const layer of tree.layers)
        if (!layer.arranged) arrange(layer, onWholePixels(placeAbsolute(layer, screen, ruler), { x: 0, y: 0 }))
    },
  }
}
