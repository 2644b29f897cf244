import { expect, test } from 'vitest'
import { createRig, padDown, padMove, padUp, press, release, tap, WALKING } from './rig'

const WAYS = ['left', 'right', 'up', 'down']

test('a trigger goes down above 0.5 and up below 0.4', () => {
  const { step, watch } = createRig()
  watch('GamepadLeftTrigger', ['Down', 'Up'])
  const heard = [0.5, 0.51, 0.4, 0.9, 0.39].map((value) => step(padMove('LeftTrigger', value))[0]?.split(' ')[0])
  expect(heard).toEqual([undefined, 'down', undefined, undefined, 'up'])
})

test('with several pads, a button is down while it is down on any', () => {
  const { input, step, watch } = createRig()
  watch('GamepadSouth')
  expect(step(padDown('South', 0), padDown('South', 1))).toEqual(['down GamepadSouth', 'hold GamepadSouth'])
  expect([step(padUp('South', 0)), input.justReleased('GamepadSouth')]).toEqual([['hold GamepadSouth'], false])
  expect(input.justReleased('GamepadSouth', { player: 0 })).toBe(true)
  expect(step(padUp('South', 1))).toEqual(['up GamepadSouth'])
})

test("each player hears their own pad, and the keyboard is the first player's", () => {
  const { input, hero, log, step } = createRig({ controls: { jump: { is: 'down', with: ['Space', 'GamepadSouth'] } } })
  for (const player of [0, 1]) input.onControl(hero, 'jump', (event) => log.push([player, event.player]), { player })
  expect([step(padDown('South', 1)), step(tap('Space'))]).toEqual([[[1, 1]], [[0, 0]]])
  expect([0, 1].map((player) => input.isDown('GamepadSouth', { player }))).toEqual([false, true])
  expect(step(padDown('South', 0))).toEqual([[0, 0]])
})

test('a chord is not made of two pads', () => {
  const { bindEach, step } = createRig()
  bindEach('GamepadLeftBumper+GamepadSouth', 'GamepadSouth')
  expect(step(padDown('LeftBumper', 0), padDown('South', 1), padUp('South', 1))).toEqual(['GamepadSouth'])
  expect(step(padDown('South', 0))).toEqual(['GamepadLeftBumper+GamepadSouth'])
})

test('an unplugged pad is released, reads zero and is reported as gone, and the others go on', () => {
  const { input, step, watch } = createRig({ controls: WALKING })
  watch('GamepadSouth', ['Up'])
  step({ type: 'gamepads', players: [0, 1] }, padDown('South'), padDown('LeftStickLeft'), padDown('LeftStickRight', 1))
  expect(step({ type: 'gamepads', players: [1] })).toEqual(['forced up GamepadSouth'])
  expect([input.gamepads, ...[0, 1].map((player) => input.axis('left', 'right', { player }))]).toEqual([[1], 0, 1])
})

test('keys make a vector that is no longer on a diagonal, and opposite keys cancel', () => {
  const { input, step } = createRig({ controls: WALKING })
  step(press('KeyD'), press('KeyW'))
  expect(input.vector(...WAYS)).toEqual({ x: expect.closeTo(Math.SQRT1_2), y: expect.closeTo(-Math.SQRT1_2) })
  step(press('KeyA'))
  expect([input.vector(...WAYS), input.axis('left', 'right')]).toEqual([{ x: 0, y: -1 }, 0])
})

test('a tap between two steps moves an axis for one step', () => {
  const { input, step } = createRig({ controls: WALKING })
  step(tap('KeyA'))
  expect(input.axis('left', 'right')).toBe(-1)
  step()
  expect(input.axis('left', 'right')).toBe(0)
})

test('the dead zone of a stick is round, and the rest reaches from 0 to 1', () => {
  const { input, step } = createRig({ controls: WALKING })
  step(padMove('LeftStickRight', 0.1), padMove('LeftStickDown', 0.1))
  expect([input.vector(...WAYS), input.value('right', { deadZone: 0 })]).toEqual([{ x: 0, y: 0 }, 0.1])
  step(padMove('LeftStickRight', 0.36), padMove('LeftStickDown', 0.48))
  expect(input.vector(...WAYS, { deadZone: 0.2 })).toEqual({ x: expect.closeTo(0.3), y: expect.closeTo(0.4) })
  expect(input.vector(...WAYS, { deadZone: 0.5 })).toEqual({ x: expect.closeTo(0.12), y: expect.closeTo(0.16) })
})

test('an axis gives way to a higher context and to a blocking window', () => {
  const controls = {
    walk: { ...WALKING.left, context: 'game' },
    scroll: { ...WALKING.left, context: 'menu' },
  }
  const { input, step } = createRig({ controls, contexts: { game: {}, menu: { priority: 1, enabled: false } } })
  const read = () => ['scroll', 'walk'].map((name) => input.value(name, { deadZone: 0 }))
  step(padMove('LeftStickLeft', 0.3))
  expect(read()).toEqual([0, 0.3])
  input.enable('menu')
  expect(read()).toEqual([0.3, 0])
  step(press('KeyA'))
  expect(read()).toEqual([1, 0])
  input.block()
  step(release('KeyA'))
  expect(read()).toEqual([0, 0])
})
