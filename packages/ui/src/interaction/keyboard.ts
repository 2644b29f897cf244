import type { RawEvents } from '@siltkit/input'
import type { EffectsOf } from './effects'
import type { Focus } from './focus'

export type Keyboard = ReturnType<typeof createKeyboard>

/** Shares the keys between the widgets and the scene. Each handler returns whether the widgets took the event. */
export function createKeyboard(focus: Focus, effectsOf: EffectsOf) {
  // A key's repeats and its release go where its press went.
  const taken = new Set<string>()

  function handle(event: RawEvents['keypress']) {
    const { code, shift, ctrl, alt, meta } = event
    if (ctrl || alt || meta) return false
    if (code === 'Tab') {
      const hadFocus = focus.current() !== undefined
      return focus.move(shift ? -1 : 1) || hadFocus
    }
    const node = focus.visible()
    if (!node) return false
    if (node.kind.keys?.includes(code)) node.kind.key?.(node, event, effectsOf(node))
    else if (code === 'Escape') focus.give(node, false)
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
