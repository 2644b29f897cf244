/** The pixels that may be drawn on, edges included. */
export interface Bounds {
  left: number
  top: number
  right: number
  bottom: number
}

/** Draws a row of pixels, both ends included. It may be empty, or reach out of bounds. */
export type Span = (left: number, right: number, y: number) => void

/** Breaks a figure into spans. The meaning of the four whole numbers is the figure's own. */
export type Figure = (bounds: Bounds, span: Span, a: number, b: number, c: number, d: number) => void

export const line: Figure = (bounds, span, fromX, fromY, toX, toY) => {
  const isTall = Math.abs(toY - fromY) > Math.abs(toX - fromX)
  if (isTall ? fromY > toY : fromX > toX) return line(bounds, span, toX, toY, fromX, fromY)
  const [start, end, side, drift] = isTall ? [fromY, toY, fromX, toX - fromX] : [fromX, toX, fromY, toY - fromY]
  const last = Math.min(end, isTall ? bounds.bottom : bounds.right)
  for (let along = Math.max(start, isTall ? bounds.top : bounds.left); along <= last; along++) {
    const across = side + Math.sign(drift) * Math.round(((along - start) * Math.abs(drift)) / (end - start || 1))
    if (isTall) span(across, across, along)
    else span(along, along, across)
  }
}

export const filledRect: Figure = ({ top, bottom }, span, x, y, width, height) => {
  for (let row = Math.max(y, top); row <= Math.min(y + height - 1, bottom); row++) span(x, x + width - 1, row)
}

export const rect: Figure = ({ top, bottom }, span, x, y, width, height) => {
  const right = x + width - 1
  for (let row = Math.max(y, top); row <= Math.min(y + height - 1, bottom); row++) {
    if (row === y || row === y + height - 1 || width <= 2) span(x, right, row)
    else {
      span(x, x, row)
      span(right, right, row)
    }
  }
}

/** How far an ellipse reaches to each side at this many rows from its centre, or -1 beyond its ends. */
function reachOf(radiusX: number, radiusY: number, rows: number) {
  if (rows > radiusY) return -1
  if (rows === 0) return radiusX
  return Math.floor((radiusX * Math.sqrt((radiusY - rows) * (radiusY + rows))) / radiusY)
}

const ellipseOf =
  (isFilled: boolean): Figure =>
  ({ top, bottom }, span, x, y, signedX, signedY) => {
    const radiusX = Math.abs(signedX)
    const radiusY = Math.abs(signedY)
    for (let row = Math.max(y - radiusY, top); row <= Math.min(y + radiusY, bottom); row++) {
      const reach = reachOf(radiusX, radiusY, Math.abs(row - y))
      // The outline runs inward to where the next row out begins.
      const gap = isFilled ? 0 : Math.min(reach, reachOf(radiusX, radiusY, Math.abs(row - y) + 1) + 1)
      span(x - reach, x - gap, row)
      span(x + Math.max(gap, 1), x + reach, row)
    }
  }

export const ellipse = ellipseOf(false)
export const filledEllipse = ellipseOf(true)
