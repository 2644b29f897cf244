import type { Point, Rect, Size } from '../geometry'
import type { Font } from '../text/font'

/** A vector icon: SVG path data on a 24 × 24 grid, drawn with a round pen 2 units wide, as Lucide and Tabler are. */
export interface Icon {
  readonly path: string
  /** Fills the path too. */
  readonly filled?: boolean
}

interface Ink {
  readonly color: number
  /** 1 unless told. */
  readonly alpha?: number
  /** Only what lies in this is drawn. Like the shape, it is relative to the widget. */
  readonly clip?: Rect
}

export interface BoxShape extends Rect, Ink {
  readonly type: 'box'
  readonly radius: number
  /** Draws only a line this wide, inside the edge. */
  readonly outline?: number
}

/** One line of plain text. `x` is its left end and `y` its middle. */
export interface TextShape extends Point, Ink {
  readonly type: 'text'
  readonly text: string
  readonly font: Font
}

export interface IconShape extends Point, Ink {
  readonly type: 'icon'
  readonly icon: Icon
  readonly size: number
}

/** Pixels stretched over a rectangle, with hard edges. They are read once: to change them, make another `image`. */
export interface ImageShape extends Rect, Omit<Ink, 'color'> {
  readonly type: 'image'
  /** As an `ImageData` has them. */
  readonly image: Size & { readonly data: Uint8ClampedArray }
}

/** Every widget is drawn with these, so a renderer knows no kind of widget. */
export type Shape = BoxShape | TextShape | IconShape | ImageShape

/** One widget's look. Its shapes are relative to its bounds, and stay the same array until they change. */
export interface Drawing {
  /** The same object for the life of the widget. */
  readonly key: object
  readonly bounds: Rect
  readonly shapes: readonly Shape[]
  /** Only what lies in this part of the screen is drawn. */
  readonly clip?: Rect
}

export const box = (
  rect: Rect,
  radius: number,
  color: number,
  more?: Pick<BoxShape, 'outline' | 'alpha' | 'clip'>,
): Shape => ({
  type: 'box',
  ...rect,
  radius,
  color,
  ...more,
})
