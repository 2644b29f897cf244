import type { Button } from '@siltkit/ui'
import { saveKeys } from '../keeping/preferences'
import { keysOf } from '../panels/buttons'
import { type Command, SHORTCUTS, shortcuts } from '../shortcuts'
import type { Studio } from '../studio'
import { heading, showWindow } from './show-window'

const ADVICE = [
  'Choose an element, and drag on the field. The right button erases, and the middle one picks. Hold Shift for a line, Ctrl for a box, or both to fill.',
  'On a touch screen, draw with one finger. Pinch with two to enlarge the field and to move it.',
  'Your work is saved in this browser as you go. Drop a Silt or Powder Toy save, or a Lua mod, on the page to open it. If a mod gets in your way, add ?safe to the address to start with mods off.',
]

/** How to play, and every key as it is bound now. A click on a key changes it. */
export function showHelp(studio: Studio) {
  const { ui, rebinding, notices } = studio
  const buttons = new Map<Command, Button>()
  const remark = ui.label({ text: 'Click a key to change it.', color: 'muted', wrap: true, grow: 1, width: 0 })
  let stopWaiting: (() => void) | undefined

  function refresh() {
    for (const [command, button] of buttons)
      button.set({ text: keysOf(studio, command)[0] ?? 'None', selected: undefined })
  }

  function keep() {
    saveKeys(rebinding, notices)
    refresh()
  }

  /** The first key is the one that changes. A command that had the new one loses it. */
  function rebind(command: Command, key: string) {
    const rivals = rebinding.rebind(command, [key, ...rebinding.buttonsOf(command).slice(1)])
    for (const rival of rivals)
      rebinding.rebind(
        rival,
        rebinding.buttonsOf(rival).filter((other) => !rebinding.conflicts(rival, other).includes(command)),
      )
    const losers = shortcuts.filter((other) => rivals.includes(other.command)).map(({ label }) => `“${label}”`)
    remark.text =
      losers.length > 0
        ? `${rebinding.displayName(key)} was taken from ${losers.join(' and ')}.`
        : 'The key is changed.'
    keep()
  }

  function waitFor(command: Command) {
    refresh()
    buttons.get(command)?.set({ text: 'Press a key', selected: true })
    stopWaiting = rebinding.waitForInput((key) => (key ? rebind(command, key) : refresh()), {
      cancelWith: ['Escape', 'MouseLeft'],
    })
  }

  function createRow({ command, label }: (typeof shortcuts)[number]) {
    const button = ui.button({ name: `Key for ${label}`, minWidth: 104, fontSize: 12, action: () => waitFor(command) })
    buttons.set(command, button)
    return ui.row({ align: 'center', gap: 8, padding: [0, 14, 0, 0] }, [
      ui.label({ text: label, grow: 1, width: 0 }),
      button,
    ])
  }

  function reset() {
    rebinding.reset()
    keep()
  }

  const groups = Object.keys(SHORTCUTS).flatMap((name) => [
    heading(ui, name),
    ui.grid({ name, cellWidth: 290, gap: 6 }, shortcuts.filter(({ group }) => group === name).map(createRow)),
  ])
  refresh()
  showWindow(ui, { title: 'Help', width: 700, closed: () => stopWaiting?.() }, [
    ...ADVICE.map((text) => ui.label({ text, wrap: true })),
    ui.row({ align: 'center', gap: 8 }, [remark, ui.button({ text: 'Reset all keys', action: reset })]),
    ...groups,
  ])
}
