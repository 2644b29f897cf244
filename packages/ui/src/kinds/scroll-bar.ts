import { clamp } from '../geometry'
import type { ScrollProps } from '../layout/scroll'
import { box, type Shape } from '../picture/shapes'
import type { Theme } from '../theme/theme'
import type { Effects, Gesture } from '../widgets/kind'
import { isEnabled, type Node } from '../widgets/node'

/** The strip at the right edge that the bar keeps for itself. */
export const BAR_WIDTH = 12
const THUMB_WIDTH = 6
const LEAST_THUMB_HEIGHT = 24
const MARGIN = 3

function thumbOf({ bounds, props, state: { scrollRange = 0 } }: Node<ScrollProps>) {
  const track = clamp(bounds.height - 2 * MARGIN)
  const inProportion = Math.round((track * bounds.height) / (bounds.height + scrollRange))
  const height = Math.max(inProportion, Math.min(LEAST_THUMB_HEIGHT, track / 2))
  const travel = track - height
  return { y: MARGIN + (travel * props.scrollTop) / scrollRange, height, travel }
}

export function paintBar(node: Node<ScrollProps>, { colors }: Theme): Shape[] {
  const { bounds, state } = node
  if (!state.scrollRange) return []
  const { y, height } = thumbOf(node)
  const across = { x: bounds.width - MARGIN - THUMB_WIDTH, width: THUMB_WIDTH }
  const alpha = !isEnabled(node) ? 0.25 : state.grip !== undefined ? 1 : state.hovered ? 0.85 : 0.7
  return [
    box({ ...across, y: MARGIN, height: bounds.height - 2 * MARGIN }, THUMB_WIDTH / 2, colors.muted, { alpha: 0.14 }),
    box({ ...across, y, height }, THUMB_WIDTH / 2, colors.muted, { alpha }),
  ]
}

/** The thumb follows the pointer from where it was gripped. A press beside it brings its middle there. */
export function dragBar(node: Node<ScrollProps>, { phase, primary, x, y }: Gesture, effects: Effects<ScrollProps>) {
  const { scrollRange } = node.state
  if (!scrollRange || phase === 'up' || phase === 'cancel') return effects.setGrip(undefined)
  const thumb = thumbOf(node)
  if (phase === 'down' && primary && x >= node.bounds.width - BAR_WIDTH)
    effects.setGrip(y >= thumb.y && y < thumb.y + thumb.height ? y - thumb.y : thumb.height / 2)
  const { grip } = node.state
  if (grip !== undefined && thumb.travel > 0)
    effects.set({ scrollTop: Math.round(scrollRange * clamp((y - grip - MARGIN) / thumb.travel, 0, 1)) })
}
