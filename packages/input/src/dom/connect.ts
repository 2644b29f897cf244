import { check } from '../check'
import { isForTarget } from './aim'
import { createGamepadPoll } from './gamepads'
import { readKeys } from './keys'
import { locate } from './locate'
import { readPinch } from './pinch'
import { readPointer } from './pointer'
import { preventPointerDefaults } from './pointer-defaults'
import { prepareTarget } from './prepare-target'
import type { Sink, Source } from './source'
import { readText } from './text'
import { readWheel } from './wheel'

function viewOf(target: HTMLElement) {
  const view = target?.ownerDocument?.defaultView
  check('target', target, ['an element of a page', () => Boolean(view)])
  return view as Window
}

export const isMac = (target: HTMLElement) => /^(Mac|iP)/.test(viewOf(target).navigator.platform)

/** Queues the page's events. */
export function connect(target: HTMLElement, sink: Sink) {
  const view = viewOf(target)
  const connection = new AbortController()
  const on: Source['on'] = (where, type, listener, options) =>
    where.addEventListener(type, listener as EventListener, { ...options, signal: connection.signal })
  const spy: Source['spy'] = (type, listener) => on(view, type, listener, { capture: true })
  const hasKeys = (event: Event): boolean => isGrabbed(event) || isForTarget(target, event)
  const source: Source = {
    ...sink,
    target,
    view,
    on,
    spy,
    hasKeys,
    locate: (event) => locate(event, target, sink.size),
  }

  const restoreTarget = prepareTarget(target)
  const abandonDrag = readPointer(source)
  const { hiddenField, isGrabbed, followTextMode } = readText(source)
  readKeys(source, hiddenField)
  for (const read of [preventPointerDefaults, readWheel, readPinch]) read(source)

  function loseFocus() {
    abandonDrag()
    sink.push({ type: 'focuslost' })
  }

  on(view, 'blur', loseFocus)
  spy('focusin', (event) => (hasKeys(event) ? followTextMode() : loseFocus()))
  spy('visibilitychange', () => view.document.hidden && loseFocus())
  spy('pagehide', (event) => event.persisted || sink.close())

  return {
    pollGamepads: createGamepadPoll(source),
    followTextMode,
    disconnect() {
      connection.abort()
      hiddenField.remove()
      restoreTarget()
    },
  }
}
