import { createInput } from '@siltkit/input'
import { createWorld, getAllEntities } from 'bitecs'
import { expect, test } from 'vitest'
import { createRig } from './rig'

const nothing = () => {}

test.each([
  ['Spcae', '"Spcae" is not an input'],
  [['KeyA', 'Cmd+z'], '"Cmd" in "Cmd+z"'],
  ['Ctrl+', '"Ctrl+"'],
  ['', '"" is not an input'],
  ['GamepadA', '"GamepadA"'],
  ['Shift+1', 'Shift changes the character in "Shift+1"'],
  [[], 'empty'],
  [undefined, 'undefined is not the name'],
])('the name %j is refused, and nothing is bound', (buttons, message) => {
  const { world, input, hero } = createRig()
  expect(() => input.onDown(hero, buttons, nothing)).toThrow(message)
  expect(() => input.isDown(buttons)).toThrow(message)
  expect(getAllEntities(world)).toEqual([hero])
})

test('a bad owner, handler, control or listener is refused', () => {
  const { input, hero } = createRig({ controls: { undo: { is: 'down', with: 'Mod+z' } } })
  expect(() => input.onDown(99, 'KeyA', nothing)).toThrow('live entity, and 99')
  expect(() => input.onDown(hero, 'KeyA')).toThrow('must be a function')
  expect(() => input.onControl(hero, 'toString', nothing)).toThrow('"toString" is not a control. Defined: undo')
  expect(() => input.listen('keydown', nothing)).toThrow('"keydown" is not a type of event')
  expect(() => input.listen('keypress', nothing, { priority: Number.NaN })).toThrow('priority')
})

test.each([
  [{ controls: { jump: { is: 'pressed', with: 'Space' } } }, 'control "jump": "pressed"'],
  [{ controls: { jump: { is: 'down', with: 'Spcae' } } }, 'control "jump": "Spcae"'],
  [{ target: null }, 'must be an element of a page, not null'],
])('the options %j are refused', (options, message) => {
  expect(() => createInput(createWorld(), options)).toThrow(message)
})

test.each([
  [{ type: 'click' }, '"click" is not an event'],
  [{ type: 'keypress', code: 'a' }, 'code of a "keypress"'],
  [{ type: 'mousemove', x: Number.NaN, y: 0 }, 'x of a "mousemove"'],
  [{ type: 'mousedown', button: 0 }, 'button of a "mousedown"'],
  [{ type: 'mousewheel', steps: 1001 }, 'from -1000 to 1000'],
  [{ type: 'gamepaddown', button: 'KeyA' }, 'not "KeyA"'],
])('feeding %j is refused', (event, message) => {
  expect(() => createRig().input.feed(event)).toThrow(message)
})
