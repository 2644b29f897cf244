import { expect, test } from 'vitest'
import { setUp } from '../setup'
import { setUpInterface } from './setup'

const echo = (...types) =>
  types.map((type) => `event.register(event.${type}, function(...) print('${type}', ...) end)`).join('\n')

test.each([
  ['KeyA', 'A', { shift: true }, 'SDLK_a', 'A'],
  ['Digit1', '!', { shift: true }, 'SDLK_1', '1'],
  ['Digit2', 'é', {}, 'SDLK_2', '2'],
  ['Comma', '<', { shift: true }, 'SDLK_COMMA', 'COMMA'],
  ['KeyQ', 'a', {}, 'SDLK_a', 'Q'],
  ['KeyE', '€', { altGraph: true }, 'SDLK_e', 'E'],
  ['BracketLeft', 'Dead', {}, 'SDLK_LEFTBRACKET', 'LEFTBRACKET'],
  ['Quote', "'", {}, 'SDLK_QUOTE', 'APOSTROPHE'],
  ['Numpad4', 'ArrowLeft', {}, 'SDLK_KP_4', 'KP_4'],
  ['Delete', 'Delete', {}, 'SDLK_DELETE', 'DELETE'],
  ['F24', 'F24', {}, 'SDLK_F24', 'F24'],
  ['BrowserFavorites', 'BrowserFavorites', {}, 'SDLK_AC_BOOKMARKS', 'AC_BOOKMARKS'],
  ['IntlBackslash', 'Dead', {}, 'SDLK_UNKNOWN', 'NONUSBACKSLASH'],
])('%s typing %s has the codes that the constants name', (code, key, modifiers, symbol, place) => {
  const { load, press, heard, run } = setUpInterface()
  load(
    `for _, type in ipairs { evt.keypress, evt.keyrelease } do evt.register(type, function(k, s) print(k, s) end) end`,
  )
  press(code, { key, ...modifiers })
  const codes = run(`ui.${symbol}, ui.SDL_SCANCODE_${place}`)
  expect(heard()).toEqual([codes, codes])
})

test('constants have the values of SDL', () => {
  const { run } = setUp()
  expect(run('ui.SDLK_LEFT, ui.SDLK_z, ui.SDL_SCANCODE_APP2, ui.KMOD_GUI, ui.SDL_BUTTON_X2, ui.MOUSEUP_DRAWEND')).toBe(
    '1073741904 122 284 3072 5 2',
  )
})

test('a key keeps its unshifted symbol, and repeats are marked', () => {
  const { load, feed, press, heard } = setUpInterface()
  load(echo('keypress'))
  press('Slash', { key: '-' })
  const shifted = { type: 'keypress', code: 'Slash', key: '_', shift: true }
  feed(shifted, { ...shifted, repeat: true })
  expect(heard()).toEqual([
    'keypress 45 56 false false false false',
    'keypress 45 56 false true false false',
    'keypress 45 56 true true false false',
  ])
})

test('the modifiers have their sides and locks', () => {
  const { feed, run } = setUpInterface()
  feed({ type: 'keypress', code: 'ShiftRight' }, { type: 'keypress', code: 'ControlLeft', capsLock: true })
  expect(run('event.getmodifiers(), event.getModifiers()')).toBe('8258 8258')
})

test('false keeps a press from later handlers, widgets and the game', () => {
  const { load, click, heard, run, input, printed } = setUpInterface()
  input.listen('mousedown', () => void printed.push('game'))
  load(`fence = event.register(event.mousedown, function(x, y) return y < 300 end)
    event.register(event.mousedown, function() print('second') return 0 end)
    local button = Button:new(200, 340, 50, 20) button:action(function() print('button') end) ui.addComponent(button)`)
  click(100, 100)
  expect(heard()).toEqual(['second', 'game'])
  click(100, 350)
  click(210, 350)
  expect(heard()).toEqual([])
  run('event.unregister(event.mousedown, fence)')
  click(100, 350)
  click(210, 350)
  expect(heard()).toEqual(['second', 'game', 'second', 'button'])
})

test('false stops nothing in an event that cannot be cancelled', () => {
  const { load, feed, heard } = setUpInterface()
  load(`for _, type in ipairs { evt.tick, evt.mouseup, evt.keyrelease } do evt.register(type, function() return false end) end
    ${echo('tick', 'mouseup', 'keyrelease')}`)
  feed({ type: 'mousedown', x: 5, y: 5 }, { type: 'keypress', code: 'KeyA' }, { type: 'focuslost' })
  expect(heard().sort()).toEqual(['keyrelease 97 4 false false false false', 'mouseup 0 0 0 1', 'tick'])
})

test('a handler removed during an event is skipped, and one added waits for the next', () => {
  const { lua, frames, printed } = setUp()
  lua.load(
    'mod.lua',
    `local function doomed() print('doomed') end
    local function first()
      tpt.unregister_step(first) tpt.unregister_step(doomed) tpt.register_step(function() print('late') end)
    end
    tpt.register_step(first) tpt.register_step(doomed) tpt.register_step(function() print('last') end)`,
  )
  frames(2)
  expect(printed).toEqual(['last', 'last', 'late'])
})

