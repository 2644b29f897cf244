import type { Rect } from '../geometry'
import { box } from '../picture/shapes'
import type { Theme } from '../theme/theme'
import type { Effects, Gesture } from '../widgets/kind'

/** Marks the widget as pressed for the whole of a drag, during which the editor selects. */
export const holdWhileDragged = (_node: unknown, { phase, primary }: Gesture, effects: Effects<object>) =>
  effects.setPressed(primary && (phase === 'down' || phase === 'move'))

/** Goes behind selected text, and is faint enough to leave any ink readable. */
export const highlight = (rect: Rect, { colors }: Theme) => box(rect, 2, colors.focus, { alpha: 0.32 })

/** From a textbox's sides to its text, which its twin must match. */
export const fieldMarginOf = ({ spacing }: Theme) => Math.round(1.5 * spacing)
