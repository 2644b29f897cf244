import { BORDER, CELL } from '../../kernel/shared/limits'

const SMALLEST_SIDE = 16
const LARGEST_SIDE = 4096

/** The size of the field, in pixels and in cells. */
export interface Shape {
  readonly width: number
  readonly height: number
  readonly columns: number
  readonly rows: number
}

export function createShape(width: number, height: number): Shape {
  for (const [name, side] of Object.entries({ width, height }))
    if (!(Number.isInteger(side) && side >= SMALLEST_SIDE && side <= LARGEST_SIDE))
      throw new RangeError(`${name} must be a whole number from ${SMALLEST_SIDE} to ${LARGEST_SIDE}, not ${side}.`)
  return { width, height, columns: Math.ceil(width / CELL), rows: Math.ceil(height / CELL) }
}

/** The pixel that a coordinate lies in. */
export const pixelOf = (coordinate: number) => (coordinate + 0.5) | 0

export const cellOf = (columns: number, x: number, y: number) => (y >> 2) * columns + (x >> 2)

export const isOnField = ({ width, height }: Shape, x: number, y: number) => x >= 0 && y >= 0 && x < width && y < height

/** The place in a layer of the pixel that a point rounds to, or -1 off the field. It is quickest for whole numbers. */
export function placeNear(width: number, height: number, x: number, y: number) {
  const pixelX = Math.round(x)
  const pixelY = Math.round(y)
  return pixelX >= 0 && pixelY >= 0 && pixelX < width && pixelY < height
    ? ((pixelY | 0) * width + (pixelX | 0)) | 0
    : -1
}

/** Whether a pixel is inside the border. */
export const isLive = ({ width, height }: Shape, x: number, y: number) =>
  x >= BORDER && y >= BORDER && x < width - BORDER && y < height - BORDER
