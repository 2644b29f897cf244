import type { Size, Ui, Widget } from '@siltkit/ui'
import { clamp } from '../../app/clamp'
import { USUAL_FIELD } from '../../scenes/scenes'
import type { Status } from './status'
import type { Toolbar } from './toolbar'

const SIDEBAR_WIDTH = 312
const MODS_WIDTH = 440
/** A window lower than this has no height to spare for margins. */
const LOW_BELOW = 500
const UPRIGHT_FIELD_WIDTH = 320
/** How much of an upright window's height the widgets take, and the panel among them. */
const UPRIGHT = { widgets: 462, panel: 340, mods: 420 }

const isUpright = ({ width, height }: Size) => height > width

/** The usual field would be a thin strip on an upright phone, which gets one of its own shape. */
export function fieldSizeFor(window: Size): Size {
  if (!isUpright(window)) return USUAL_FIELD
  const tallness = clamp((window.height - UPRIGHT.widgets) / Math.max(1, window.width - 16), 0.7, 1.5)
  return { width: UPRIGHT_FIELD_WIDTH, height: 4 * Math.round((UPRIGHT_FIELD_WIDTH * tallness) / 4) }
}

type Parts = Readonly<
  Record<'palette' | 'tools' | 'dock' | 'handBar' | 'signs' | 'notice', { readonly widget: Widget }>
> & {
  readonly toolbar: Toolbar
  readonly status: Status
}

/** Arranges the widgets for the window: the palette is beside the field in a wide one, and below it in a tall one. */
export function createLayout(ui: Ui, { toolbar, status, palette, tools, dock, handBar, signs, notice }: Parts) {
  const room = ui.placeholder({ name: 'Field' })
  const stage = ui.column({ grow: 1 }, [room, signs.widget, handBar.widget, notice.widget])
  const sidebar = ui.panel({ padding: [6, 8, 8, 8], gap: 6 }, [tools.widget, palette.widget])
  let root: Widget | undefined
  let arranged: Size | undefined

  function wide(margin: number, { width }: Size) {
    sidebar.set({ width: Math.max(SIDEBAR_WIDTH, 8 * ui.theme.controlHeight + 20), height: undefined })
    dock.widget.set({ width: Math.min(MODS_WIDTH, Math.round(width / 2)), height: undefined })
    status.choice.grow = 1
    const footer = ui.row({ gap: margin, align: 'center' }, [status.choice, status.readout])
    const middle = ui.column({ grow: 1, width: 0, gap: 4 }, [stage, footer])
    return [ui.row({ grow: 1, gap: margin }, [dock.widget, middle, sidebar])]
  }

  function upright({ height }: Size) {
    sidebar.set({ width: undefined, height: Math.min(UPRIGHT.panel, Math.round(0.45 * height)) })
    dock.widget.set({ width: undefined, height: Math.min(UPRIGHT.mods, Math.round(0.55 * height)) })
    status.choice.grow = 0
    return [stage, ui.column({}, [status.readout, status.choice]), sidebar, dock.widget]
  }

  function arrange(size: Size) {
    const margin = isUpright(size) || size.height < LOW_BELOW ? 8 : 12
    // The new frame takes the parts from the old one, which is then empty.
    const below = isUpright(size) ? upright(size) : wide(margin, size)
    const next = ui.column({ grow: 1, padding: margin, gap: isUpright(size) ? 2 : margin - 2 }, [
      toolbar.widget,
      ...below,
    ])
    root?.destroy()
    root = next
    ui.screen.add(root)
    toolbar.fitTo(size.width)
  }

  return {
    /** Where the field may go. It is the same object until it changes. */
    room() {
      const size = ui.screen.bounds
      if (size.width !== arranged?.width || size.height !== arranged.height) arrange(size)
      arranged = size
      sidebar.visible = !dock.widget.visible || (!isUpright(size) && size.width > 2.5 * MODS_WIDTH)
      return room.bounds
    },
    dispose: () => root?.destroy(),
  }
}
