import type { Bitmap } from '@siltkit/elements'
import type { RawEvents } from '@siltkit/input'
import type { Rect, UiWindow, WindowProps } from '@siltkit/ui'
import type { Callback } from '../host/callbacks'
import type { Mod } from '../host/mods'
import { looksAlike } from './backdrop'
import type { Container } from './component'
import type { Containers } from './containers'
import { SCREEN, toPage } from './placement'
import type { Stage } from './stage'

export const WINDOW_LISTENERS = [
  ...(['onInitialized', 'onExit', 'onTick', 'onDraw', 'onFocus', 'onBlur', 'onTryExit', 'onTryOkay'] as const),
  ...(['onMouseDown', 'onMouseUp', 'onMouseMove', 'onMouseWheel', 'onKeyPress', 'onKeyRelease'] as const),
]

/** As an x or a y. */
export const CENTRED = -1
const MOST_WINDOWS = 100

/** A window as Lua sees it. Like a component, it has an entity only while it is shown. */
export interface LuaWindow extends Container {
  readonly mod: Mod
  readonly listeners: Partial<Record<(typeof WINDOW_LISTENERS)[number], Callback>>
  rect: Rect
  parent?: UiWindow
  /** What `onDraw` last drew within it. */
  backdrop?: Bitmap
}

function fitOnScreen({ x, y, width, height }: Rect): Rect {
  const size = { width: Math.min(width, SCREEN.width), height: Math.min(height, SCREEN.height) }
  const start = (given: number, spare: number) => (given === CENTRED ? Math.trunc(spare / 2) : given)
  return { x: start(x, SCREEN.width - size.width), y: start(y, SCREEN.height - size.height), ...size }
}

export type Windows = ReturnType<typeof createWindows>

/** Shows and closes mods' windows on the ui's stack. */
export function createWindows({ ui, placement, pointOf, moveOf, readKey }: Stage, containers: Containers) {
  const shown = new Map<UiWindow | undefined, LuaWindow>()

  function refresh({ parent, rect, backdrop }: LuaWindow) {
    if (!parent) return
    const place = placement()
    const area = backdrop && toPage({ x: 0, y: 0, ...backdrop }, { x: 0, y: 0, scale: place.scale })
    parent.set({ ...toPage(rect, place), shapes: area && [{ type: 'image', image: backdrop, ...area }] })
  }

  function setBackdrop(window: LuaWindow, backdrop: Bitmap | undefined) {
    if (looksAlike(window.backdrop, backdrop)) return
    window.backdrop = backdrop
    refresh(window)
  }

  function listenersOf({ listeners: on }: LuaWindow): Partial<WindowProps> {
    const keyOf = (event: RawEvents['keypress' | 'keyrelease']) => [
      ...readKey(event),
      event.shift,
      event.ctrl,
      event.alt,
    ]
    return {
      tryExit: () => on.onTryExit?.(),
      tryOkay: () => on.onTryOkay?.(),
      covered: () => on.onBlur?.(),
      uncovered: () => on.onFocus?.(),
      mouseDown: (_, event) => on.onMouseDown?.(...pointOf(event), event.button),
      mouseUp: (_, event) => on.onMouseUp?.(...pointOf(event), event.button),
      mouseMove: (_, event) => on.onMouseMove?.(...moveOf(event)),
      mouseWheel: (_, event) => on.onMouseWheel?.(...pointOf(event), event.steps),
      keyPress: (_, event) => on.onKeyPress?.(...keyOf(event)),
      keyRelease: (_, event) => on.onKeyRelease?.(...keyOf(event)),
    }
  }

  function expectRoom() {
    if (ui.windows.length >= MOST_WINDOWS) throw new RangeError(`No more than ${MOST_WINDOWS} windows can be open`)
  }

  /** With every window above it, from the top down. */
  function close({ parent }: LuaWindow) {
    if (parent) for (const each of ui.windows.slice(ui.windows.indexOf(parent)).reverse()) each.close()
  }

  function show(window: LuaWindow) {
    const { mod, components } = window
    if (window.parent && window.parent === ui.windows.at(-1)) return
    if (!mod.isLoaded) throw new Error(`This window went with ${mod.name}, which has been unloaded`)
    close(window)
    // A listener has shown it again meanwhile.
    if (window.parent) return
    expectRoom()
    containers.expectRoomFor(components.size)

    const parent = ui.window({ ...listenersOf(window), name: mod.name, padding: 0, radius: ui.theme.radius, closed })
    const unload = () => parent.close()
    function closed() {
      for (const component of components) component.hide?.()
      window.parent = window.backdrop = undefined
      shown.delete(parent)
      mod.undoings.delete(unload)
      parent.destroy()
    }

    Object.assign(window, { parent, rect: fitOnScreen(window.rect) })
    shown.set(parent, window)
    mod.undoings.add(unload)
    refresh(window)
    components.forEach(containers.show)
    parent.show()
    window.focus?.widget?.focus()
  }

  containers.onMove(() => shown.forEach(refresh))

  return { show, close, refresh, setBackdrop, expectRoom, top: () => shown.get(ui.windows.at(-1)) }
}
