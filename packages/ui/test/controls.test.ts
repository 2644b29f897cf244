import { darkTheme } from '@siltkit/ui'
import { describe, expect, it } from 'vitest'
import { middleOf, setUp } from './setup'

/** One widget at the screen's corner. `calls` lists what its callback saw. */
function setUpOne(kind, props, callback = 'change', seen = 'value') {
  const rig = setUp()
  const calls = []
  const widget = rig.ui[kind]({
    x: 0,
    y: 0,
    ...props,
    ...(callback && { [callback]: (self) => calls.push(self[seen]) }),
  })
  rig.ui.screen.add(widget)
  return { ...rig, calls, widget }
}

describe('a checkbox', () => {
  const setUpCheckbox = (props = {}) => setUpOne('checkbox', { text: 'Heat', ...props }, 'action', 'checked')

  it('is flipped by any button and by Space, and reports only what the user does', () => {
    const { widget, click, send, tap, calls, scene, shapes } = setUpCheckbox()
    click(widget)
    expect(shapes().some(({ type }) => type === 'icon')).toBe(true)
    click(widget, 3)
    expect(shapes().some(({ type }) => type === 'icon')).toBe(false)
    widget.checked = true
    widget.focus()
    send({ type: 'keypress', code: 'Space' }, { type: 'keypress', code: 'Space', repeat: true })
    expect([calls, scene]).toEqual([[true, false, false], []])
    tap('Enter')
    expect(widget.checked).toBe(false)
  })

  it('counts a press that leaves only if it comes back', () => {
    const { widget, send, calls } = setUpCheckbox()
    const leave = [
      { type: 'mousedown', ...middleOf(widget) },
      { type: 'mousemove', x: 300, y: 200 },
    ]
    send(...leave, { type: 'mouseup' })
    expect(calls).toEqual([])
    send(...leave, { type: 'mousemove', ...middleOf(widget) }, { type: 'mouseup' })
    expect(calls).toEqual([true])
  })

  it('does nothing while it is disabled, and still shields the scene', () => {
    const { widget, click, calls, scene } = setUpCheckbox({ enabled: false })
    click(widget)
    expect([widget.checked, calls, scene]).toEqual([false, [], []])
  })
})

describe('a slider', () => {
  const setUpSlider = (props = {}) => setUpOne('slider', { width: 116, ...props })

  it('follows a drag outside itself, and reports each value once', () => {
    const { send, calls, scene } = setUpSlider()
    const moves = [59, 78, 390, 395, -50].map((x) => ({ type: 'mousemove', x, y: 200 }))
    send({ type: 'mousedown', x: 58, y: 8 }, ...moves, { type: 'mouseup' })
    expect([calls, scene]).toEqual([[5, 7, 10, 0], []])
    send({ type: 'mousemove', x: 58, y: 8 })
    expect(calls).toHaveLength(4)
  })

  it('is moved by the keys, as far as its ends', () => {
    const { widget, tap, calls } = setUpSlider({ steps: 50 })
    widget.focus()
    for (const code of [
      'ArrowLeft',
      'ArrowRight',
      'ArrowUp',
      'PageUp',
      'End',
      'PageUp',
      'PageDown',
      'ArrowDown',
      'Home',
    ])
      tap(code)
    expect(calls).toEqual([1, 2, 7, 50, 45, 44, 0])
  })

  it('made without a value, shows one from code at once, within its range', () => {
    const { widget, shapes, calls } = setUpSlider()
    const seen = [5, 99, -3].map((value) => {
      widget.value = value
      const [, fill, knob] = shapes()
      return [widget.value, knob.x, fill.width]
    })
    expect([seen, calls]).toEqual([
      [
        [5, 50, 58],
        [10, 100, 108],
        [0, 0, 8],
      ],
      [],
    ])
  })

  it('keeps its value under its steps, in whichever order they are given', () => {
    const { widget, click, calls } = setUpSlider({ value: 70, steps: 100 })
    expect(widget.value).toBe(70)
    widget.steps = 20
    expect(widget.value).toBe(20)
    widget.steps = -1
    click(widget)
    expect([widget.steps, widget.value, calls]).toEqual([0, 0, []])
    expect(() => widget.set({ value: Number.NaN })).toThrow("A slider's value must be a finite number, not NaN.")
  })
})

describe('a progress bar', () => {
  function setUpBar(props) {
    const rig = setUpOne('progressBar', { width: 200, ...props }, '')
    const filled = () =>
      rig
        .shapes()
        .filter(({ color }) => color === darkTheme.colors.accent)
        .map(({ clip }) => [clip.x, clip.width])
    return { ...rig, filled }
  }

  it.each([
    [25, 25, [[0, 50]]],
    [250, 100, [[0, 200]]],
    [-5, -5, []],
  ])('given %d, keeps %d', (progress, kept, bands) => {
    const { widget, filled, texts } = setUpBar({ progress, status: 'Busy' })
    expect([widget.progress, filled(), texts()[0]]).toEqual([kept, bands, 'Busy'])
  })

  it.each([{ indeterminate: true }, { progress: -1 }])('with %o moves a block that wraps round', (props) => {
    const { widget, ui, filled, wait } = setUpBar(props)
    expect(filled()).toEqual([[0, 60]])
    wait(1500)
    expect(filled()).toEqual([
      [0, 40],
      [180, 20],
    ])
    widget.set({ indeterminate: false, progress: 50 })
    const still = ui.picture()
    wait(100)
    expect(ui.picture()).toBe(still)
  })
})
