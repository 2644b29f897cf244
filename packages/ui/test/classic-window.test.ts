import { expect, test } from 'vitest'
import { rectOf, setUp } from './setup'

test('a window of Powder Toy’s widgets, each placed by hand, behaves as it does there', () => {
  const { ui, send, tap } = setUp({ size: { width: 629, height: 424 } })
  const at = (y, props) => ({ x: 10, y, width: 130, height: 16, ...props })
  let presses = 0
  const label = ui.label(at(10))
  const button = ui.button(at(30, { enabled: false, action: () => presses++ }))
  const textbox = ui.textbox(at(50))
  const checkbox = ui.checkbox(at(70, { action: ({ checked }) => button.set({ enabled: checked }) }))
  const slider = ui.slider(at(110, { rounding: 'down' }))
  const window = ui.window(
    {
      width: 300,
      height: 200,
      tryExit: (self) => self.close(),
      mouseMove: (_, { x, y }) => label.set({ text: `${x}, ${y}` }),
    },
    [label, button, textbox, checkbox, slider],
  )
  const event = (type, x, y, button = 1) => ({ type, x: 164 + x, y: 112 + y, ...(type !== 'mousemove' && { button }) })
  const click = (x, y, button = 1) => send(event('mousedown', x, y, button), event('mouseup', x, y, button))
  window.show()
  send()
  send({ type: 'mousemove', x: 200, y: 150 })
  expect([rectOf(window), label.text]).toEqual([[164, 112, 300, 200], '200, 150'])

  for (const y of [35, 75, 35, 35]) click(20, y)
  click(20, 35, 3)
  tap('Enter')
  tap('Space')
  send(event('mousedown', 20, 35), event('mousemove', 200, 35), event('mousemove', 20, 35), event('mouseup', 20, 35))
  click(100, 75, 3)
  expect([presses, button.enabled]).toEqual([2, false])

  click(20, 55)
  send({ type: 'textinput', text: 'abc' })
  expect(textbox.text).toBe('abc')

  click(75, 115)
  expect(slider.value).toBe(5)
  send(event('mousedown', 75, 115), event('mousemove', 290, 150), event('mouseup', 290, 150))
  expect(slider.value).toBe(10)
  tap('Escape')
  expect(window.isShown).toBe(false)
})
