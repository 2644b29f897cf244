import type { Modifiers, RawEvents } from '@siltkit/input'
import type { Editor } from '../text/editor'
import type { Browser } from './browser'
import type { EffectsOf } from './effects'
import type { Focus } from './focus'
import { takerOfKey } from './scrolling'

/** A key with one of these is a shortcut, which no widget takes. */
export const hasCommandKey = ({ ctrl, alt, meta }: Pick<Modifiers, 'ctrl' | 'alt' | 'meta'>) => ctrl || alt || meta

/** Shares the keys between the widgets and the scene. Each handler returns whether the widgets took the event. */
export function createKeyboard(focus: Focus, effectsOf: EffectsOf, browser: Browser | undefined, editor: Editor) {
  // A key's repeats and its release go where its press went.
  const taken = new Set<string>()

  function handle(event: RawEvents['keypress']) {
    const { code, shift, time } = event
    if (editor.key(event)) return true
    if (hasCommandKey(event)) return false
    if (code === 'Tab') {
      if (browser?.hasFollowedTab(time)) return true
      const hadFocus = focus.current() !== undefined
      return focus.move(shift ? -1 : 1) || hadFocus
    }
    if (editor.spareKey(event)) return true
    const open = focus.current()?.state.menu && focus.current()
    if (open) focus.give(open, true)
    const node = focus.visible()
    if (!node) return false
    const taker = open ?? takerOfKey(node, code)
    if (taker) taker.kind.key?.(taker, event, effectsOf(taker))
    else if (code === 'Escape' && !focus.isTrapped()) focus.give(node, false)
    else return false
    return true
  }

  return {
    press(event: RawEvents['keypress']) {
      if (event.repeat) {
        if (taken.has(event.code)) handle(event)
      } else if (handle(event)) taken.add(event.code)
      else taken.delete(event.code)
      return taken.has(event.code)
    },
    release: ({ code }: RawEvents['keyrelease']) => taken.delete(code),
  }
}
