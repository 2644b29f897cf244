import { removeEntity } from 'bitecs'
import { expect, test } from 'vitest'
import { setUp } from '../setup'
import { setUpInterface } from './setup'

test.each([
  ['w = Button:new(1.9, 2) return w:size()', '10 10'],
  ['w = ui.button(1, 2, 3, 4, 56) w:position(-7.5, 8) return w:text(), w:enabled(), w:position()', '56 true -7 8'],
  ["return select('#', Label:new()), select('#', ui.window())", '0 0'],
  ["w = Label:new(0, 0, 50, -1, 'a') w:text('a\\nb') return w:size()", '50 27'],
  ['w = Checkbox:new(0) local was = w:checked() w:checked(0) return was, w:checked(), w:visible()', 'false true true'],
  ['w = ui.slider(0) w:value(99) local most = w:value() w:steps(-4) return most, w:value(), w:steps()', '10 0 0'],
  [
    "w = ui.progressBar(0, 0, 9, 9, 300, 's') local most = w:progress() w:progress(-7) return most, w:progress(), w:status()",
    '100 -7 s',
  ],
  ["w = Textbox:new(0) w:text('\\boé') return #w:text(), w:readonly(), w:focus()", '4 false false'],
  ['w = Window:new(0, -1, 3, 3) return w:size(), w:position()', '10 1 -1'],
])('%s', (source, result) => expect(setUp().run(source)).toBe(result))

test.each([
  ['Textbox:new(0):text(nil)', 'string expected, got nil'],
  ["Button:new(0):position('1', 2)", 'number expected, got string'],
  ['Button:new(0):visible(1)', 'boolean expected, got number'],
  ['Button:new(0):action()', 'function expected, got no value'],
  ['Button:new(0).text(Label:new(0))', 'Button expected'],
  ['Button:new(0).mine = 1', 'attempt to index'],
  ['Button.mine = 1', 'table is read-only'],
  ['Textbox:new(0):focus(true)', 'must be in a window'],
  ['Window:new(0):addComponent(Window:new(0))', 'Component expected'],
  ['Window:new(0):position(0, 5)', "Invalid position: '0,5'"],
  ['Window:new(0):size(9, 50)', "Invalid size: '9,50'"],
  ['ui.showWindow({})', 'Window expected'],
  ['ui.windowSize(2)', 'not available'],
  ['tpt.set_console(1)', 'not available'],
  ['while true do ui.addComponent(Label:new(0)) end', 'No more than 5000 widgets'],
  ['while true do ui.showWindow(Window:new(0)) end', 'No more than 100 windows'],
  ['while true do ui.beginConfirm() end', 'No more than 100 windows'],
])('%s is refused', (source, message) => expect(() => setUp({ timeLimit: 60 }).run(source)).toThrow(message))

test('a button on the game screen gets itself as the sender, and follows the field', () => {
  const placement = { x: 0, y: 0, scale: 1 }
  const { load, click, feed, run, heard, ui } = setUpInterface({ placement: () => placement })
  load(`b = Button:new(10, 10, 100, 17, '\\boOld', 'Tip')
    b:action(function(sender) print(sender == b) sender:text('New') end)
    ui.addComponent(b) ui.addComponent(b)`)
  expect(ui.screen.children).toMatchObject([{ text: 'Old', tooltip: 'Tip' }])
  click(20, 20)
  expect([...heard(), run('b:text()')]).toEqual(['true', 'New'])

  Object.assign(placement, { x: 300, y: 40, scale: 1.5 })
  feed()
  expect(ui.screen.children[0].bounds).toEqual({ x: 315, y: 55, width: 150, height: 26 })
  for (const silence of ['b:visible(false)', 'b:visible(true) b:action(nil)', 'ui.removeComponent(b)']) {
    run(silence)
    click(320, 60)
  }
  expect([heard(), ui.screen.children]).toEqual([[], []])
})

test('a widget whose entity is removed leaves alone the next owner of the id', () => {
  const { load, run, world, ui } = setUpInterface()
  load("b = Button:new(1, 1, 50, 20, 'mine') ui.addComponent(b)")
  const [{ id }] = ui.screen.children
  removeEntity(world, id)
  const heir = ui.button({ text: 'heir' })
  expect(run("b:text('changed') b:visible(false) ui.removeComponent(b) return b:text()")).toBe('changed')
  expect(heir).toMatchObject({ id, alive: true, text: 'heir', visible: true })
})

test('widgets that are not shown have no entity, and an unloaded mod leaves nothing', () => {
  const { load, lua, ui, run, widgetCount, heard } = setUpInterface()
  lua.load('other', 'shared = Window:new(1, 1, 50, 50) ui.showWindow(shared)')
  const before = widgetCount()
  load(`for _ = 1, 50 do local w = Window:new(1) w:addComponent(Label:new(0)) ui.showWindow(w) ui.closeWindow(w) end`)
  expect(widgetCount()).toBe(before)

  load(`ui.addComponent(Slider:new(0)) shared:addComponent(Label:new(0))
    shared:onFocus(print)
    local w = Window:new(1) w:addComponent(Textbox:new(0)) ui.showWindow(w)
    ui.beginConfirm(print)`)
  lua.unload('mod.lua')
  expect([widgetCount(), ui.windows.length, heard()]).toEqual([before, 1, []])
  run('ui.closeWindow(shared)')
  expect(widgetCount()).toBe(0)
})

test('an error in an action is reported with its line, and the button goes on working', () => {
  const { load, click, errors, heard } = setUpInterface()
  load("local b = Button:new(0, 0) ui.addComponent(b)\nb:action(function() print('ran') error('oops') end)")
  click(5, 5)
  click(5, 5)
  expect(errors.splice(0)).toEqual(["mod.lua:2: oops (a Button's action of mod.lua)"])
  expect(heard()).toEqual(['ran', 'ran'])
})

test('a ui needs its input', () => expect(() => setUp({ ui: setUpInterface().ui })).toThrow('needs the option input'))
