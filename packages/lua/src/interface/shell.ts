import type { Host } from '../host/host'
import { accessor, legacySwitch, unavailable } from '../host/natives'
import type { Stage } from './stage'

/** The console and the program's window, which belong to the application. */
export function installShell({ define, options: { showConsole } }: Host, { isCovered, placement }: Stage) {
  function setConsole(isOpen: boolean) {
    if (isOpen && !showConsole) throw new Error('The console is not available: this application has none')
    showConsole?.(isOpen)
  }

  const reason = 'the page decides the size of the field'
  const { windowSize } = unavailable('ui', ['windowSize'], reason)

  define('ui', {
    console: accessor(isCovered, (args) => setConsole(args.flag(1))),
    windowSize: accessor(() => [Math.max(1, Math.round(placement().scale)), false], windowSize),
  })
  define('tpt', {
    set_console: legacySwitch(isCovered, setConsole, (value) => value === 1),
    ...unavailable('tpt', ['setwindowsize'], reason),
  })
}
