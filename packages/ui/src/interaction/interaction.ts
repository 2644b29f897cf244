import type { Input, RawEvents } from '@siltkit/input'
import { isEnabled, type Node } from '../widgets/node'
import type { Tree } from '../widgets/tree'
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
  layOut(): void
}

/** Listens to the input ahead of the scene, and cancels each event that the widgets take. */
export function createInteraction(input: Pick<Input, 'listen'>, { tree, focus, tooltips, effectsOf, layOut }: Parts) {
  const pointer = createPointer(tree, focus, effectsOf)
  const keyboard = createKeyboard(focus, effectsOf)
  const activations: Node[] = []
  let keyboardLeads = false

  function intercept<Type extends keyof RawEvents>(type: Type, takes: (event: RawEvents[Type]) => boolean) {
    const listener = (event: RawEvents[Type]) => {
      layOut()
      return !takes(event)
    }
    return input.listen(type, listener, { priority: PRIORITY })
  }

  const stops = [
    intercept('mousedown', (event) => {
      const taken = pointer.down(event)
      tooltips.dismiss(pointer.hovered())
      return taken
    }),
    intercept('mousemove', (event) => {
      keyboardLeads = false
      return pointer.move(event)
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
  ]

  function hovered() {
    layOut()
    pointer.refresh()
    return pointer.hovered()
  }

  return {
    hovered,
    /** The widget whose tooltip is wanted: the one that the pointer or the keyboard reached last. */
    attended() {
      const node = keyboardLeads ? (focus.visible() ?? hovered()) : (hovered() ?? focus.visible())
      return node && isEnabled(node) ? node : undefined
    },
    /** Queues a widget's default action, so that it runs in the input phase like any other. */
    activate: (node: Node) => void activations.push(node),
    runActivations() {
      for (const node of activations.splice(0))
        if (tree.isShown(node) && isEnabled(node)) node.kind.activate?.(node, effectsOf(node))
    },
    dispose() {
      for (const stop of stops) stop()
    },
  }
}
