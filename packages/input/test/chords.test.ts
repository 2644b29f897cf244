import { expect, test } from 'vitest'
import { chord, createRig, press, release, tap } from './rig'

test.each([
  [['KeyA'], 'a'],
  [['ControlLeft', 'KeyA'], 'Ctrl+a'],
  [['ShiftRight', 'ControlRight', 'KeyA'], 'Ctrl+Shift+KeyA'],
  [['AltLeft', 'KeyA'], 'a'],
  [['KeyG', 'KeyA'], 'KeyG+KeyA'],
  [['KeyA', 'ControlLeft'], 'a'],
])('the most specific binding wins across entities: %j runs %s', (codes, winner) => {
  const { bindEach, step } = createRig()
  bindEach('a', 'Ctrl+a', 'Ctrl+Shift+KeyA', 'KeyG+KeyA')
  expect(step(chord(...codes))).toEqual([winner])
})

test('a press stays with its chord when the modifier is let go first', () => {
  const { input, hero, says, step } = createRig()
  input.onUp(hero, 'KeyA', says('plain'))
  input.onUp(hero, 'Ctrl+KeyA', says('chord'))
  expect(step(press('ControlLeft'), press('KeyA'), release('ControlLeft'), release('KeyA'))).toEqual(['chord'])
})

test('a chord that has ended no longer hides the plain key', () => {
  const { input, hero, bindEach, says, step } = createRig()
  bindEach('a')
  input.onDown(hero, 'Ctrl+a', says('chord'))()
  expect(step(chord('ControlLeft', 'KeyA'))).toEqual(['a'])
})

test.each([
  [true, 'MetaLeft', 'ControlLeft'],
  [false, 'ControlLeft', 'MetaLeft'],
])('with mac %s, Mod is %s and not %s', (mac, mod, other) => {
  const { bindEach, step } = createRig({ mac })
  bindEach('Mod+z')
  expect([step(chord(mod, 'KeyZ')), step(chord(other, 'KeyZ'))]).toEqual([['Mod+z'], []])
})

test.each([
  ['German z', 'KeyY', { key: 'z' }, ['z']],
  ['German y', 'KeyZ', { key: 'y' }, ['KeyZ']],
  ['Caps Lock', 'KeyZ', { key: 'Z', capsLock: true }, ['z', 'KeyZ']],
  ['Russian', 'KeyZ', { key: 'я' }, ['z', 'KeyZ']],
  ['Option on a Mac', 'KeyZ', { key: 'Ω', alt: true }, ['z', 'KeyZ']],
  ['US question mark', 'Slash', { shift: true }, ['?']],
  ['German question mark', 'Minus', { key: '?', shift: true }, ['?']],
  ['US slash', 'Slash', {}, ['Slash']],
  ['plus', 'Equal', { ctrl: true, shift: true }, ['Ctrl++']],
  ['Shift and a digit', 'Digit1', { shift: true }, ['Shift+Digit1']],
])('a character follows the layout and a place ignores it: %s', (_, code, data, fired) => {
  const { bindEach, step } = createRig()
  bindEach('z', 'KeyZ', '?', 'Slash', 'Ctrl++', 'Shift+Digit1')
  expect(step(tap(code, data))).toEqual(fired)
})

test('when Meta comes up, so do the keys whose release a Mac hid', () => {
  const { step, watch } = createRig({ mac: true })
  watch('Mod+b', ['Down', 'Up'])
  expect(step(press('MetaLeft'), press('KeyB'))).toEqual(['down KeyB'])
  expect(step(press('KeyB'))).toEqual(['forced up KeyB', 'down KeyB'])
  expect(step(release('MetaLeft'))).toEqual(['forced up KeyB'])
})

test('the flags of any event correct the modifiers', () => {
  const { input, step, watch } = createRig()
  watch('Shift', ['Up'])
  step(press('ShiftRight'))
  expect(step({ type: 'mousemove', x: 1, y: 1, shift: false, ctrl: true })).toEqual(['forced up ShiftRight'])
  expect(input.modifiers).toMatchObject({ shift: false, ctrl: true, modifierKeys: ['ControlLeft'] })
})
