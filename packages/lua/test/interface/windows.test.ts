import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { setUp } from '../setup'
import { setUpInterface } from './setup'

const FORM = readFileSync(new URL('../form.lua', import.meta.url))

test.each([
  { x: 0, y: 0, scale: 1 },
  { x: 40, y: 30, scale: 2 },
])('a window of widgets works at %o', (placement) => {
  const { load, run, feed, click, press, ui } = setUpInterface({ placement: () => placement })
  const at = (x, y) => ({ x: placement.x + (164 + x) * placement.scale, y: placement.y + (112 + y) * placement.scale })
  const clickAt = (x, y, button = 1) => click(at(x, y).x, at(x, y).y, button)
  load(FORM)
  feed({ type: 'mousemove', ...at(36, 38) })
  expect(run('where:text(), form:position()')).toBe('At 200, 150 164 112')

  for (const y of [35, 75, 35, 35]) clickAt(20, y)
  clickAt(20, 35, 3)
  press('Enter')
  press('Space')
  expect(run('lock:text(), counter:text()')).toBe('Open Count 2')
  clickAt(100, 75, 3)
  expect(run('lock:checked(), counter:enabled()')).toBe('false false')

  clickAt(20, 55)
  feed({ type: 'textinput', text: 'abcé' })
  run("field:text('one two')")
  expect(run('length:text(), field:focus()')).toBe('5 bytes true')
  press('Backspace')
  expect(run('field:text(), length:text()')).toBe('one tw 6 bytes')

  clickAt(75, 115)
  expect(run('level:value(), bar:progress(), bar:status()')).toBe('5 50 Level 5')
  feed({ type: 'mousedown' }, { type: 'mousemove', ...at(290, 150) }, { type: 'mouseup' })

  for (const close of [() => press('Escape'), () => clickAt(-150, -100), () => clickAt(20, 180)]) {
    close()
    expect(ui.windows).toEqual([])
    run('ui.showWindow(form)')
  }
  expect(ui.windows[0].children.map((child) => child.value ?? child.status ?? child.text).slice(1)).toEqual([
    'Count 2',
    'one tw',
    '6 bytes',
    'Locked',
    'Level 10',
    10,
    'Done',
  ])
})

const spy = (name, ...listeners) =>
  `${name} = Window:new(10, 10, 100, 100)
  ${listeners.map((on) => `${name}:on${on}(function(...) print('${name} ${on}', ...) end)`).join('\n')}\n`

test('closing or showing a buried window closes those above it', () => {
  const { load, run, heard, ui } = setUpInterface()
  load(spy('a', 'Focus', 'Blur') + spy('b', 'Focus', 'Blur'))
  run('ui.showWindow(a) ui.showWindow(b) ui.showWindow(b) ui.closeWindow(a) ui.closeWindow(a)')
  expect([heard(), ui.windows]).toEqual([['a Blur', 'a Focus'], []])
  run('ui.showWindow(a) ui.showWindow(b) ui.beginConfirm(print) ui.showWindow(a)')
  expect(heard()).toEqual(['a Blur', 'b Blur', 'false', 'b Focus', 'a Focus'])
  expect(ui.windows).toHaveLength(1)
})

test('the top window hears what the game no longer does', () => {
  const { load, lua, feed, heard } = setUpInterface()
  const keys = ['KeyPress', 'KeyRelease', 'TryOkay']
  load(`${spy('w', 'Tick', 'Draw', 'MouseDown', 'MouseUp', 'MouseWheel', 'TryExit', 'Exit', 'Initialized', ...keys)}
    for type = 0, event.tick do event.register(type, function() print('game', type) end) end
    ui.showWindow(w)`)
  feed(
    { type: 'keypress', code: 'Enter', ctrl: true },
    { type: 'keyrelease', code: 'Enter', ctrl: false },
    { type: 'mousedown', x: 300, y: 20, button: 2 },
    { type: 'mouseup', button: 2 },
    { type: 'mousewheel', steps: 1 },
  )
  lua.dispose()
  expect(heard()).toEqual([
    'game 5',
    ...['w KeyPress 13 40 false true false', 'w TryOkay', 'w KeyRelease 13 40 false false false'],
    ...['w MouseDown 300 20 2', 'w TryExit', 'w MouseUp 300 20 2', 'w MouseWheel 300 20 1'],
    ...['w Tick 1', 'w Draw', 'w Exit'],
  ])
})

test('a textbox that is focused before its window shows is typed over', () => {
  const { load, feed, run } = setUpInterface()
  load(
    "w = Window:new(-1, -1, 900, 50) t = Textbox:new(0, 0, 99, 16, 'old') w:addComponent(t) t:focus(true) ui.showWindow(w)",
  )
  feed()
  feed({ type: 'textinput', text: 'new' })
  expect(run('t:text(), w:size()')).toBe('new 629 50')
})

test('what a window draws goes under its widgets, and only once', () => {
  const { load, lua, feed, ui } = setUpInterface()
  load(`local w = Window:new(10, 10, 20, 20) ui.showWindow(w)
    w:onDraw(function() gfx.drawLine(9, 10, 10, 10, 255, 0, 0, 51) end)`)
  feed()
  const { shapes } = ui.windows[0]
  const start = 4 * (10 * lua.screen.width + 9)
  expect([...shapes[0].image.data.slice(0, 5)]).toEqual([255, 0, 0, 51, 0])
  expect([...lua.screen.data.slice(start, start + 8)]).toEqual([51, 0, 0, 51, 0, 0, 0, 0])
  feed()
  expect(ui.windows[0].shapes).toBe(shapes)
})

test.each([
  ["beginMessageBox('Hi', 5, true,", 'Hi', 'Enter', ''],
  ['beginThrowError(nil,', 'Error', 'Escape', ''],
  ['beginConfirm(', 'Title', 'Enter', 'true'],
  ['beginConfirm(7,', 'Title', 'Escape', 'false'],
  ["beginInput('Name', 'Who?', 'Ann',", 'Name', 'Enter', 'Ann'],
  ['beginInput(', 'Title', 'Escape', 'nil'],
])('%s…) is titled %s, and %s answers it', (call, title, key, answer) => {
  const { load, press, heard, ui, widgetCount } = setUpInterface()
  load(`ui.${call} print)`)
  expect([ui.windows[0].title, heard()]).toEqual([title, []])
  press(key)
  expect([heard(), widgetCount()]).toEqual([[answer], 0])
})

test('with nobody to ask, prompts give their defaults and dialogs cancel themselves', () => {
  const { run, frames, printed } = setUp()
  expect(run("tpt.input('a', 'b', 'usual'), tpt.confirm(), #tpt.input(), tpt.throw_error('x')")).toBe('usual false 0')
  run("tpt.message_box('a', 'b') ui.beginConfirm(print) tpt.register_step(function() print('tick') end)")
  frames()
  expect(printed).toEqual(['false', 'tick'])
})

test("the console is the application's", () => {
  const asked = []
  setUp({ showConsole: (isOpen) => asked.push(isOpen) }).run('ui.console(true) tpt.set_console(0)')
  expect(asked).toEqual([true, false])
})
