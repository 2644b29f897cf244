import type { Widget } from '@siltkit/ui'
import type { Commands } from '../commands'
import type { Hand } from '../field/hand'
import type { Studio } from '../studio'
import { createButtons } from './buttons'

const PAINTS = { White: 0xf4f4f4, Black: 0x14141a, Red: 0xe5484d, Yellow: 0xffd23f, Green: 0x46a758, Blue: 0x3e7bfa }
const OPAQUE = 0xff000000

/** A bar over the field, with what can be done to a selection or a held piece, or with the colours of decoration. */
export function createHandBar(studio: Studio, commands: Commands, hand: Hand) {
  const { ui, editor } = studio
  const { button, refreshTips } = createButtons(studio)
  const bar = (name: string, children: Widget[]) =>
    ui.panel({ name, padding: 4 }, [ui.row({ gap: 4, align: 'center' }, children)])
  const hint = (text: string) => ui.row({ padding: [0, 8] }, [ui.label({ text, color: 'muted' })])
  const done = () => button('Cancel', 'close', 'Cancel', commands.cancel, { command: 'cancel' })

  const copy = button('Copy', 'copy', 'Copy', commands.copy, { command: 'copy', text: 'Copy' })
  const cut = button('Cut', 'cut', 'Cut', commands.cut, { command: 'cut', text: 'Cut' })
  const paste = button('Paste', 'paste', 'Paste', commands.paste, { command: 'paste', text: 'Paste' })
  const paints = Object.entries(PAINTS).map(([name, fill]) =>
    ui.button({ name, fill, width: ui.theme.controlHeight, action: () => editor.configure({ color: OPAQUE + fill }) }),
  )
  const code = ui.textbox({
    name: 'Colour',
    width: 84,
    change: ({ text }) =>
      /^#?[\da-f]{6}$/i.test(text) && editor.configure({ color: OPAQUE + Number.parseInt(text.slice(-6), 16) }),
  })

  const bars = {
    selecting: bar('Selection', [copy, cut, paste, done()]),
    pasting: bar('Pasting', [
      hint('Click to place'),
      button('Rotate', 'restart', 'Rotate', commands.rotate, { command: 'rotate' }),
      button('Flip', 'flip', 'Flip sideways', commands.flip, { command: 'flip' }),
      button('Overturn', 'overturn', 'Flip upside down', commands.overturn),
      done(),
    ]),
    aiming: bar('Aiming', [hint('Click to pin the zoom'), done()]),
    decorating: bar('Colours', [...paints, code]),
  }

  return {
    widget: ui.row({ x: 0, right: 0, y: 10, justify: 'center' }, Object.values(bars)),
    refresh() {
      const { menu, color } = editor.settings
      const shown = hand.state === 'drawing' && menu === 'decoration' ? 'decorating' : hand.state
      for (const [state, each] of Object.entries(bars)) each.visible = state === shown
      copy.enabled = cut.enabled = hand.selection !== undefined
      paste.enabled = editor.clipboard.piece !== undefined
      if (!code.focused) code.text = `#${(color & 0xffffff).toString(16).padStart(6, '0')}`
      refreshTips()
    },
  }
}
