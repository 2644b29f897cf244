import { readFileSync } from 'node:fs'
import { createRebinding } from '@siltkit/input/rebinding'
import { expect, test } from 'vitest'
import { chord, createRig, padDown, padMove, press, release, tap } from './rig'

const SAVED = readFileSync(new URL('fixtures/controls-v1.json', import.meta.url), 'utf8')
const CONTROLS = {
  jump: { is: 'down', with: 'Space' },
  undo: { is: 'down', with: 'Mod+z' },
  crouch: { is: 'hold', with: ['Shift', 'GamepadDown'] },
  charge: { is: 'longPress', with: 'Space' },
  back: { is: 'up', with: 'Escape', context: 'menu' },
}

function setUp(options = {}, layout = undefined) {
  const rig = createRig({ controls: CONTROLS, contexts: { menu: {} }, ...options })
  for (const name of Object.keys(CONTROLS)) rig.input.onControl(rig.hero, name, rig.says(name))
  const rebinding = createRebinding(rig.input, { layout })
  return { ...rig, rebinding, ask: (options) => rebinding.waitForInput((name) => rig.log.push([name]), options) }
}

test('the bindings of a control follow its new buttons, until it is reset', () => {
  const { rebinding, step } = setUp()
  rebinding.rebind('jump', ['KeyJ', 'MouseLeft'])
  rebinding.rebind('back', [])
  expect([step(tap('Space'), tap('Escape')), step(tap('KeyJ'))]).toEqual([[], ['jump']])
  expect(() => rebinding.rebind('jump', ['KeyK', 'Spcae'])).toThrow('control "jump": "Spcae"')
  expect(() => rebinding.reset('jmup')).toThrow('"jmup" is not a control')
  expect(rebinding.buttonsOf('jump')).toEqual(['KeyJ', 'MouseLeft'])
  rebinding.reset('jump')
  expect(step(tap('Space'), tap('KeyJ'), tap('Escape'))).toEqual(['jump'])
  rebinding.reset()
  expect(step(tap('Escape'))).toEqual(['back'])
})

test.each([
  ['Ctrl+KeyZ', ['undo']],
  ['ShiftRight', ['crouch']],
  ['GamepadDpadDown', ['crouch']],
  ['z', []],
  ['Space', []],
  ['Escape', []],
])('jumping with %s conflicts with %j', (buttons, others) => {
  const { rebinding } = setUp()
  expect([rebinding.conflicts('jump', buttons), rebinding.conflicts('jump')]).toEqual([others, []])
  expect(rebinding.rebind('jump', buttons)).toEqual(others)
})

test('sequences conflict only if they are the same, and two players never do', () => {
  const series = (...buttons) => ({ is: 'sequence', with: buttons })
  const [one, two] = [0, 1].map((player) => ({ is: 'down', with: 'GamepadSouth', player }))
  const controls = { ab: series('a', 'b'), ba: series('b', 'a'), again: series('KeyA', 'KeyB'), one, two }
  const { conflicts } = createRebinding(createRig({ controls }).input)
  expect([conflicts('ab'), conflicts('one')]).toEqual([['again'], []])
})

test.each([
  ['Space', tap('Space')],
  ['Ctrl+KeyZ', chord('ControlLeft', 'KeyZ')],
  ['ShiftLeft', tap('ShiftLeft')],
  ['MouseRight', [{ type: 'mousedown', button: 3 }]],
  ['WheelDown', [{ type: 'mousewheel', steps: -1 }]],
  ['GamepadLeftTrigger', [padMove('RightTrigger', 0.2), padMove('LeftTrigger', 0.9), padMove('LeftTrigger', 1)]],
  ['GamepadDpadDown', [padDown('DpadDown'), padDown('Down')]],
  [undefined, tap('Escape')],
])('waiting for input gives %s, and the game does not get it', (name, events) => {
  const { ask, hear, step } = setUp()
  hear(['keypress', 'mousedown', 'mousewheel'])
  ask()
  expect(step(events)).toEqual([[name]])
  expect(step(tap('Space'))).toEqual(['keypress', 'jump'])
})

