/** Whether a brush with these radii covers an offset from its centre. It is asked only within the radii. */
export type BrushShape = (dx: number, dy: number, radiusX: number, radiusY: number) => boolean

/** The round brush. The half pixel keeps single pixels from sticking out at its four ends. */
export const ellipse: BrushShape = (dx, dy, radiusX, radiusY) =>
  dx === 0 || dy === 0 || (dx * (radiusY - 0.5)) ** 2 + (dy * (radiusX - 0.5)) ** 2 <= (radiusX * radiusY) ** 2

/** The exact ellipse, which looks pointed when it is small. */
export const plainEllipse: BrushShape = (dx, dy, radiusX, radiusY) =>
  (dx * radiusY) ** 2 + (dy * radiusX) ** 2 <= (radiusX * radiusY) ** 2

/** All that is within the radii. */
export const rectangle: BrushShape = () => true

/** It points up. */
export const triangle: BrushShape = (dx, dy, radiusX, radiusY) => 2 * radiusY * Math.abs(dx) <= radiusX * (dy + radiusY)
