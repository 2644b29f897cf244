import type { Ui, Widget } from '@siltkit/ui'
import { icons } from '../app/icons'

const SWATCHES = {
  width: 4,
  height: 1,
  data: Uint8ClampedArray.of(245, 185, 82, 255, 255, 122, 112, 255, 124, 184, 255, 255, 111, 220, 154, 255),
}

const MATTERS = ['Sand', 'Water', 'Lava', 'Oil', 'Snow', 'Salt', 'Glass', 'Smoke', 'Acid', 'Wood']

/** Each kind of widget, in each state that it can be put in. Pointing, pressing and Tab show the rest. */
export function createExhibits(ui: Ui): Record<string, Widget[]> {
  const line = (...widgets: Widget[]) => ui.row({ gap: 6, wrap: true }, widgets)
  const echo = ui.progressBar({ name: 'Follows the slider', progress: 40, status: '40%' })

  return {
    Buttons: [
      line(
        ui.button({ text: 'Normal' }),
        ui.button({ text: 'Primary', variant: 'primary' }),
        ui.button({ text: 'Quiet', variant: 'quiet' }),
      ),
      line(
        ui.button({ text: 'Toggle', toggle: true, selected: true }),
        ui.button({ text: 'Disabled', enabled: false }),
        ui.button({ text: 'Fill', fill: 0x2030d0 }),
      ),
      line(
        ui.button({ text: 'Icon', icon: icons.play }),
        ui.button({ text: 'Swatch', swatch: 0xffd090 }),
        ui.button({ icon: icons.clear, tooltip: 'A tooltip names it' }),
      ),
    ],
    Checkboxes: [
      ui.checkbox({ text: 'Off' }),
      ui.checkbox({ text: 'On', checked: true }),
      ui.checkbox({ text: 'Off and disabled', enabled: false }),
      ui.checkbox({ text: 'On and disabled', checked: true, enabled: false }),
    ],
    'Sliders and progress': [
      ui.slider({
        name: 'Percent',
        steps: 100,
        value: 40,
        change: ({ value }) => echo.set({ progress: value, status: `${value}%` }),
      }),
      echo,
      ui.progressBar({ name: 'Indeterminate', indeterminate: true, status: 'Working…' }),
      ui.slider({ name: 'Disabled slider', value: 7, enabled: false }),
    ],
    Labels: [
      ui.label({ text: 'Bold and large', bold: true, fontSize: 18 }),
      ui.label({ text: '<b>Markup</b> stays text', color: 'muted' }),
      ui.label({ text: 'A line that is too long for its place is cut with an ellipsis' }),
      ui.label({
        text: 'This one wraps, and it can be selected by dragging and then copied.',
        wrap: true,
        selectable: true,
      }),
    ],
    'An image': [ui.image({ name: 'Four colours', pixels: SWATCHES })],
    'Text boxes': [
      ui.textbox({ name: 'Empty', placeholder: 'A placeholder' }),
      ui.textbox({ name: 'Filled', text: 'Grüße from the sand' }),
      ui.textbox({ name: 'Read-only', text: 'Read-only', readOnly: true }),
      ui.textbox({ name: 'Disabled text', text: 'Disabled', enabled: false }),
    ],
    Selects: [
      ui.select({ name: 'Matter', options: MATTERS, value: 1 }),
      ui.select({ options: ['Small', 'Medium', 'Large'], value: -1, placeholder: 'Choose a size' }),
      ui.select({ name: 'Disabled select', options: ['Disabled'], value: 0, enabled: false }),
    ],
    'A list': [
      ui.list(
        { name: 'Matters', height: 152, gap: 2 },
        MATTERS.map((text) => ui.button({ text, variant: 'quiet', textAlign: 'start' })),
      ),
    ],
  }
}
