export interface Point {
  readonly x: number
  readonly y: number
}

/** In CSS pixels. */
export interface Size {
  readonly width: number
  readonly height: number
}

/** A rectangle in CSS pixels. */
export interface Rect extends Point, Size {}

export const NOWHERE: Rect = Object.freeze({ x: 0, y: 0, width: 0, height: 0 })

/** The left and top edges are inside, and the other two are not. */
export const contains = (rect: Rect, { x, y }: Point) =>
  x >= rect.x && x < rect.x + rect.width && y >= rect.y && y < rect.y + rect.height

export const sameSize = (a: Size, b: Size) => a.width === b.width && a.height === b.height

export const sameRect = (a: Rect, b: Rect) => a.x === b.x && a.y === b.y && sameSize(a, b)

/** The rectangle of this size at the origin, with each edge moved inward. */
export const inset = ({ width, height }: Size, by = 0): Rect => ({
  x: by,
  y: by,
  width: width - 2 * by,
  height: height - 2 * by,
})

/** Where the limits cross, the lower one wins. */
export const clamp = (value: number, low = 0, high = Number.POSITIVE_INFINITY) => Math.max(low, Math.min(high, value))

export const moved = (rect: Rect, by: Point): Rect => ({ ...rect, x: rect.x + by.x, y: rect.y + by.y })

/** What lies in both, which may be nothing. With no limit, it is all of the rectangle. */
export function within(rect: Rect, limit: Rect | undefined): Rect {
  if (!limit) return rect
  const x = Math.max(rect.x, limit.x)
  const y = Math.max(rect.y, limit.y)
  return {
    x,
    y,
    width: clamp(Math.min(rect.x + rect.width, limit.x + limit.width) - x),
    height: clamp(Math.min(rect.y + rect.height, limit.y + limit.height) - y),
  }
}

export const isEmpty = ({ width, height }: Size) => width <= 0 || height <= 0
