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
