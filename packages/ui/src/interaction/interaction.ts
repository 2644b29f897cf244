import type { Input, RawEvents } from '@siltkit/input'
import type { Dropdown } from '../select/dropdown'
import type { Editor } from '../text/editor'
import { isEnabled } from '../widgets/node'
import type { Tree } from '../widgets/tree'
import type { Stack } from '../windows/stack'
import { createWindowInput, type RawEvent } from '../windows/window-input'
import type { Browser } from './browser'
import type { EffectsOf } from './effects'
import type { Focus } from './focus'
import { createKeyboard } from './keyboard'
import { createPointer } from './pointer'
import type { Tooltips } from './tooltips'

/** Ahead of an application's own listeners, with room above for those that must come before the widgets. */
const PRIORITY = 100

interface Parts {
  readonly tree: Tree
  readonly focus: Focus
  readonly tooltips: Tooltips
  readonly effectsOf: EffectsOf
  readonly editor: Editor
  readonly browser: Browser | undefined
  readonly stack: Stack
  readonly dropdown: Dropdown
  layOut(): void
}

/** Listens to the input ahead of the scene, and cancels each event that the widgets take. */
export function createInteraction(input: Pick<Input, 'listen'>, parts: Parts) {
  const { tree, focus, tooltips, effectsOf, editor, browser, stack, dropdown, layOut } = parts
  const pointer = createPointer(tree, focus, effectsOf)
  const keyboard = createKeyboard(focus, effectsOf, browser, editor)
  const tellWindow = createWindowInput(stack, focus)
  let stackChanges = 0
  let keyboardLeads = false

  function catchUp() {
    layOut()
    dropdown.follow()
    // The input drops events when the top window changes, so a press would never hear of its release.
    if (stackChanges !== stack.changes()) pointer.cancel()
    stackChanges = stack.changes()
  }

  function intercept<Type extends keyof RawEvents>(type: Type, takes: (event: RawEvents[Type]) => boolean) {
    const listenerFor = (inWindow: boolean) => (event: RawEvents[Type]) => {
      const window = stack.top()
      if (inWindow !== (window !== undefined)) return true
      browser?.catchUp(event.time)
      if (window !== stack.top()) return false
      catchUp()
      if (!window) return !takes(event)
      tellWindow(event as RawEvent, window, () => takes(event))
      return false
    }
    // Only a window hears through a block, since the block may be someone else's.
    return [true, false].map((whileBlocked) =>
      input.listen(type, listenerFor(whileBlocked), { priority: PRIORITY, whileBlocked }),
    )
  }

  const stops = [
    intercept('mousedown', (event) => {
      const taken = pointer.down(event)
      editor.point(event, event.shift)
      tooltips.dismiss(pointer.hovered())
      return taken
    }),
    intercept('mousemove', (event) => {
      keyboardLeads = false
      editor.point(event, true)
      const taken = pointer.move(event)
      dropdown.point(pointer.hovered())
      return taken
    }),
    intercept('mouseup', pointer.up),
    intercept('mousewheel', pointer.wheel),
    intercept('mouseleave', pointer.leave),
    intercept('keypress', (event) => {
      if (event.code === 'Tab') keyboardLeads = true
      if (event.code === 'Escape') tooltips.dismiss()
      return keyboard.press(event)
    }),
    intercept('keyrelease', keyboard.release),
    intercept('textinput', ({ text }) => editor.insert(text)),
    intercept('textediting', ({ text }) => editor.compose(text)),
  ]

  function hovered() {
    catchUp()
    pointer.refresh()
    return pointer.hovered()
  }

  return {
    hovered,
    /** Takes the focus and the hover from widgets that can no longer have them. */
    refresh() {
      focus.current()
      hovered()
      editor.follow()
    },
    /** The widget whose tooltip is wanted: the one that the pointer or the keyboard reached last. */
    attended() {
      const node = keyboardLeads ? (focus.visible() ?? hovered()) : (hovered() ?? focus.visible())
      return node && isEnabled(node) && !dropdown.isOpen() ? node : undefined
    },
    dispose() {
      for (const stop of stops.flat()) stop()
    },
  }
}
