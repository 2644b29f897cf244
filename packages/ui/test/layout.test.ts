import fc from 'fast-check'
import { expect, test } from 'vitest'
import { rectOf, setUp } from './setup'

test('a placeholder gets the room that the bars leave, and follows a resize', () => {
  const { ui } = setUp()
  const field = ui.placeholder()
  const side = ui.panel({ width: 100 })
  ui.screen.add(ui.row({ height: 40 }), ui.row({ grow: 1, gap: 10 }, [field, side]), ui.button())
  expect(rectOf(field)).toEqual([0, 40, 290, 228])
  ui.resize({ width: 600, height: 400 })
  expect(rectOf(field)).toEqual([0, 40, 490, 328])
  side.visible = false
  expect([rectOf(field), rectOf(side)]).toEqual([
    [0, 40, 600, 328],
    [0, 0, 0, 0],
  ])
})

test('spare room is shared by weight, within limits', () => {
  const { ui } = setUp()
  const parts = [{ grow: 1 }, { grow: 3 }, { grow: 4, maxWidth: 40 }].map((props) => ui.placeholder(props))
  ui.screen.add(ui.row({}, parts))
  expect(parts.map(({ bounds }) => bounds.width)).toEqual([90, 270, 40])
})

test.each([
  ['start', [20, 70]],
  ['center', [150, 200]],
  ['end', [280, 330]],
  ['between', [20, 330]],
])('a padded row justifies to %s', (justify, lefts) => {
  const { ui } = setUp()
  const buttons = [ui.button({ width: 50 }), ui.button({ width: 50 })]
  ui.screen.add(ui.row({ justify, padding: [5, 20] }, buttons))
  expect(buttons.map(rectOf)).toEqual(lefts.map((x) => [x, 5, 50, 32]))
})

test.each([
  ['grid', { cellWidth: 120, gap: 5 }, [135, 37, 130, 32]],
  ['row', { wrap: true, gap: 5 }, [129, 37, 124, 32]],
])('a %s wraps, and pushes down what follows', (kind, props, fifth) => {
  const { ui } = setUp()
  const cells = Array.from({ length: 7 }, () => ui.button({ text: '0123456789' }))
  const after = ui.label()
  ui.screen.add(ui[kind](props, cells), after)
  expect(rectOf(cells[4])).toEqual(fifth)
  expect(after.bounds.y).toBe(3 * 32 + 2 * 5)
})

test('a widget with a position leaves the flow', () => {
  const { ui } = setUp()
  const places = [{ x: 5, y: 7 }, { right: 10, bottom: 10 }, { x: 'center', y: 'center' }, {}]
  const buttons = places.map((place) => ui.button({ width: 100, ...place }))
  ui.screen.add(...buttons)
  expect(buttons.map(rectOf)).toEqual([
    [5, 7, 100, 32],
    [290, 258, 100, 32],
    [150, 134, 100, 32],
    [0, 0, 100, 32],
  ])
})

test('in a crowded row the label gives way, and not the button', () => {
  const { ui, texts } = setUp()
  const label = ui.label({ text: 'x'.repeat(100) })
  ui.screen.add(ui.row({}, [label, ui.button({ text: 'Go' })]))
  expect(texts()).toEqual([`${'x'.repeat(34)}…`, 'Go'])
  expect(label.text).toHaveLength(100)
})

test.each([
  ['one two three', true, ['one two', 'three']],
  ['abcdefghijk', true, ['abcdefgh', 'ijk']],
  ['a\r\nb\nc', false, ['a', 'b', 'c']],
  ['abcd👩‍👩‍👧xyz', false, ['abcd…']],
])('a label 8 characters wide fits %j', (text, wrap, lines) => {
  const { ui, texts } = setUp()
  ui.screen.add(ui.label({ text, wrap, width: 80 }))
  expect(texts()).toEqual(lines)
})

test('laying out after each change gives the same picture as laying out once', () => {
  const kinds = ['row', 'column', 'grid', 'panel', 'placeholder', 'button', 'label', 'button', 'label']
  const size = fc.option(fc.nat(300), { nil: undefined })
  const changes = fc.record(
    { width: size, minHeight: size, x: size, grow: fc.nat(2), visible: fc.boolean(), enabled: fc.boolean() },
    { requiredKeys: [] },
  )
  const step = fc.record({ at: fc.nat(kinds.length - 1), into: fc.nat(4), changes, words: fc.nat(12) })

  function pictureAfter(steps, eager) {
    const { ui } = setUp()
    const widgets = kinds.map((kind) => ui[kind](kind === 'label' ? { wrap: true } : {}))
    ui.screen.add(...widgets)
    for (const { at, into, changes, words } of steps) {
      widgets[at].set(at > 4 ? { ...changes, text: 'word '.repeat(words) } : changes)
      if (into < at) widgets[into].add(widgets[at])
      if (eager) ui.picture()
    }
    return [widgets.map(rectOf), ui.picture().map(({ bounds, shapes }) => [bounds, shapes])]
  }

  fc.assert(
    fc.property(fc.array(step, { maxLength: 30, size: 'max' }), (steps) => {
      const once = pictureAfter(steps, false)
      expect(pictureAfter(steps, true)).toEqual(once)
      expect(once[0].flat().every(Number.isInteger)).toBe(true)
    }),
    { seed: 1, numRuns: 200 },
  )
})
