import fc from 'fast-check'
import { expect, test } from 'vitest'
import { createRig, press, release } from './rig'

test('a click between two steps is pressed and released in one step only', () => {
  const { input, step } = createRig()
  const poll = () => [input.justPressed, input.justReleased, input.isDown].map((ask) => ask('MouseLeft'))
  step({ type: 'mousedown' }, { type: 'mouseup' })
  expect(poll()).toEqual([true, true, false])
  step()
  expect(poll()).toEqual([false, false, false])
})

test('polling takes chords, characters and lists', () => {
  const { input, step } = createRig()
  step(press('ControlLeft'), press('KeyZ'))
  const names = ['Mod+z', 'z', ['KeyA', 'Ctrl'], 'Shift+z', 'ControlRight']
  for (const ask of [input.isDown, input.justPressed]) expect(names.map(ask)).toEqual([true, true, true, false, false])
})

test('wheel steps add up within a step, and are zero in the next', () => {
  const { input, step } = createRig()
  step([1, 2, -1].map((steps) => ({ type: 'mousewheel', steps })))
  expect(input.wheel).toBe(2)
  step()
  expect(input.wheel).toBe(0)
})

const key = (code) => ({ name: code, down: press(code), up: release(code) })
const other = (name, device, button) => ({
  name,
  down: { type: `${device}down`, button },
  up: { type: `${device}up`, button },
})
const BUTTONS = [
  ...['KeyA', 'KeyB', 'ShiftLeft', 'ControlRight'].map(key),
  other('MouseLeft', 'mouse', 1),
  other('MouseRight', 'mouse', 3),
  other('GamepadSouth', 'gamepad', 'GamepadSouth'),
]

/** Plays random actions and then loses the focus. Returns what the bindings heard, and the real presses. */
function play(buttons, actions) {
  const { input, errors, step, watch } = createRig()
  const names = buttons.map(({ name }) => name)
  const [heard, presses, held] = [[], [], new Set()]
  watch(names)
  for (const [action, pick] of [...actions, ['focuslost', 0], ['step', 0]]) {
    const button = buttons[pick % buttons.length]
    if (action === 'step') heard.push(...step())
    else input.feed(button[action] ?? { type: action })
    if (action === 'down' && !held.has(button)) presses.push(`down ${button.name}`)
    if (action === 'down') held.add(button)
    if (action === 'up') held.delete(button)
    if (action === 'focuslost') held.clear()
  }
  expect([input.isDown(names), input.modifiers.modifierKeys, step(), errors]).toEqual([false, [], [], []])
  return { heard, presses }
}

const actions = fc.array(fc.tuple(fc.constantFrom('down', 'down', 'up', 'up', 'step', 'focuslost'), fc.nat()), {
  size: 'large',
})

test('no press is lost or made up, and nothing is held after the focus is lost', () => {
  const holds = fc.property(actions, (stream) => {
    const { heard, presses } = play(BUTTONS, stream)
    expect(heard.filter((line) => line.startsWith('down'))).toEqual(presses)
  })
  fc.assert(holds, { seed: 1 })
})

test('every down has a hold and exactly one up, even around Meta', () => {
  const buttons = [...BUTTONS, key('MetaLeft'), key('MetaRight')]
  const holds = fc.property(actions, (stream) => {
    const { heard } = play(buttons, stream)
    for (const { name } of buttons) {
      const phases = heard.filter((line) => line.endsWith(name)).map((line) => line.split(' ').at(-2))
      expect(phases.join('')).toMatch(/^(down(hold)+up)*$/)
    }
  })
  fc.assert(holds, { seed: 1 })
})
