import type { Focus } from '../interaction/focus'
import type { Node } from '../widgets/node'

export interface Directory {
  nodeAt(target: EventTarget | null): Node | undefined
  elementOf(node: Node): HTMLElement | undefined
}

/** Keeps the browser's focus and the widgets' on the same widget, whichever of them moves first. */
export function linkFocus(host: HTMLElement, focus: Focus, { nodeAt, elementOf }: Directory, signal: AbortSignal) {
  let mirrored: Node | undefined
  let tabbing = false
  let mirroring = false
  let mayHaveLeft = false

  const active = () => (host.getRootNode() as Partial<DocumentOrShadowRoot>).activeElement ?? null
  const isOurs = (target: EventTarget | null) => target === host || nodeAt(target) !== undefined

  function onFocusIn({ target, relatedTarget }: FocusEvent) {
    const node = nodeAt(target)
    // The widgets follow a Tab when the input delivers it, which keeps it in order with the keys around it.
    const byTab = tabbing && isOurs(relatedTarget)
    tabbing = false
    if (node && !byTab && !mirroring && node !== focus.current()) focus.give(node, true)
  }

  const options = { signal, capture: true }
  host.addEventListener('keydown', ({ key }) => (tabbing = key === 'Tab'), options)
  host.addEventListener('keyup', () => (tabbing = false), options)
  host.addEventListener('focusin', onFocusIn, options)
  host.addEventListener('focusout', () => (mayHaveLeft ||= !mirroring), options)
  // The browser's own focusing on a press could not be told from a screen reader's.
  host.addEventListener('mousedown', (event) => nodeAt(event.target) && event.preventDefault(), options)

  return {
    /** Lets the focus go if the user has taken it elsewhere on the page. */
    follow() {
      if (mayHaveLeft && !isOurs(active())) focus.clear()
      mayHaveLeft = false
    },

    /** Runs a change to the twins, and then puts the browser's focus where the widgets have it. */
    mirror(change: () => void) {
      const wasOnTwin = nodeAt(active()) !== undefined
      const wasOurs = isOurs(active())
      mirroring = true
      change()
      const node = focus.current()
      if (node && (wasOurs || node !== mirrored)) elementOf(node)?.focus({ preventScroll: true })
      else if (wasOnTwin) host.focus({ preventScroll: true })
      mirrored = node
      mirroring = false
    },
  }
}