test('waiting ignores what was already held, works under a blocking window, and can be stopped', () => {
  const { input, ask, step } = setUp()
  step(press('Enter'), padMove('LeftTrigger', 0.8))
  const close = input.block()
  ask({ cancelWith: [] })
  expect(step(press('Enter', { repeat: true }), release('Enter'), padMove('LeftTrigger', 0.9))).toEqual([])
  expect(step(tap('Escape'))).toEqual([['Escape']])
  close()
  ask()()
  expect(step(tap('Space'))).toEqual(['jump'])
})

test('a handler that throws is reported, and the wait is over', () => {
  const { rebinding, errors, step } = setUp()
  rebinding.waitForInput(() => JSON.parse('{'))
  expect([step(tap('Space'), tap('Space')), errors.length]).toEqual([['jump'], 1])
})

test.each([
  ['Mod+Shift+z', 'Ctrl+Shift+Z'],
  ['Mod+Alt+KeyZ', 'Cmd+Option+Z', { mac: true }],
  ['KeyZ', 'Y', {}, new Map([['KeyZ', 'y']])],
  ['Minus', 'ß', {}, new Map([['Minus', 'ß']])],
  ['Digit1', '1'],
  ['BracketLeft', '['],
  ['Space', 'Space'],
  ['F12', 'F12'],
  ['Numpad4', 'Numpad 4'],
  ['ArrowLeft', 'Left Arrow'],
  ['ControlRight', 'Right Ctrl'],
  ['MouseLeft', 'Left Mouse'],
  ['GamepadDpadUp', 'Gamepad D-pad Up'],
])('%s is shown as %s', (name, shown, options = {}, layout = undefined) => {
  expect(setUp(options, layout).rebinding.displayName(name)).toBe(shown)
})

const utf16 = (text) => Buffer.from(text, 'utf16le')

test.each([
  ['as it was saved', SAVED],
  ['with a BOM and CRLF', `\uFEFF${SAVED.replaceAll('\n', '\r\n')}`],
  ['as bytes with a BOM', Buffer.from(`\uFEFF${SAVED}`)],
  ['in UTF-16', utf16(`\uFEFF${SAVED}`)],
  ['in UTF-16 with no mark', utf16(SAVED)],
  ['in big-endian UTF-16', utf16(`\uFEFF${SAVED}`).swap16()],
  ['in lower case', SAVED.toLowerCase()],
  ['with capitals in its names', SAVED.replace(/jump|KeyJ|Gamepad\w+/g, (name) => name.toUpperCase())],
])('a version 1 file loads %s', (_, file) => {
  const { rebinding, step } = setUp()
  rebinding.restore(file)
  expect([rebinding.save(), step(tap('KeyJ'), chord('ControlLeft', 'Backspace'))]).toEqual([SAVED, ['jump', 'undo']])
})

test('a control that a file leaves out is reset', () => {
  const { rebinding } = setUp()
  rebinding.rebind('undo', 'KeyU')
  rebinding.restore('{ "format": "siltkit-controls", "version": 1, "controls": { "jump": "KeyJ" } }')
  expect(['jump', 'undo'].map(rebinding.buttonsOf)).toEqual([['KeyJ'], ['Mod+z']])
})

test.each([
  ['cut short', SAVED.slice(0, 90), 'JSON'],
  ['empty', '', 'JSON'],
  ['missing', null, 'a string or a Uint8Array, not null'],
  ['something else', '[]', 'format must be "siltkit-controls"'],
  ['too new', SAVED.replace('1', '2'), 'version must be 1, not 2'],
  ['without controls', '{ "format": "siltkit-controls", "version": 1 }', 'controls must be an object'],
  ['misspelt', SAVED.replace('Escape', 'Excape'), 'control "back": "Excape" is not an input'],
  ['of the wrong type', SAVED.replace('"Escape"', '7'), 'control "back": 7 is not the name'],
  ['for another game', SAVED.replace('back', '__proto__'), '"__proto__" is not a control'],
  ['too large', ' '.repeat(1_000_001), 'limit of 1 MB'],
])('a file that is %s is refused, and nothing changes', (_, file, message) => {
  const { rebinding } = setUp()
  rebinding.rebind('jump', 'KeyQ')
  const before = rebinding.save()
  expect(() => rebinding.restore(file)).toThrow(message)
  expect(rebinding.save()).toBe(before)
})
