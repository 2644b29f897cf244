import type { Size } from '../types'

/** `laidOut` is rounded, so only a difference of a pixel or more shows a transform. */
const scaleOf = (shown: number, laidOut: number) => (shown > 0 && Math.abs(shown - laidOut) >= 1 ? shown / laidOut : 1)

/** Where the inside of the target's border starts in the window, and how large one of its units is shown. */
export function frameOf(target: HTMLElement, size?: Size) {
  const { left, top, width, height } = target.getBoundingClientRect()
  const scaleX = scaleOf(width, target.offsetWidth)
  const scaleY = scaleOf(height, target.offsetHeight)
  const borderX = target.clientLeft * scaleX
  const borderY = target.clientTop * scaleY
  return {
    left: left + borderX,
    top: top + borderY,
    unitX: size ? (width - 2 * borderX) / size.width || 1 : scaleX,
    unitY: size ? (height - 2 * borderY) / size.height || 1 : scaleY,
  }
}

/** In the target's own pixels, or in whole game pixels if it has a size. */
export function locate({ clientX, clientY }: MouseEvent, target: HTMLElement, size?: Size) {
  const { left, top, unitX, unitY } = frameOf(target, size)
  // The nudge keeps a position on a pixel's very edge from rounding into the pixel before.
  const round = (value: number) => (size ? Math.floor(value + 1e-9) : value)
  return { x: round((clientX - left) / unitX), y: round((clientY - top) / unitY) }
}
