import type { DrawingMode } from '@siltkit/elements/editor'
import { icons } from '../../app/icons'
import type { Commands } from '../commands'
import type { Hand } from '../field/hand'
import { RADII, SAMPLER } from '../session'
import type { Studio } from '../studio'
import { createButtons } from './buttons'

const MODES: readonly [DrawingMode, name: string, tip: string][] = [
  ['freehand', 'Brush', 'Draw freehand'],
  ['line', 'Line', 'Draw a line  ·  Shift'],
  ['box', 'Box', 'Draw a box  ·  Ctrl'],
  ['fill', 'Flood fill', 'Fill a space  ·  Ctrl+Shift'],
]

export type ToolStrip = ReturnType<typeof createToolStrip>

/** The ways to draw, and the brush's shape and size. */
export function createToolStrip(studio: Studio, commands: Commands, hand: Hand) {
  const { ui, editor } = studio
  const { button, refreshTips } = createButtons(studio)
  const drawing = (action: () => void) => () => {
    hand.rest()
    action()
  }

  const modes = MODES.map(([mode, name, tip]) =>
    button(
      name,
      mode,
      tip,
      drawing(() => editor.configure({ mode })),
    ),
  )
  const eraser = button('Eraser', 'erase', 'Erase  ·  Right button', drawing(studio.toggleEraser))
  const sampler = button(
    'Pick',
    'pick',
    'Pick an element from the field  ·  Middle button',
    drawing(studio.toggleSampler),
  )
  const select = button('Select', 'select', 'Select, to copy or cut', hand.toggleSelecting)
  const zoom = button('Zoom', 'zoom', 'Magnify a part, and draw in it', hand.toggleZoom, { command: 'zoom' })
  const replace = button('Replace', 'replace', 'Draw only over what is there', commands.replace, { command: 'replace' })
  const shape = button('Brush shape', 'ellipse', 'Next brush shape', commands.nextShape, { command: 'nextShape' })
  const size = ui.slider({
    name: 'Size',
    steps: RADII.length - 1,
    grow: 1,
    change: ({ value }) => studio.setBrushStep(value),
  })
  const figure = ui.label({ name: 'Brush size', width: 46, fontSize: 12, color: 'muted', textAlign: 'end' })

  return {
    widget: ui.column({ name: 'Tools', gap: 4 }, [
      ui.row({ justify: 'between', wrap: true }, [...modes, eraser, sampler, select, zoom]),
      ui.row({ gap: 4, align: 'center' }, [replace, shape, size, figure]),
    ]),
    refresh() {
      const { settings } = editor
      const isDrawing = hand.state === 'drawing'
      for (const [place, [mode]] of MODES.entries()) modes[place].selected = isDrawing && settings.mode === mode
      eraser.selected = isDrawing && studio.isErasing()
      sampler.selected = isDrawing && studio.holds(SAMPLER)
      select.selected = hand.state === 'selecting' || hand.state === 'pasting'
      zoom.selected = editor.zoom.enabled
      replace.selected = settings.filterMode !== 'off'
      shape.icon = icons[settings.shape]
      size.value = studio.brushStep()
      figure.text = `${2 * settings.radiusX + 1} px`
      refreshTips()
    },
  }
}
