import { inset, isEmpty, moved, type Rect, within } from '../geometry'
import type { Look } from '../widgets/kind'
import { type Node, viewportOf } from '../widgets/node'
import type { Tree } from '../widgets/tree'
import { box, type Drawing } from './shapes'

const RING_GAP = 1
const RING_WIDTH = 2

/** Returns the function that lists what to draw, back to front. It paints only the widgets that changed and are in view. */
export function createPicture(tree: Tree, look: Look, now: () => number) {
  const ringKey = {}
  let drawings: readonly Drawing[] = []
  let revision = -1
  let time = 0
  const animated = new Set<object>()

  function drawingOf(node: Node, clip: Rect | undefined): Drawing {
    if (node.kind.isAnimated?.(node)) {
      animated.add(node)
      node.shapes = undefined
    }
    node.shapes ??= node.kind.paint(node, look, time)
    return { key: node, bounds: node.bounds, shapes: node.shapes, clip }
  }

  function ringRound({ bounds }: Node, clip: Rect | undefined): Drawing {
    const reach = RING_GAP + RING_WIDTH
    const { radius, colors } = look.theme
    const ring = box(inset(bounds, -reach), radius + reach, colors.focus, { outline: RING_WIDTH })
    // It may stick out of a list by its own width, so that a row at the edge keeps all of it.
    return { key: ringKey, bounds, shapes: [ring], clip: clip && moved(inset(clip, -reach), clip) }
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
    if (revision !== tree.revision) {
      time = now()
      animated.clear()
      drawings = tree.layers.flatMap(drawLayer)
    } else if (animated.size > 0 && time !== now()) {
      time = now()
      drawings = drawings.map((old) => (animated.has(old.key) ? drawingOf(old.key as Node, old.clip) : old))
    }
    revision = tree.revision
    return drawings
  }
}
