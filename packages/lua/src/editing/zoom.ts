import type { ZoomSettings } from '@siltkit/elements/editor'
import type { Host } from '../host/host'
import { accessor } from '../host/natives'
import type { Args } from '../vm/args'
import { pointAt } from './arguments'

/** The zoom window, and the pixel that a point of the screen shows. */
export function installZoom({ sim, editor: { zoom }, define, override }: Host) {
  function set<Key extends keyof ZoomSettings>(key: Key, value: ZoomSettings[Key]) {
    const before = zoom[key]
    override(`zoom ${key}`, () => zoom.set({ [key]: before }))
    zoom.set({ [key]: value })
  }

  const fits = (x: number, y: number, side: number) =>
    x >= 0 && y >= 0 && x + side <= sim.width && y + side <= sim.height

  function setScope(args: Args) {
    const [x, y, size] = [1, 2, 3].map((position) => args.integer(position, 0))
    if (size <= 0) throw new RangeError('Zoom scope size must be greater than 0')
    if (!fits(x, y, size)) throw new RangeError('Zoom scope outside of bounds')
    set('scope', { x, y, size })
  }

  function setWindow(args: Args) {
    const [x, y, factor] = [1, 2, 3].map((position) => args.integer(position, 0))
    if (factor <= 0) throw new RangeError('Zoom factor must be greater than 0')
    if (!fits(x, y, factor * zoom.scope.size)) throw new RangeError('Zoom window outside of bounds')
    set('window', { x, y, factor })
  }

  define('ren', {
    zoomEnabled: accessor(
      () => zoom.enabled,
      (args) => set('enabled', args.boolean(1)),
    ),
    zoomScope: accessor(() => [zoom.scope.x, zoom.scope.y, zoom.scope.size], setScope),
    zoomWindow: accessor(
      () => [zoom.window.x, zoom.window.y, zoom.window.factor, zoom.window.factor * zoom.scope.size],
      setWindow,
    ),
  })
  define('sim', {
    adjustCoords(args) {
      const { x, y } = zoom.pixelAt(pointAt(args, 1))
      return [x, y]
    },
  })
}
