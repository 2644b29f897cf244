import type { Host } from '../host/host'
import { accessor, legacySwitch } from '../host/natives'
import { preferenceSetter } from './preference-setter'

type Flag = 'hud' | 'debugHud' | 'separateThread'

/** The part of `ren` that the application shows. */
export function installRenPreferences(host: Host) {
  const { define, graphics } = host
  const { preferences } = graphics
  const set = preferenceSetter(host)

  const flag = (key: Flag) =>
    accessor(
      () => preferences[key],
      (args) => set(key, args.flag(1)),
    )
  const legacyFlag = (key: Flag) =>
    legacySwitch(
      () => preferences[key],
      (isOn) => set(key, isOn),
    )

  define('ren', {
    hud: flag('hud'),
    debugHud: flag('debugHud'),
    debugHUD: legacyFlag('debugHud'),
    separateThread: flag('separateThread'),
    showBrush: accessor(
      () => Number(preferences.showBrush),
      (args) => set('showBrush', args.integer(1) !== 0),
    ),
  })
  define('tpt', { hud: legacyFlag('hud') })
}
