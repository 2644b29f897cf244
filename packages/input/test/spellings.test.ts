import { usualControls } from '@siltkit/input'
import { expect, test } from 'vitest'
import { createRig, padDown, padUp, press, release, tap } from './rig'

const KEYS = {
  KbA: 'KeyA',
  Kb0: 'Digit0',
  KbF1: 'F1',
  KbNumpad0: 'Numpad0',
  KbSpace: 'Space',
  KbEsc: 'Escape',
  KbEscape: 'Escape',
  KbReturn: 'Enter',
  KbEnter: 'NumpadEnter',
  KbUp: 'ArrowUp',
  KbLeft: 'ArrowLeft',
  KbRightControl: 'ControlRight',
}

test.each([
  ...Object.entries(KEYS).map(([name, code]) => [name, press(code)]),
  ['MsMiddle', { type: 'mousedown', button: 2 }],
  ['MsWheelDown', { type: 'mousewheel', steps: -1 }],
  ['GpButton0', padDown('South')],
  ['GpButton15', padDown('DpadRight')],
  ['GpLeft', padDown('Left')],
])('%s is the name of a button too', (name, event) => {
  const { bindEach, step } = createRig()
  bindEach(name)
  expect(step(event)).toEqual([name])
})

test('the phases have other spellings', () => {
  const { input, hero, says, step } = createRig()
  for (const method of ['buttonDown', 'onHeld', 'buttonHold', 'buttonHeld', 'buttonUp'])
    input[method](hero, 'KeyA', says(method))
  const holds = ['onHeld', 'buttonHold', 'buttonHeld']
  expect([step(press('KeyA')), step(), step(release('KeyA'))]).toEqual([['buttonDown', ...holds], holds, ['buttonUp']])
})

test('the usual controls confirm and cancel on release', () => {
  const { input, hero, says, step } = createRig({ controls: usualControls })
  for (const name of ['confirmation', 'cancel']) input.onControl(hero, name, says(name))
  const codes = ['Enter', 'NumpadEnter', 'Space', 'Escape', 'Delete']
  expect(step(padDown('South'), ...codes.map((code) => press(code)))).toEqual([])
  const heard = step(padUp('South'), ...codes.map((code) => release(code)), tap('KeyA'))
  expect(heard).toEqual([...Array(4).fill('confirmation'), 'cancel', 'cancel'])
})
