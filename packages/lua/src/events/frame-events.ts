import type { Host } from '../host/host'
import { cutOut } from '../interface/backdrop'
import type { Stage } from '../interface/stage'
import type { Windows } from '../interface/windows'

/** Sends `tick` to the game or to the window that covers it, and `close` once, whichever of page and host ends first. */
export function installFrameEvents(host: Host, { input, isCovered }: Stage, windows: Windows) {
  const { handlers, drive, graphics, options } = host
  let isClosed = false

  function draw() {
    if (!isCovered()) return void handlers.send('tick')
    windows.top()?.listeners.onTick?.(1)
    const window = windows.top()
    window?.listeners.onDraw?.()
    // The screen's layer lies over the widgets. Only a ui that is drawn can show anything under them.
    if (window && options.ui) windows.setBackdrop(window, cutOut(graphics.screen, window.rect))
  }

  function close() {
    if (isClosed) return
    isClosed = true
    windows.top()?.listeners.onExit?.()
    handlers.send('close')
  }

  drive({ dispose: input.listen('close', close) })
  drive({ systems: { draw }, dispose: close })
}
