import { readFileSync } from 'node:fs'
import { openSite } from '@siltkit/tooling/browser'
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest'

let site: Awaited<ReturnType<typeof openSite>>
let page: Awaited<ReturnType<typeof site.visit>>['page']
let errors: string[]

beforeAll(async () => {
  site = await openSite(new URL('./site', import.meta.url))
  ;({ page, errors } = await site.visit('', { viewport: { width: 1000, height: 700 } }))
  await page.waitForFunction(() => window.demo)
})
afterAll(() => site?.close())
afterEach(async () => {
  await page.evaluate(() => {
    demo.lua.unload('mod.lua')
    demo.sim.clear()
  })
  expect(errors.splice(0)).toEqual([])
})

/** The page's pixel within one of Powder Toy's. */
const at = (x, y) => [Math.ceil(30 + 1.5 * x), Math.ceil(20 + 1.5 * y)]
const step = () => page.evaluate(() => demo.loop.step())
const heard = () => page.evaluate(() => demo.log.splice(0))
const run = (line) => page.evaluate((line) => demo.lua.evaluate(line).join(' '), line)
const colorAt = (x, y) => page.evaluate((point) => demo.colorAt(...point), at(x, y))
const load = (source) => page.evaluate((source) => demo.lua.load('mod.lua', source), source).then(step)
const click = (x, y, button = 'left') => page.mouse.click(...at(x, y), { button }).then(step)
const press = (key) => page.keyboard.press(key).then(step)

test("a mod's copy of an element shows in its own colour", async () => {
  await load(`local id = elem.allocate('TEST', 'JADE')
    elem.element(id, elem.element(elem.DEFAULT_PT_GOLD))
    elem.property(id, 'Color', 0x20C070)
    for x = 98, 102 do for y = 98, 102 do sim.partCreate(-1, x, y, id) end end`)
  expect(await colorAt(100, 100)).toEqual([0x20, 0xc0, 0x70])
})

test('handlers hear real keys and presses, and keep some from the game', async () => {
  await load(`event.register(event.mousedown, function(x, y, button) print(x, y, button) return y < 300 end)
    event.register(event.keypress, print) event.register(event.textinput, print) ui.grabTextInput()`)
  await click(100, 350)
  await click(100, 100)
  await press('Shift+KeyA')
  expect(await run('sim.partCount()')).toBe('1')
  expect(await heard()).toEqual([
    ...['100 350 1', '100 100 1'],
    ...['1073742049 225 false true false false', '97 4 false true false false', 'A'],
  ])
})

test('a button on the game screen takes its click', async () => {
  await load("local b = Button:new(10, 10, 100, 17, 'Old') b:action(function() b:text('New') end) ui.addComponent(b)")
  await click(20, 20)
  expect(await page.getByRole('button', { name: 'New' }).boundingBox()).toEqual({
    x: 45,
    y: 35,
    width: 150,
    height: 26,
  })
  expect(await run('sim.partCount()')).toBe('0')
})

test('a window of widgets works by pointer and keyboard', async () => {
  await load(readFileSync(new URL('../form.lua', import.meta.url), 'utf8'))
  for (const y of [35, 75, 35, 35, 55]) await click(184, 112 + y)
  await page.keyboard.type('abcé')
  await step()
  expect(await run('counter:text(), field:text(), length:text()')).toBe('Count 2 abcé 5 bytes')
  await run("field:text('one two, three')")
  await step()
  await press('Control+Backspace')
  await click(239, 227)
  expect(await run('field:text(), bar:status(), where:text()')).toBe('one two,  Level 5 At 239, 227')
  await press('Escape')
  expect(await page.getByRole('dialog').count()).toBe(0)
})

test("a window's drawing lies under its widgets", async () => {
  await load(`local w = Window:new(100, 100, 100, 100) w:addComponent(Button:new(10, 10, 40, 40))
    w:onDraw(function() gfx.fillRect(100, 100, 100, 80, 255, 0, 0) end) ui.showWindow(w)`)
  expect(await colorAt(198, 178)).toEqual([255, 0, 0])
  for (const y of [130, 182]) expect((await colorAt(130, y))[0]).toBeLessThan(64)
})

test("blocking prompts are the browser's, and a loop of them ends", async () => {
  const asked = []
  page.on('dialog', (dialog) => {
    asked.push(`${dialog.type()} ${dialog.message()} ${dialog.defaultValue()}`)
    return asked.length < 3 ? dialog.accept('Ann') : dialog.dismiss()
  })
  expect(await run("tpt.input('Name', 'Who?', 'Bo'), tpt.confirm('', 'Sure?'), #tpt.input('a', 'b', 'c')")).toBe(
    'Ann true 0',
  )
  expect(asked.slice(0, 2)).toEqual(['prompt Name\n\nWho? Bo', 'confirm Sure? '])
  await expect(run('while true do tpt.throw_error() end')).rejects.toThrow('No more than 50 prompts')
})