test('a frame has its events in order, and only the drawn ones while paused', () => {
  const { lua, sim, frames, printed } = setUp()
  lua.load('mod.lua', echo('tick', 'aftersimdraw', 'beforesimdraw', 'aftersim', 'beforesim'))
  frames()
  sim.paused = true
  frames()
  const drawn = ['beforesimdraw', 'aftersimdraw', 'tick']
  expect(printed).toEqual(['beforesim', 'aftersim', ...drawn, ...drawn])
})

test('the pointer is in screen pixels, and is heard outside the screen only during a drag', () => {
  const { load, feed, click, heard, run } = setUpInterface({ placement: () => ({ x: 100, y: 50, scale: 2 }) })
  feed({ type: 'mousemove', x: 110, y: 60 })
  load(echo('mousedown', 'mouseup', 'mousemove', 'mousewheel'))
  feed({ type: 'mousemove', x: 121, y: 91 }, { type: 'mousewheel', steps: -2 }, { type: 'mousedown', button: 3 })
  feed({ type: 'mousemove', x: 90, y: 91 }, { type: 'mouseup', reason: 'drawend', button: 0 })
  expect(run('tpt.mousex, tpt.mousey')).toBe('-5 20')
  feed({ type: 'mouseup', button: 3 }, { type: 'mousemove', x: 20, y: 20 }, { type: 'mousewheel', steps: 1 })
  click(20, 20)
  expect(heard()).toEqual([
    'mousemove 10 20 5 15',
    'mousewheel 10 20 -2',
    'mousedown 10 20 3',
    'mousemove -5 20 -15 0',
    'mouseup -5 20 0 2',
    'mouseup -5 20 3 0',
  ])
  expect(run('interface.mousePosition()')).toBe('0 0')
  expect(() => run('tpt.mousex = 3')).toThrow('property is read-only')
})

test('text is heard while the grabs of loaded mods outnumber their drops', () => {
  const { load, lua, feed, heard, run } = setUpInterface()
  function type() {
    feed()
    feed({ type: 'textediting', text: 'に' }, { type: 'textinput', text: 'é' })
    return heard()
  }
  load(echo('textinput', 'textediting'))
  expect(type()).toEqual([])
  lua.load('grabber', 'ui.grabTextInput() ui.grabTextInput() ui.dropTextInput() ui.textInputRect(1, 2, 3, 4)')
  expect(type()).toEqual(['textediting に', 'textinput é'])
  lua.unload('grabber')
  expect(type()).toEqual([])
  expect(() => run('ui.textInputRect(1, 2, 3)')).toThrow('number expected')
})

test("an application's block silences mods until it ends, but for close, which comes once", () => {
  const { load, lua, input, feed, press, heard, run } = setUpInterface()
  load(echo('mouseup', 'blur', 'tick', 'keypress', 'close'))
  const unblock = input.block()
  press('KeyA')
  expect([...heard(), run('ui.console()')]).toEqual(['mouseup 0 0 0 1', 'blur', 'true'])
  unblock()
  feed()
  input.block()
  input.dispose()
  lua.dispose()
  expect(heard()).toEqual(['tick', 'mouseup 0 0 0 1', 'blur', 'close'])
})

test('an old mouse handler hears presses, holds, the wheel and lost releases', () => {
  const { load, input, feed, heard, run } = setUpInterface()
  load('function old(...) print(...) end tpt.register_mouseclick(old) tpt.register_mouseevent(old)')
  feed({ type: 'mousedown', x: 4, y: 5, button: 3 }, { type: 'mousemove', x: 6, y: 7 })
  feed({ type: 'mouseup', reason: 'drawend', button: 0 })
  feed({ type: 'mouseup', button: 3 }, { type: 'mousewheel', steps: 1 })
  input.block()()
  feed({ type: 'mousedown' }, { type: 'focuslost' })
  run('tpt.unregister_mouseevent(old)')
  feed({ type: 'mousedown' })
  expect(heard().join()).toBe('4 5 4 1 0,6 7 4 3 0,6 7 4 5 0,6 7 4 3 0,6 7 4 2 0,6 7 0 0 1,6 7 1 1 0,6 7 1 4 0')
})

test('an old key handler gets characters and old codes, skips repeats, and can cancel', () => {
  const { load, lua, input, feed, press, heard, printed } = setUpInterface()
  input.listen('keypress', ({ code, repeat }) => void (repeat || printed.push(code)))
  load(`tpt.register_keypress(function(text, ...) print('[' .. text .. ']', ...) return text ~= '?' end)`)
  press('Slash', { shift: true })
  const up = { type: 'keypress', code: 'ArrowUp', shift: false }
  feed(up, { ...up, repeat: true })
  lua.unload('mod.lua')
  press('KeyB')
  expect(heard()).toEqual(['[?] 47 1 1', '[/] 47 0 2', '[] 273 0 1', 'ArrowUp', 'KeyB'])
})
