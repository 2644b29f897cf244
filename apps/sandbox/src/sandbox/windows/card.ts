import type { Bitmap } from '@siltkit/elements'
import type { Ui, Widget } from '@siltkit/ui'

export const CARD_WIDTH = 150

interface Card {
  readonly name: string
  readonly detail: string
  readonly pixels?: Bitmap
  readonly extra?: Widget
  action(): unknown
}

/** A picture with a name under it, all of which is one button. */
export function createCard(ui: Ui, { name, detail, pixels, extra, action }: Card) {
  const image = ui.image({ pixels })
  const words = ui.column({ grow: 1, width: 0 }, [
    ui.label({ text: name, bold: true }),
    ui.label({ text: detail, fontSize: 11, color: 'muted', wrap: true }),
  ])
  const content = ui.column({ padding: 6, gap: 6 }, [
    image,
    ui.row({ align: 'center', padding: [0, 2] }, extra ? [words, extra] : [words]),
  ])
  const button = ui.button({ name, x: 0, y: 0, right: 0, bottom: 0, action: () => action() })
  return { widget: ui.column({}, [button, content]), image }
}
