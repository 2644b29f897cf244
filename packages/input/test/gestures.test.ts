import { expect, test } from 'vitest'
import { chord, createRig, padDown, padUp, press, release, tap } from './rig'

const taps = (...codes) => codes.flatMap((code) => tap(code))

test.each([
  [1, ['tap']],
  [15, ['tap']],
  [16, []],
  [30, []],
  [31, ['long']],
  [100, ['long']],
])('a release %i steps after the press gives %j', (steps, heard) => {
  const { input, hero, says, step, wait } = createRig()
  input.onTap(hero, 'KeyA', says('tap'))
  input.onLongPress(hero, 'KeyA', says('long'))
  expect([...step(press('KeyA')), ...wait(steps - 1), ...step(release('KeyA'))]).toEqual(heard)
})

test('gestures count steps and not time, and a forced release is no tap', () => {
  const { input, hero, says, step } = createRig()
  input.onTap(hero, 'KeyA', says('tap'))
  expect(step(press('KeyA', { time: 0 }), release('KeyA', { time: 9000 }))).toEqual(['tap'])
  expect(step(press('KeyA'), { type: 'focuslost' })).toEqual([])
})

test('a press from before a gesture was bound does not complete it', () => {
  const { step, wait, watch } = createRig()
  step(tap('KeyA'), press('KeyB'))
  watch('KeyA', ['DoubleTap'])
  watch('KeyB', ['Tap', 'LongPress'], { steps: 3 })
  expect([step(tap('KeyA')), wait(1), step(release('KeyB'))]).toEqual([[], [], []])
})

test('a double tap is one button twice, soon enough, and uses up both presses', () => {
  const { step, wait, watch } = createRig()
  watch(['KeyA', 'KeyB'], ['DoubleTap'])
  expect(step(taps('KeyA', 'KeyA', 'KeyA'))).toEqual(['doubletap KeyA'])
  expect([...wait(17), ...step(tap('KeyA'))]).toEqual(['doubletap KeyA'])
  expect([...step(tap('KeyA')), ...wait(18), ...step(tap('KeyA'))]).toEqual([])
  expect(step(taps('KeyB', 'KeyA'), { type: 'focuslost' }, tap('KeyA'))).toEqual([])
})

test.each([
  ['in order', taps('KeyA', 'KeyA', 'KeyB'), 1],
  ['after a false start', taps('KeyA', 'KeyA', 'KeyA', 'KeyB'), 1],
  ['twice', taps('KeyA', 'KeyA', 'KeyB', 'KeyA', 'KeyA', 'KeyB'), 2],
  ['with a modifier between', [...taps('KeyA', 'KeyA'), ...chord('ShiftLeft', 'KeyB')], 1],
  ["with another player's button between", [...taps('KeyA', 'KeyA'), padDown('South', 1), ...tap('KeyB')], 1],
  ['with a wrong key between', taps('KeyA', 'KeyA', 'KeyX', 'KeyB'), 0],
  ['out of order', taps('KeyA', 'KeyB', 'KeyA'), 0],
])('a sequence typed %s', (_, events, times) => {
  const { step, watch } = createRig()
  watch(['a', 'a', 'b'], ['Sequence'])
  expect(step(events)).toHaveLength(times)
})

test('a control can be a sequence with its own gap, which a stick can enter', () => {
  const fireball = { is: 'sequence', with: ['GamepadDown', 'GamepadRight', 'GamepadWest'], steps: 2 }
  const { input, hero, says, step, wait } = createRig({ controls: { fireball } })
  input.onControl(hero, 'fireball', says('fireball'))
  function enter(gap) {
    for (const way of ['Down', 'Right'])
      for (const change of [padDown, padUp]) step(change(`LeftStick${way}`), change(way))
    wait(gap)
    return step(padDown('West'), padUp('West'))
  }
  expect([enter(0), enter(1)]).toEqual([['fireball'], []])
})

test('a run-once binding runs once, even if it throws, and the others keep their order', () => {
  const { input, hero, errors, says, step } = createRig()
  input.onDown(hero, 'KeyA', says('first'))
  input.onDown(hero, 'KeyA', says('once'), { once: true })
  input.onDown(hero, 'KeyA', () => JSON.parse('{'), { once: true })
  input.onDown(hero, 'KeyA', says('last'))
  expect(step(taps('KeyA', 'KeyA'))).toEqual(['first', 'once', 'last', 'first', 'last'])
  expect(errors).toHaveLength(1)
})
