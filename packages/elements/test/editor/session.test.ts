import { createEditor } from '@siltkit/elements/editor'
import { describe, expect, it } from 'vitest'
import { countsOf, createStillField } from '../catalogue/field'

function setUp(tool = 'BRCK', options = {}) {
  const sim = createStillField({}, { width: 200, height: 100 })
  const editor = createEditor(sim, { settings: { radiusX: 0, radiusY: 0 }, ...options })
  editor.select('left', tool)

  function drag([x, y], [toX, toY] = [x, y], press = {}) {
    editor.pointer.press({ x, y }, press)
    editor.pointer.move({ x: toX, y: toY }, press)
    editor.pointer.release()
  }
  return { sim, editor, drag }
}

describe('a stroke', () => {
  it.each([
    ['follows the pointer', {}, 11],
    ['is a line with Shift', { shift: true }, 11],
    ['is a box with Ctrl', { ctrl: true }, 55],
    ['is a square with Ctrl and Alt', { ctrl: true, alt: true }, 64],
  ])('%s', (_, keys, count) => {
    const { sim, drag } = setUp()
    drag([20, 20], [30, 20 + ('ctrl' in keys ? 4 : 0)], keys)
    expect(sim.count('BRCK')).toBe(count)
  })

  it('fills with both keys, erases with the right button and picks with the middle one', () => {
    const { sim, editor, drag } = setUp()
    drag([20, 20], [26, 26], { ctrl: true })
    drag([22, 22], [24, 24], { ctrl: true, button: 3 })
    editor.select('left', 'WOOD')
    drag([23, 23], [23, 23], { ctrl: true, shift: true })
    expect(countsOf(sim)).toEqual({ BRCK: 40, WOOD: 9 })
    drag([20, 20], [20, 20], { button: 2 })
    expect(editor.selected('left').name).toBe('BRCK')
  })

  it('replaces only the element of the filter', () => {
    const { sim, editor, drag } = setUp()
    sim.create(21, 20, 'WOOD')
    sim.create(22, 20, 'GLAS')
    editor.select('filter', 'WOOD')
    editor.configure({ filterMode: 'replace' })
    drag([20, 20], [30, 20])
    expect(countsOf(sim)).toEqual({ BRCK: 1, GLAS: 1 })
  })

  it('draws in the zoom window, and ends when it leaves it', () => {
    const { sim, editor } = setUp()
    editor.zoom.set({ enabled: true, scope: { x: 10, y: 60, size: 10 }, window: { x: 100, y: 0, factor: 8 } })
    editor.pointer.press({ x: 117, y: 9 })
    expect(editor.pointer.move({ x: 50, y: 9 })).toBe(true)
    expect([sim.count(), sim.at(12, 61)]).toEqual([1, sim.all()[0]])
  })

  it('ends when its tool throws, and the error is reported', () => {
    const errors = []
    const { editor, drag } = setUp('BRCK', { onError: (error) => errors.push(error.message) })
    const apply = () => {
      throw new Error('blunt')
    }
    editor.select('left', editor.tools.allocate('MY', 'SAW', { apply }))
    drag([20, 20], [30, 20])
    expect([errors, editor.pointer.stroke]).toEqual([['blunt'], undefined])
  })
})

describe('the history', () => {
  it('undoes and redoes by stroke, clears included, until a new stroke cuts the future off', () => {
    const { sim, editor, drag } = setUp()
    function after(action) {
      action()
      return sim.count()
    }
    const { undo, redo } = editor.history
    drag([20, 20], [24, 20])
    drag([20, 30], [22, 30])
    expect([editor.clear, undo, undo, undo, undo, redo].map(after)).toEqual([0, 8, 5, 0, 0, 5])
    drag([50, 50])
    expect(editor.history.canRedo).toBe(false)
  })

  it('drops its oldest steps past its limit', () => {
    const { sim, editor, drag } = setUp('BRCK', { history: { steps: 2 } })
    for (const x of [20, 30, 40, 50]) drag([x, 20])
    while (editor.history.undo());
    expect(sim.count()).toBe(2)
  })
})

it('the toolbox follows the elements, and a selection outlives a reload of its mod', () => {
  const { sim, editor } = setUp()
  const allocate = () => sim.elements.allocate('MY', 'GOOP', { state: 'liquid', description: 'Sticky stuff.' })
  allocate()
  expect(editor.tools.inMenu('liquids').at(-1).name).toBe('GOOP')
  editor.select('left', editor.tools.search('sticky stuff')[0].identifier)
  sim.elements.free('MY_PT_GOOP')
  expect(editor.selected('left').name).toBe('DUST')
  allocate()
  expect(editor.selected('left').name).toBe('GOOP')
})
