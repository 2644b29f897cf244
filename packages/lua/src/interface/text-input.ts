import type { Host } from '../host/host'
import type { Mod } from '../host/mods'
import { toPage } from './placement'
import type { Stage } from './stage'

/** Text events are on while the grabs of all loaded mods outnumber their drops. */
export function installTextInput({ define, running, own }: Host, { input, placement }: Stage) {
  const shares = new Map<Mod, number>()
  let drop: (() => void) | undefined

  function settle() {
    const isOn = [...shares.values()].reduce((sum, share) => sum + share, 0) > 0
    if (!isOn) drop?.()
    drop = isOn ? (drop ?? input.grabText()) : undefined
  }

  function count(by: number) {
    const { mod } = running
    if (!shares.has(mod)) own(() => shares.delete(mod) && settle())
    shares.set(mod, (shares.get(mod) ?? 0) + by)
    settle()
  }

  define('ui', {
    grabTextInput: () => count(1),
    dropTextInput: () => count(-1),
    textInputRect(args) {
      const [x, y, width, height] = [1, 2, 3, 4].map((position) => args.integer(position))
      input.placeText(toPage({ x, y, width, height }, placement()))
    },
  })
}
