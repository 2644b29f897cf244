import { inset } from '../geometry'
import type { Look } from '../widgets/kind'
import { type Node, shownNodes } from '../widgets/node'
import type { Tree } from '../widgets/tree'
import { box, type Drawing } from './shapes'

const RING_GAP = 1
const RING_WIDTH = 2

/** Returns the function that lists what to draw, back to front. It paints only the widgets that changed. */
export function createPicture(tree: Tree, look: Look) {
  const ringKey = {}
  let drawings: readonly Drawing[] = []
  let revision = -1

  function drawingOf(node: Node): Drawing {
    node.shapes ??= node.kind.paint(node, look)
    return { key: node, bounds: node.bounds, shapes: node.shapes }
  }

  function ringRound({ bounds }: Node): Drawing {
    const reach = RING_GAP + RING_WIDTH
    const { radius, colors } = look.theme
    const ring = box(inset(bounds, -reach), radius + reach, colors.focus, { outline: RING_WIDTH })
    return { key: ringKey, bounds, shapes: [ring] }
  }

  function drawLayer(layer: Node) {
    const nodes = shownNodes(layer)
    const rings = nodes.filter((node) => node.state.focusVisible).map(ringRound)
    return [...nodes.map(drawingOf).filter(({ shapes }) => shapes.length > 0), ...rings]
  }

  return () => {
    if (revision !== tree.revision) drawings = tree.layers.flatMap(drawLayer)
    revision = tree.revision
    return drawings
  }
}
