import { inset, isEmpty, type Rect, within } from '../geometry'
import type { Look } from '../widgets/kind'
import { type Node, viewportOf } from '../widgets/node'
import type { Tree } from '../widgets/tree'
import { box, type Drawing } from './shapes'

const RING_GAP = 1
const RING_WIDTH = 2

/** Returns the function that lists what to draw, back to front. It paints only the widgets that changed and are in view. */
export function createPicture(tree: Tree, look: Look) {
  const ringKey = {}
  let drawings: readonly Drawing[] = []
  let revision = -1

  function drawingOf(node: Node, clip: Rect | undefined): Drawing {
    node.shapes ??= node.kind.paint(node, look)
    return { key: node, bounds: node.bounds, shapes: node.shapes, clip }
  }

  function ringRound({ bounds }: Node, clip: Rect | undefined): Drawing {
    const reach = RING_GAP + RING_WIDTH
    const { radius, colors } = look.theme
    const ring = box(inset(bounds, -reach), radius + reach, colors.focus, { outline: RING_WIDTH })
    return { key: ringKey, bounds, shapes: [ring], clip }
  }

  function drawLayer(layer: Node) {
    const widgets: Drawing[] = []
    const rings: Drawing[] = []

    function visit(node: Node, clip: Rect | undefined) {
      if (!node.props.visible) return
      if (!clip || !isEmpty(within(node.bounds, clip))) {
        widgets.push(drawingOf(node, clip))
        if (node.state.focusVisible) rings.push(ringRound(node, clip))
      }
      const viewport = viewportOf(node)
      const inner = viewport ? within(viewport, clip) : clip
      for (const child of node.children) visit(child, inner)
    }

    visit(layer, undefined)
    return [...widgets.filter(({ shapes }) => shapes.length > 0), ...rings]
  }

  return () => {
    if (revision !== tree.revision) drawings = tree.layers.flatMap(drawLayer)
    revision = tree.revision
    return drawings
  }
}
