import type { Ui, Widget, WindowProps } from '@siltkit/ui'
import { icons } from '../../app/icons'

/** Room that a window leaves to the screen's edge, and what its padding and title take of its height. */
const MARGIN = 8
const FRAME = 52

/** A window with a close button and a body that scrolls. It is destroyed when it closes. */
export function showWindow(
  ui: Ui,
  { title, width = 400, closed, ...props }: Partial<WindowProps>,
  children: Widget[] = [],
) {
  const screen = ui.screen.bounds
  const body = ui.list(
    { gap: 10, maxHeight: Math.max(0, screen.height - 2 * MARGIN - FRAME - ui.theme.controlHeight) },
    children,
  )
  const close = () => window.close()
  const window = ui.window({
    ...props,
    name: title,
    width: Math.min(width, screen.width - 2 * MARGIN),
    tryExit: close,
    closed(self) {
      closed?.(self)
      self.destroy()
    },
  })
  const name = ui.label({ text: title, fontSize: 17, bold: true, grow: 1 })
  window.add(
    ui.row({ align: 'center' }, [
      name,
      ui.button({ name: 'Close', icon: icons.close, variant: 'quiet', action: close }),
    ]),
    body,
  )
  window.show()
  return { body, close }
}

export const heading = (ui: Ui, text: string) =>
  ui.label({ text: text.toUpperCase(), fontSize: 10, bold: true, color: 'muted' })
