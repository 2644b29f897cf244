import { hasKeys } from './aim'
import { readKeys } from './keys'
import { readPointer } from './pointer'
import { preventPointerDefaults } from './pointer-defaults'
import { prepareTarget } from './prepare-target'
import type { Sink, Source } from './source'
import { readWheel } from './wheel'

export function viewOf(target: HTMLElement) {
  const view = target?.ownerDocument?.defaultView
  if (!view) throw new TypeError(`The target must be an element of a page, not ${target}.`)
  return view
}

export const isMac = (target: HTMLElement) => /^(Mac|iP)/.test(viewOf(target).navigator.platform)

/** Queues the page's events. Returns the function that disconnects. */
export function connect(target: HTMLElement, sink: Sink) {
  const view = viewOf(target)
  const connection = new AbortController()
  const on: Source['on'] = (where, type, listener, options) =>
    where.addEventListener(type, listener as EventListener, { ...options, signal: connection.signal })
  const source = { ...sink, target, on }

  const restoreTarget = prepareTarget(target)
  const abandonDrag = readPointer(source)
  preventPointerDefaults(source)
  readKeys(source, view)
  readWheel(source, view)

  function loseFocus() {
    abandonDrag()
    sink.queue.push({ type: 'focuslost' })
  }

  on(view, 'blur', loseFocus)
  on(view, 'focusin', (event) => hasKeys(target, event) || loseFocus(), { capture: true })
  on(view.document, 'visibilitychange', () => view.document.hidden && loseFocus())

  return () => {
    connection.abort()
    restoreTarget()
  }
}
