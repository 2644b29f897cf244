import { scrollersOf } from '../layout/scroll'
import type { Node } from '../widgets/node'

/** A wheel that turns over a list must not scroll the page as well. */
export function keepPageStill(
  host: HTMLElement,
  nodeAt: (target: EventTarget | null) => Node | undefined,
  signal: AbortSignal,
) {
  function onWheel(event: WheelEvent) {
    const node = nodeAt(event.target)
    if (node && !event.ctrlKey && scrollersOf(node).length > 0) event.preventDefault()
  }
  host.addEventListener('wheel', onWheel, { signal, passive: false })
}
