import type { Ui } from '@siltkit/ui'

/** One of each classic widget, each wired to another. */
export function createTestWindow(ui: Ui) {
  let presses = 0
  const pointer = ui.label({ text: 'This is a test label', selectable: true })
  const length = ui.label({ text: '0 characters', width: 100 })
  const progress = ui.progressBar({ name: 'Progress', status: 'Slider: 0' })

  const button = ui.button({
    text: 'This is a test button',
    enabled: false,
    action: (self) => self.set({ text: `Pressed ${++presses} times` }),
  })
  const textbox = ui.textbox({
    name: 'Test text',
    placeholder: '[place text here]',
    grow: 1,
    change: ({ text }) => length.set({ text: `${[...text].length} characters` }),
  })
  const checkbox = ui.checkbox({
    text: 'Unchecked',
    action(self) {
      self.text = self.checked ? 'Checked' : 'Unchecked'
      button.enabled = self.checked
    },
  })
  const slider = ui.slider({
    name: 'Test slider',
    steps: 10,
    change: ({ value }) => progress.set({ progress: 10 * value, status: `Slider: ${value}` }),
  })

  const window = ui.window(
    {
      title: 'Test window',
      width: 340,
      tryExit: (self) => self.close(),
      mouseMove: (_, { x, y }) => pointer.set({ text: `Mouse: ${Math.round(x)}, ${Math.round(y)}` }),
    },
    [pointer, button, ui.row({ gap: 10, align: 'center' }, [textbox, length]), checkbox, progress, slider],
  )
  window.add(ui.button({ text: 'Close', width: 100, alignSelf: 'start', action: () => window.close() }))
  return window
}
