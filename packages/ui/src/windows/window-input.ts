import type { RawEvents } from '@siltkit/input'
import { contains } from '../geometry'
import type { Focus } from '../interaction/focus'
import { hitTest } from '../interaction/hit-test'
import type { Node } from '../widgets/node'
import type { Stack } from './stack'

export type RawEvent = RawEvents[keyof RawEvents]

const LISTENERS = {
  mousedown: 'mouseDown',
  mouseup: 'mouseUp',
  mousemove: 'mouseMove',
  mousewheel: 'mouseWheel',
  keypress: 'keyPress',
  keyrelease: 'keyRelease',
} as const

/** Returns the function that gives an event to the top window's widgets, and then to the window. */
export function createWindowInput(stack: Stack, focus: Focus) {
  function requestOf(event: RawEvent, window: Node) {
    // Escape, Enter and a press outside are for an open select to close by.
    if (focus.current()?.state.menu) return undefined
    if (event.type === 'mousedown')
      return contains(window.bounds, event) || hitTest([window], event) ? undefined : 'tryExit'
    if (event.type !== 'keypress' || event.repeat) return undefined
    if (event.code === 'Escape') return 'tryExit'
    if (event.code !== 'Enter' && event.code !== 'NumpadEnter') return undefined
    const kind = focus.visible()?.kind
    return kind?.keys?.includes(event.code) && kind.activate ? undefined : 'tryOkay'
  }

  return (event: RawEvent, window: Node, tellWidgets: () => void) => {
    const request = requestOf(event, window)
    const changes = stack.changes()
    tellWidgets()
    if (event.type === 'mouseup' && event.reason !== 'normal') return
    for (const name of [LISTENERS[event.type as keyof typeof LISTENERS], request] as const)
      if (name && changes === stack.changes()) stack.notify(window, name, event)
  }
}
