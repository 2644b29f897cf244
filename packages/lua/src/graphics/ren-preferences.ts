import type { Host } from '../host/host'
import { accessor, legacySwitch } from '../host/natives'
import type { Args } from '../vm/args'
import { preferenceSetter } from './preference-setter'

type Flag = 'hud' | 'debugHud' | 'zoomEnabled' | 'separateThread'

/** The part of `ren` that the application shows. */
export function installRenPreferences(host: Host) {
  const { sim, define, graphics } = host
  const { preferences } = graphics
  const set = preferenceSetter(host)

  const flag = (key: Flag, read: 'flag' | 'boolean' = 'flag') =>
    accessor(
      () => preferences[key],
      (args) => set(key, args[read](1)),
    )
  const legacyFlag = (key: Flag) =>
    legacySwitch(
      () => preferences[key],
      (isOn) => set(key, isOn),
    )

  const fits = (x: number, y: number, side: number) =>
    x >= 0 && y >= 0 && x + side <= sim.width && y + side <= sim.height

  function setScope(args: Args) {
    const [x, y, size] = [1, 2, 3].map((position) => args.integer(position, 0))
    if (size <= 0) throw new RangeError('Zoom scope size must be greater than 0')
    if (!fits(x, y, size)) throw new RangeError('Zoom scope outside of bounds')
    set('zoomScope', { x, y, size })
  }

  function setWindow(args: Args) {
    const [x, y, factor] = [1, 2, 3].map((position) => args.integer(position, 0))
    if (factor <= 0) throw new RangeError('Zoom factor must be greater than 0')
    if (!fits(x, y, factor * preferences.zoomScope.size)) throw new RangeError('Zoom window outside of bounds')
    set('zoomWindow', { x, y, factor })
  }

  function getScope() {
    const { x, y, size } = preferences.zoomScope
    return [x, y, size]
  }

  function getWindow() {
    const { x, y, factor } = preferences.zoomWindow
    return [x, y, factor, factor * preferences.zoomScope.size]
  }

  define('ren', {
    hud: flag('hud'),
    debugHud: flag('debugHud'),
    debugHUD: legacyFlag('debugHud'),
    separateThread: flag('separateThread'),
    showBrush: accessor(
      () => Number(preferences.showBrush),
      (args) => set('showBrush', args.integer(1) !== 0),
    ),
    zoomEnabled: flag('zoomEnabled', 'boolean'),
    zoomScope: accessor(getScope, setScope),
    zoomWindow: accessor(getWindow, setWindow),
  })
  define('tpt', { hud: legacyFlag('hud') })
}
