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
  ['KbNothing', '"KbNothing" is not an input'],
  ['GpButton16', '"GpButton16"'],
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
  expect(() => input.onDown({ entity: hero }, 'KeyA', 'jump')).toThrow('"jump" is neither')
  expect(() => input.onDown(hero, 'KeyA', nothing, { player: -1 })).toThrow('player')
  expect(() => input.enable('menu')).toThrow('"menu" is not a context')
  expect(() => input.value('undo', { deadZone: 2 })).toThrow('deadZone')
  expect(() => input.placeText({ x: 1, y: 2 })).toThrow('width of a box')
  expect(() => input.listen('keypress')).toThrow('must be a function')
  expect(() => input.listen('keydown', nothing)).toThrow('"keydown" is not a type of event')
  expect(() => input.listen('keypress', nothing, { priority: Number.NaN })).toThrow('priority')
})

test.each([
  [{ controls: { jump: { is: 'pressed', with: 'Space' } } }, /control "jump": .* not "pressed"/],
  [{ controls: { jump: { is: 'down', with: 'Spcae' } } }, 'control "jump": "Spcae"'],
  [{ controls: { onDown: { is: 'down', with: 'Space' } } }, 'control "onDown": That name is built in'],
  [{ controls: { notification: { is: 'down', with: 'Space' } } }, 'control "notification"'],
  [{ controls: { jump: { is: 'tap', with: 'Space', steps: 0 } } }, 'control "jump": The steps'],
  [{ controls: { jump: { is: 'down', with: 'Space', context: 'gmae' } } }, '"gmae" is not a context'],
  [{ controls: { cheat: { is: 'sequence', with: Array(33).fill('a') } } }, 'from 1 to 32, not 33'],
  [{ contexts: { menu: { priority: 0.5 } } }, 'priority of the context "menu"'],
  [{ size: { width: 0, height: 10 } }, 'width of the size'],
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
  [{ type: 'gamepadmove', button: 'GamepadLeftTrigger', value: 2 }, 'from 0 to 1, not 2'],
  [{ type: 'gamepads', players: [-1] }, 'a list of players'],
  [{ type: 'textinput' }, 'text of a "textinput"'],
  [{ type: 'gamepaddown', button: 'KeyA' }, 'not "KeyA"'],
])('feeding %j is refused', (event, message) => {
  expect(() => createRig().input.feed(event)).toThrow(message)
})
