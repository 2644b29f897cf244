import { createUi, darkTheme, lightTheme } from '@siltkit/ui'
import { addEntity, createWorld, getAllEntities, query, removeEntity } from 'bitecs'
import { expect, test } from 'vitest'
import { setUp, setUpToolbar } from './setup'

test('widgets are entities, with their bounds in a component, at any id', () => {
  const world = createWorld()
  for (let made = 0; made < 200_000; made++) addEntity(world)
  const { ui, send } = setUp({}, world)
  const button = ui.button({ x: 3, y: 4 })
  ui.screen.add(button)
  send()
  const { Widget, Bounds } = ui.components
  expect([...query(world, [Widget, Bounds])]).toEqual([ui.screen.id, button.id])
  expect([Bounds.x[button.id], Bounds.y[button.id], Bounds.height[button.id]]).toEqual([3, 4, 32])
})

test('removing an entity ends the widget and its children, and no handle passes to a new owner', () => {
  const { world, ui, texts, a, b, c, bar, field } = setUpToolbar()
  removeEntity(world, bar.id)
  expect(getAllEntities(world).toSorted()).toEqual([ui.screen.id, field.id].toSorted())
  const heirs = [1, 2, 3, 4].map(() => ui.label({ text: 'New' }))
  ui.screen.add(...heirs)
  expect(heirs.map(({ id }) => id)).toContain(a.id)
  a.text = 'Old'
  b.destroy()
  expect([c.alive, texts()]).toEqual([false, ['New', 'New', 'New', 'New']])
})

test('a widget that is taken out keeps its state, and can be put back', () => {
  const { texts, a, bar, field } = setUpToolbar()
  field.remove(a)
  expect(a.parent).toBe(bar)
  bar.remove(a)
  expect(texts()).toEqual(['B', 'C'])
  bar.add(a)
  expect(texts()).toEqual(['B', 'C', 'A'])
})

test.each([
  [({ ui }) => ui.button({ txet: 'A' }), 'A button has no "txet"'],
  [({ a }) => a.set({ text: 'Z', width: -1 }), "A button's width must be a finite number from 0 up, not -1."],
  [({ a }) => a.set({ text: null }), "A button's text must be a string, not null."],
  [({ a }) => a.set({ swatch: '#fff' }), "A button's swatch must be a colour as 0xRRGGBB"],
  [({ ui }) => ui.grid({ columns: 0 }), "A grid's columns must be a whole number from 1 up, not 0."],
  [({ ui, a }) => ui.row([a]), 'takes its properties first'],
  [({ ui, a }) => ui.row({}, a), "A row's children must be an array"],
  [({ ui }) => ui.label('Hello'), 'A label\'s properties must be an object, not "Hello".'],
  [({ ui }) => ui.row({}, [ui.screen]), 'the screen cannot be put inside a widget'],
  [({ bar }) => bar.add(bar), 'cannot be put inside itself'],
  [({ a, b }) => a.add(b), 'A button cannot hold other widgets.'],
  [({ bar }) => bar.add(setUp().ui.button()), 'Expected a widget made by this ui.'],
  [({ ui }) => ui.resize({ width: Number.NaN, height: 1 }), "The screen's width must be"],
  [({ ui }) => Object.assign(ui, { theme: { ...darkTheme, colors: {} } }), "A theme's colors.background must be"],
  [({ world }) => createUi(world, {}), 'A ui needs an input'],
])('bad input is refused and changes nothing: %#', (misuse, message) => {
  const rig = setUpToolbar()
  const state = () => [rig.shapes(), getAllEntities(rig.world).length]
  const before = state()
  expect(() => misuse(rig)).toThrow(message)
  expect(state()).toEqual(before)
})

test('a frame with no change measures nothing and gives the same picture', () => {
  let measured = 0
  const { ui, send, a } = setUpToolbar({ measureText: () => ++measured && 10 })
  const [picture, before] = [ui.picture(), measured]
  a.text = 'A'
  send()
  expect(ui.picture()).toBe(picture)
  expect(measured).toBe(before)
})

test('a new theme restyles and resizes what is there', () => {
  const { ui, shapes, a } = setUpToolbar()
  expect(shapes()[0].color).toBe(darkTheme.colors.control)
  ui.theme = { ...lightTheme, controlHeight: 44 }
  expect([shapes()[0].color, a.bounds.height]).toEqual([lightTheme.colors.control, 44])
})

function contrast(...colors) {
  const [low, high] = colors
    .map((color) => [16, 8, 0].map((shift) => ((color >> shift) & 255) / 255))
    .map((rgb) => rgb.map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4)))
    .map(([r, g, b]) => 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05)
    .sort((a, b) => a - b)
  return high / low
}

test.each([
  ['dark', darkTheme],
  ['light', lightTheme],
])('text has a contrast of 4.5 in the %s theme, on a hovered or pressed button too', (_, theme) => {
  const { colors } = theme
  for (const ink of ['text', 'muted', 'accent', 'danger'])
    for (const paper of ['background', 'surface']) expect(contrast(colors[ink], colors[paper])).toBeGreaterThan(4.5)
  for (const look of [{}, { selected: true }, { variant: 'primary' }, { fill: 0x707070 }, { fill: 0xff1000 }]) {
    const { shapes, hover, send, a } = setUpToolbar({ theme })
    a.set(look)
    for (const act of [() => {}, () => hover(a), () => send({ type: 'mousedown' })]) {
      act()
      expect(contrast(shapes()[0].color, shapes().find(({ text }) => text).color)).toBeGreaterThan(4.5)
    }
  }
})

test('dispose removes every entity and lets all input through, even from inside an action', () => {
  const { world, ui, click, scene, errors, a } = setUpToolbar()
  const place = { bounds: a.bounds }
  a.action = () => ui.dispose()
  click(place)
  click(place)
  expect([getAllEntities(world), ui.picture(), scene, errors]).toEqual([[], [], ['mousedown', 'mouseup'], []])
  expect(() => ui.button()).toThrow('disposed')
})

test('an image keeps the shape of its pixels, and refuses too few of them', () => {
  const { ui } = setUp()
  const pixels = { width: 4, height: 2, data: new Uint8ClampedArray(32) }
  const image = ui.image({ x: 0, y: 0, width: 100, pixels })
  ui.screen.add(image)
  expect(ui.picture().at(-1).shapes).toEqual([{ type: 'image', x: 0, y: 0, width: 100, height: 50, image: pixels }])
  expect(() => image.set({ pixels: { ...pixels, height: 3 } })).toThrow(/four bytes for each pixel/)
})
