import { isEnabled, type Node } from '../widgets/node'

export const DISABLED_ALPHA = 0.4

/** How far a control's colours move under the pointer, from 0 to 1. */
export const glowOf = (node: Node) => (!isEnabled(node) ? 0 : node.state.pressed ? 0.18 : node.state.hovered ? 0.08 : 0)
