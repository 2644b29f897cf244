import type { Rect } from '@siltkit/ui'

/** Where Powder Toy's screen lies among the input's and the ui's coordinates. The field is its top left 612 × 384. */
export interface Placement {
  /** Its top left corner. */
  readonly x: number
  readonly y: number
  /** The size of one of its pixels. */
  readonly scale: number
}

export type Point = [x: number, y: number]

export const SCREEN = { width: 629, height: 424 }
export const UNSCALED: Placement = { x: 0, y: 0, scale: 1 }

export const nearestOnScreen = ([x, y]: Point): Point => [
  Math.min(Math.max(x, 0), SCREEN.width - 1),
  Math.min(Math.max(y, 0), SCREEN.height - 1),
]

export const isOnScreen = ([x, y]: Point) => x >= 0 && y >= 0 && x < SCREEN.width && y < SCREEN.height

/** Each edge is rounded, so that lines stay sharp and widgets that touch still do. */
export function toPage({ x, y, width, height }: Rect, { x: left, y: top, scale }: Placement): Rect {
  const corner = { x: Math.round(left + x * scale), y: Math.round(top + y * scale) }
  return {
    ...corner,
    width: Math.max(0, Math.round(left + (x + width) * scale) - corner.x),
    height: Math.max(0, Math.round(top + (y + height) * scale) - corner.y),
  }
}
