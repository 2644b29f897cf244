/** Red, green, blue and alpha bytes, row by row from the top, as in `ImageData`. */
export interface Bitmap {
  readonly width: number
  readonly height: number
  readonly data: Uint8ClampedArray
}

/** A rectangle of pixels, from its top left. */
export interface Rect {
  readonly x: number
  readonly y: number
  readonly width: number
  readonly height: number
}

/**
 * A bitmap to draw on, with premultiplied alpha. Colours are 0xRRGGBB, and alpha runs from 0 to 255, the default.
 * Coordinates are rounded. A shape touches each pixel once, and costs only as much as can be seen of it.
 */
export interface Canvas extends Bitmap {
  /** Nothing is drawn outside this. It is the whole canvas at first. */
  clip: Rect
  pixel(x: number, y: number, color: number, alpha?: number): void
  /** Adds light to a pixel, which hides nothing. */
  lighten(x: number, y: number, color: number, alpha?: number): void
  /** Both ends are included. */
  line(fromX: number, fromY: number, toX: number, toY: number, color: number, alpha?: number): void
  rect(x: number, y: number, width: number, height: number, color: number, alpha?: number): void
  fillRect(x: number, y: number, width: number, height: number, color: number, alpha?: number): void
  /** Around its centre. */
  ellipse(x: number, y: number, radiusX: number, radiusY: number, color: number, alpha?: number): void
  fillEllipse(x: number, y: number, radiusX: number, radiusY: number, color: number, alpha?: number): void
}
