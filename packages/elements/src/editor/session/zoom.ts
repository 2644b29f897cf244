import { aBoolean, anObject, aWholeNumberIn, expectKeys, expectValue, optional } from '../../checks'
import type { Vector } from '../../field/vector'
import { clamp } from '../../limits'
import { pixelAt } from '../brush/create-brush'
import type { Size } from '../brush/figures'

/** All of it is in pixels of the field. */
export interface ZoomSettings {
  readonly enabled: boolean
  /** The square that is magnified. */
  readonly scope: { readonly x: number; readonly y: number; readonly size: number }
  /** Where that is shown over the field, and how many times larger. */
  readonly window: { readonly x: number; readonly y: number; readonly factor: number }
}

/** A magnified view that can be drawn in. The application shows it. */
export interface Zoom extends ZoomSettings {
  /** Makes all the changes, or none if one of them is refused. */
  set(changes: Partial<ZoomSettings>): void
  /** Opens it on a point, with the window in the top corner that is further away. `size` is held to 5 to 64. */
  aim(at: Vector, size?: number): void
  /** Whether a point, held to the field, is in the open window. */
  covers(point: Vector): boolean
  /** The pixel that is shown at a point, which is first held to the field. */
  pixelAt(point: Vector): Vector
}

const [SMALLEST, LARGEST] = [5, 64]
const WINDOW_SIDE = 256
const SETTINGS = { enabled: optional(aBoolean), scope: optional(anObject), window: optional(anObject) }

export function createZoom({ width, height }: Size, onChange: () => void): Zoom {
  const shortSide = Math.min(width, height)
  let current: ZoomSettings = {
    enabled: false,
    scope: { x: 0, y: 0, size: Math.min(32, shortSide) },
    window: { x: 0, y: 0, factor: 8 },
  }

  function set(changes: Partial<ZoomSettings>) {
    expectValue("The zoom's settings", changes, anObject)
    expectKeys("The zoom's ", changes, SETTINGS)
    const { enabled = current.enabled, scope = current.scope, window = current.window } = changes
    const within = (side: number) => ({ x: aWholeNumberIn(0, width - side), y: aWholeNumberIn(0, height - side) })
    const aSide = aWholeNumberIn(1, Math.max(shortSide, 8))
    const next = {
      enabled,
      scope: { size: scope.size, x: scope.x, y: scope.y },
      window: { factor: window.factor, x: window.x, y: window.y },
    }
    expectKeys("The zoom's scope.", next.scope, { size: aSide, ...within(scope.size) })
    expectKeys("The zoom's window.", next.window, { factor: aSide, ...within(1) })
    const isSame = JSON.stringify(next) === JSON.stringify(current)
    current = next
    if (!isSame) onChange()
  }

  function aim(at: Vector, wanted = current.scope.size) {
    const { x, y } = pixelAt(at)
    const size = clamp(Math.round(wanted), SMALLEST, Math.min(LARGEST, shortSide))
    const factor = Math.max(Math.trunc(Math.min(WINDOW_SIDE, width / 2, height) / size), 1)
    set({
      enabled: true,
      scope: { x: clamp(x - (size >> 1), 0, width - size), y: clamp(y - (size >> 1), 0, height - size), size },
      window: { x: x < width / 2 ? width - size * factor : 0, y: 0, factor },
    })
  }

  function held(point: Vector) {
    const { x, y } = pixelAt(point)
    return { x: clamp(x, 0, width - 1), y: clamp(y, 0, height - 1) }
  }

  function covers(point: Vector) {
    const { enabled, scope, window } = current
    const { x, y } = held(point)
    return enabled && [x - window.x, y - window.y].every((offset) => offset >= 0 && offset < scope.size * window.factor)
  }

  return {
    get enabled() {
      return current.enabled
    },
    get scope() {
      return current.scope
    },
    get window() {
      return current.window
    },
    set,
    aim,
    covers,
    pixelAt(point) {
      const { scope, window } = current
      const pixel = held(point)
      const magnified = (axis: 'x' | 'y') => scope[axis] + Math.trunc((pixel[axis] - window[axis]) / window.factor)
      return covers(point) ? { x: magnified('x'), y: magnified('y') } : pixel
    },
  }
}
