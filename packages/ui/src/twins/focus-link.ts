import type { Focus } from '../interaction/focus'
import { hasCommandKey } from '../interaction/keyboard'
import { takerOfKey } from '../interaction/scrolling'
import { isField } from '../text/editing'
import type { Node } from '../widgets/node'
import type { Backlog } from './backlog'

interface Parts {
  readonly focus: Focus
  readonly backlog: Backlog
  nodeAt(target: EventTarget | null): Node | undefined
  elementOf(node: Node): HTMLElement | undefined
}

/** Keeps the browser's focus and the widgets' on the same widget, whichever of them moves first. */
export function linkFocus(host: HTMLElement, { focus, backlog, nodeAt, elementOf }: Parts, signal: AbortSignal) {
  let mirrored: Node | undefined
  let mirroring = false
  let mayHaveLeft = false
  /** The Tab that the browser is acting on, and the widget where it ended. */
  let openTab: { landing?: Node } | undefined
  let lastTabTime = Number.NEGATIVE_INFINITY

  const active = () => (host.getRootNode() as Partial<DocumentOrShadowRoot>).activeElement ?? null
  const isOurs = (target: EventTarget | null) => target === host || nodeAt(target) !== undefined

  /** Only the browser knows what else the page has to stop at, so it leads and the widgets follow. */
  function followTab(event: KeyboardEvent) {
    if (event.key !== 'Tab' || hasCommandKey(flagsOf(event))) return
    const tab: typeof openTab = {}
    openTab = tab
    backlog.add(event.timeStamp, () => {
      if (openTab === tab) openTab = undefined
      if (event.defaultPrevented) return
      lastTabTime = event.timeStamp
      focus.clear()
      if (tab.landing) focus.give(tab.landing, true)
    })
  }

  function onFocusIn({ target, timeStamp }: FocusEvent) {
    const node = nodeAt(target)
    if (mirroring || !node) return
    if (openTab) openTab.landing = node
    // The input never hears a press on a field, so this must take its turn among the events that it did hear.
    else if (isField(node)) backlog.add(timeStamp, () => focus.give(node, true))
    else if (node !== focus.current()) focus.give(node, true)
    openTab = undefined
  }

  function keepPageFromScrolling(event: KeyboardEvent) {
    const node = nodeAt(event.target)
    if (node && !isField(node) && takerOfKey(node, event.code) && !hasCommandKey(flagsOf(event))) event.preventDefault()
  }

  /** The browser's own focusing on a press could not be told from a screen reader's. A field needs it for its caret. */
  function keepFromFocusing(event: MouseEvent) {
    const node = nodeAt(event.target)
    if (node && !isField(node)) event.preventDefault()
  }

  const options = { signal, capture: true }
  host.ownerDocument.addEventListener('keydown', followTab, options)
  host.addEventListener('keydown', keepPageFromScrolling, options)
  host.addEventListener('focusin', onFocusIn, options)
  host.addEventListener('focusout', () => (mayHaveLeft ||= !mirroring), options)
  host.addEventListener('mousedown', keepFromFocusing, options)

  return {
    hasFollowedTab: (time: number) => time <= lastTabTime,

    /** Lets the focus go if the user has taken it elsewhere on the page. */
    follow() {
      if (mayHaveLeft && !isOurs(active())) {
        focus.clear()
        // A window now has it, and must not pull the browser's back.
        mirrored = focus.current()
      }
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

const flagsOf = ({ ctrlKey, altKey, metaKey }: KeyboardEvent) => ({ ctrl: ctrlKey, alt: altKey, meta: metaKey })
