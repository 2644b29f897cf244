import type { Host } from '../host/host'
import type { Args } from '../vm/args'
import type { Component } from './component'
import type { Containers } from './containers'
import { defineClass, listenerOf, type Method, pairOf, property } from './define-class'
import { CENTRED, type LuaWindow, WINDOW_LISTENERS, type Windows } from './windows'

const LEAST_POSITION = 1
const LEAST_SIZE = 10

const startAt = (given: number) => (given === CENTRED ? given : Math.max(given, LEAST_POSITION))

/** Defines `Window`, and the functions that show windows and put widgets on the game screen. */
export function installWindowClass(
  host: Host,
  windows: Windows,
  { add, remove, screen }: Containers,
  componentAt: (args: Args, position: number) => Component,
) {
  const pair = (what: string, [first, second]: ['x', 'y'] | ['width', 'height'], least: number) =>
    property<LuaWindow>(
      ({ rect }) => [rect[first], rect[second]],
      (window, args) => {
        const values = pairOf(args)
        if (Math.min(...values) < least) throw new RangeError(`Invalid ${what}: '${values}'`)
        window.rect = { ...window.rect, [first]: values[0], [second]: values[1] }
        windows.refresh(window)
      },
    )

  const methods: Record<string, Method<LuaWindow>> = {
    position: pair('position', ['x', 'y'], LEAST_POSITION),
    size: pair('size', ['width', 'height'], LEAST_SIZE),
    addComponent: (window, args) => add(window, componentAt(args, 2)),
    removeComponent: (window, args) => remove(window, componentAt(args, 2)),
  }
  for (const name of WINDOW_LISTENERS)
    methods[name] = ({ listeners }, args) => {
      const listener = listenerOf(args)
      listeners[name] = listener && host.callback(listener, `a Window's ${name}`)
    }

  const { check } = defineClass(host, 'Window', {
    methods,
    create: ({ x, y, width, height }): LuaWindow => ({
      mod: host.running.mod,
      rect: { x: startAt(x), y: startAt(y), width: Math.max(width, LEAST_SIZE), height: Math.max(height, LEAST_SIZE) },
      components: new Set(),
      listeners: {},
    }),
  })

  host.define('ui', {
    showWindow: () => windows.show(check(1)),
    closeWindow: () => windows.close(check(1)),
    addComponent: (args) => add(screen, componentAt(args, 1)),
    removeComponent: (args) => remove(screen, componentAt(args, 1)),
  })
}
