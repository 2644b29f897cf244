import { getAllEntities, removeEntity } from 'bitecs'
import { expect, test } from 'vitest'
import { rectOf, setUpToolbar } from './setup'

const LIFE = ['covered', 'uncovered', 'closed', 'exit', 'tryExit', 'tryOkay']

function setUpWindows() {
  const rig = setUpToolbar()
  const calls = []
  function open(name, children = [], callbacks = LIFE) {
    const listeners = callbacks.map((callback) => [callback, () => calls.push(`${name} ${callback}`)])
    const window = rig.ui.window({ name, width: 201, height: 140, ...Object.fromEntries(listeners) }, children)
    window.show()
    rig.send()
    return window
  }
  return { ...rig, calls, open, names: () => rig.ui.windows.map(({ name }) => name) }
}

test('a window is centred unless told, follows the screen, and is no larger than it', () => {
  const { ui, open } = setUpWindows()
  const window = open('A')
  expect(rectOf(window)).toEqual([99, 80, 201, 140])
  ui.resize({ width: 150, height: 200 })
  expect(rectOf(window)).toEqual([0, 30, 150, 140])
  window.set({ x: 5, y: 7, width: 100 })
  expect(rectOf(window)).toEqual([5, 7, 100, 140])
})

test('only the top window gets input, and the scene has it again afterwards', () => {
  const { ui, open, click, tap, a, field, actions, scene, send } = setUpWindows()
  const buried = ui.button({ text: 'Buried', action: () => actions.push('Buried') })
  const windows = [open('A', [buried]), open('B')]
  scene.length = 0
  for (const widget of [a, buried, field]) click(widget)
  tap('KeyF')
  expect([actions, scene]).toEqual([[], []])
  for (const window of windows) window.close()
  send()
  click(a)
  tap('KeyF')
  expect([actions, scene.includes('keypress')]).toEqual([['A'], true])
})

test('closing a buried window closes only that one, and showing one raises it', () => {
  const { open, calls, names } = setUpWindows()
  const [a, b, c] = ['A', 'B', 'C'].map((name) => open(name))
  b.close()
  b.close()
  expect([names(), b.isShown, b.alive]).toEqual([['A', 'C'], false, true])
  a.show()
  a.show()
  expect(names()).toEqual(['C', 'A'])
  a.close()
  expect([c.isShown, calls]).toEqual([
    true,
    ['A covered', 'B covered', 'B closed', 'C covered', 'A uncovered', 'A closed', 'C uncovered'],
  ])
})

test('it is asked to exit or accept, and never closes by itself', () => {
  const { ui, open, tap, send, click, calls } = setUpWindows()
  const outside = ui.button({ text: 'Out', x: -60, y: 0 })
  const window = open('A', [outside])
  tap('Escape')
  tap('NumpadEnter')
  click(window)
  click(outside)
  send({ type: 'mousedown', button: 3, x: 1, y: 299 }, { type: 'mouseup', button: 3 })
  outside.focus()
  tap('Enter')
  expect([calls, window.isShown]).toEqual([['A tryExit', 'A tryOkay', 'A tryExit'], true])
})

test('the top window hears input after its widgets, each step and frame, and the end of the input', () => {
  const { ui, input, open, click, tap, send, calls } = setUpWindows()
  const button = ui.button({ action: () => calls.push('action') })
  open('A', [], ['tick', 'exit'])
  const window = open(
    'B',
    [button],
    ['mouseDown', 'mouseUp', 'mouseMove', 'mouseWheel', 'keyPress', 'keyRelease', 'exit'],
  )
  calls.length = 0
  click(button)
  send({ type: 'mousemove', x: 1, y: 1 }, { type: 'mousewheel', steps: 1 })
  tap('KeyF')
  window.set({ tick: () => calls.push('B tick'), draw: () => calls.push('B draw') })
  send()
  input.dispose()
  expect(calls.join()).toBe(
    'B mouseDown,action,B mouseUp,B mouseMove,B mouseWheel,B keyPress,B keyRelease,B tick,B draw,B exit',
  )
})

test('the focus stays in the top window, and is given back after it', () => {
  const { ui, open, tap, b } = setUpWindows()
  b.focus()
  const first = open('First', [ui.button({ text: 'X' }), ui.button({ text: 'Y' })])
  b.focus()
  expect(ui.focused).toBe(first)
  expect([false, false, false, true].map((shift) => tap('Tab', { shift }) ?? ui.focused.text)).toEqual([
    'X',
    'Y',
    'X',
    'Y',
  ])
  open('Second').close()
  expect(ui.focused.text).toBe('Y')
  first.close()
  expect(ui.focused).toBe(b)
})

test.each(['the screen', 'a window'])('the input that opens a window from %s does not act in it', (from) => {
  const { ui, a, send, open, calls } = setUpWindows()
  if (from === 'a window') open('A', [a], []).set({ x: 0, y: 0 })
  const button = ui.button({ x: 0, y: 0, width: 80, action: () => calls.push('inside') })
  const window = ui.window({ x: 0, y: 0, width: 100, height: 50 }, [button])
  a.action = () => window.show()
  const click = [{ type: 'mousedown', x: 20, y: 20 }, { type: 'mouseup' }]
  send(...click, ...click)
  expect([window.isShown, calls]).toEqual([true, []])
})

test('a window whose entity is removed closes, though its callback throws', () => {
  const { world, ui, open, send, tap, errors, scene } = setUpWindows()
  const window = open('A')
  window.closed = () => {
    throw new Error('Oops')
  }
  removeEntity(world, window.id)
  send()
  tap('KeyF')
  expect([ui.windows, errors, scene.includes('keypress')]).toEqual([[], ["a window's closed: Oops"], true])
})

test('a window cannot be put in a widget, or hidden', () => {
  const { ui } = setUpWindows()
  expect(() => ui.screen.add(ui.window())).toThrow('call its show()')
  expect(() => ui.window({ visible: false })).toThrow('close the window to hide it')
})

test('1,000 windows and dialogs leave no entity', () => {
  const { world, ui, open, send } = setUpWindows()
  const before = getAllEntities(world).length
  for (let round = 0; round < 1000; round++) {
    const window = open('A', [ui.checkbox()])
    ui.prompt()
    ui.windows[1].close()
    window.destroy()
    send()
  }
  expect(getAllEntities(world)).toHaveLength(before)
})
