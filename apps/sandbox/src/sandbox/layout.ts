import type { Size, Ui, Widget } from '@siltkit/ui'
import type { Palette } from './palette'
import type { Status } from './status'
import type { Toolbar } from './toolbar'

const SIDEBAR_WIDTH = 300
const PANEL_PADDING = 10
/** The toolbar's buttons show their names from this width of window up. */
const WORDY_FROM = 1200
/** A window lower than this has no height to spare for margins. */
const LOW_BELOW = 500

export const isUpright = ({ width, height }: Size) => height > width

interface Parts {
  readonly toolbar: Toolbar
  readonly palette: Palette
  readonly status: Status
}

/** Arranges the widgets for the window: the palette is beside the field in a wide one, and below it in a tall one. */
export function createLayout(ui: Ui, { toolbar, palette, status }: Parts) {
  const title = ui.label({ text: 'Silt', fontSize: 22, bold: true, color: 'accent', minWidth: 40 })
  const room = ui.placeholder({ name: 'Field' })
  let root: Widget | undefined
  let arranged: Size | undefined

  function wide(margin: number) {
    status.choice.grow = 1
    const bar = ui.row({ gap: margin + 8, align: 'center' }, [title, toolbar.scenes, toolbar.brush, toolbar.time])
    const footer = ui.row({ gap: margin, align: 'center', padding: [0, 4] }, [status.choice, status.readout])
    return ui.row({ grow: 1, padding: margin, gap: margin }, [
      ui.column({ grow: 1, gap: margin - 2 }, [bar, room, footer]),
      ui.panel({ width: SIDEBAR_WIDTH, padding: PANEL_PADDING }, [palette.widget]),
    ])
  }

  function upright(margin: number) {
    status.choice.grow = 0
    return ui.column({ grow: 1, padding: margin, gap: margin }, [
      ui.row({ gap: margin, align: 'center', padding: [0, 0, 0, 4] }, [title, toolbar.scenes, toolbar.time]),
      room,
      ui.row({ gap: margin, align: 'center', justify: 'between' }, [toolbar.brush, status.readout]),
      ui.panel({ padding: [2, 8, 8, 8] }, [palette.widget, status.choice]),
    ])
  }

  function arrange(size: Size) {
    const margin = isUpright(size) || size.height < LOW_BELOW ? 8 : 14
    // The new frame takes the parts from the old one, which is then empty.
    const next = isUpright(size) ? upright(margin) : wide(margin)
    root?.destroy()
    root = next
    ui.screen.add(root)
    toolbar.gallery.visible = !isUpright(size)
    toolbar.showWords(size.width >= WORDY_FROM)
    palette.fitAbove(isUpright(size) ? 0 : size.height - margin - PANEL_PADDING)
  }

  return {
    /** Where the field may go. It is the same object until it changes. */
    room() {
      const size = ui.screen.bounds
      if (size.width !== arranged?.width || size.height !== arranged.height) arrange(size)
      arranged = size
      return room.bounds
    },
    dispose: () => root?.destroy(),
  }
}
