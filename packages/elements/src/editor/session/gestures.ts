import type { Vector } from '../../field/vector'
import type { MenuTool, Slot } from '../toolbox/menu-tool'
import type { DrawingMode } from '../tools/tool'

/** The keys that are held. An event of `@siltkit/input` will do. */
export interface StrokeModifiers {
  readonly shift?: boolean
  readonly ctrl?: boolean
  readonly alt?: boolean
}

/** How a stroke starts. */
export interface Press extends StrokeModifiers {
  /** 1 is the left button and the default, 2 the middle one and 3 the right one. */
  readonly button?: number
}

const BUTTON_SLOTS: Readonly<Record<number, Slot | undefined>> = { 1: 'left', 2: 'middle', 3: 'right' }

/** Alt alone stands in for the middle button. With Shift or Ctrl it snaps. */
export const slotOf = ({ button = 1, shift, ctrl, alt }: Press) =>
  BUTTON_SLOTS[button] && alt && !shift && !ctrl ? 'middle' : BUTTON_SLOTS[button]

export function modeOf(tool: MenuTool, { shift, ctrl }: StrokeModifiers, usual: DrawingMode): DrawingMode {
  const wanted = shift && ctrl ? 'fill' : shift ? 'line' : ctrl ? 'box' : usual
  return tool.freehandOnly || (wanted === 'fill' && !tool.fill) ? 'freehand' : wanted
}

export const strengthOf = ({ shift, ctrl }: StrokeModifiers) => (shift ? 10 : ctrl ? 0.1 : 1)

/** The end of a line that is level, upright or diagonal, or the corner of a square. */
export function snapped(from: Vector, to: Vector, mode: DrawingMode): Vector {
  const [dx, dy] = [to.x - from.x, to.y - from.y]
  const half = (length: number) => Math.trunc(length / 2)
  if (mode === 'line' && Math.abs(half(dx)) > Math.abs(dy)) return { x: to.x, y: from.y }
  if (mode === 'line' && Math.abs(half(dy)) > Math.abs(dx)) return { x: from.x, y: to.y }
  const slope = dx * dy > 0 ? 1 : -1
  const length = half(dx + slope * dy)
  return { x: from.x + length, y: from.y + slope * length }
}
