import { createRandom } from '@siltkit/core'
import { addEntity } from 'bitecs'
import { describe, expect, it } from 'vitest'
import { setUp } from './setup'

/** A textbox with room for 10 characters, which start at x = 9. It has been clicked at its right end. */
function setUpTextbox(props = {}) {
  const rig = setUp()
  const calls = []
  const box = rig.ui.textbox({
    width: 118,
    change: ({ text }) => calls.push(text),
    submit: ({ text }) => calls.push(`submit ${text}`),
    ...props,
  })
  rig.ui.screen.add(rig.ui.row({}, [box]))
  const drag = (from, to = from, flags = {}) =>
    rig.send({ type: 'mousedown', x: from, y: 16, ...flags }, { type: 'mousemove', x: to, y: 16 }, { type: 'mouseup' })
  drag(115)
  return {
    ...rig,
    box,
    calls,
    drag,
    type: (text) => rig.send({ type: 'textinput', text }),
    compose: (text) => rig.send({ type: 'textediting', text }),
    caretX: () => rig.shapes().find(({ width }) => width === 1)?.x,
  }
}

describe('a textbox with no DOM', () => {
  it('takes fed text at the caret, and reports only what the user changes', () => {
    const { box, calls, type, tap } = setUpTextbox({ text: 'ac' })
    tap('ArrowLeft')
    type('b')
    box.text = 'one'
    type('!')
    tap('Delete')
    tap('Enter')
    expect(calls).toEqual(['abc', 'one!', 'submit one!'])
  })

  it.each([
    ['a👩‍👩‍👧', [['Backspace']], 'a|'],
    ['e\u0301x', [['Home'], ['Delete']], '|x'],
    ['one two, ', [['Backspace', { ctrl: true }]], 'one |'],
    ['one two', [['Home'], ['Delete', { ctrl: true }]], '| two'],
    ['one two', [['ArrowLeft', { ctrl: true }]], 'one |two'],
    ['one two', [['ArrowLeft', { ctrl: true, shift: true }]], 'one |'],
    ['one two', [['KeyA', { ctrl: true }]], '|'],
    ['one two', [['KeyA', { meta: true }], ['ArrowLeft']], '|one two'],
    ['ab', [['Home'], ['ArrowLeft'], ['Backspace']], '|ab'],
  ])('edits %j with %j', (text, keys, expected) => {
    const { box, type, tap } = setUpTextbox({ text })
    for (const [code, flags] of keys) tap(code, flags)
    type('|')
    expect(box.text).toBe(expected)
  })

  it('selects by a drag, and by a press with Shift', () => {
    const { box, drag, type } = setUpTextbox({ text: 'abcdef' })
    drag(43, 16)
    type('-')
    expect(box.text).toBe('a-def')
    drag(49, 49, { shift: true })
    type('+')
    expect(box.text).toBe('a-+f')
  })

  it('selects all when code focuses it, and takes text from the next step on', () => {
    const { box, type, send } = setUpTextbox({ text: 'old' })
    box.blur()
    send()
    send()
    box.focus()
    send()
    type('new')
    expect(box.text).toBe('new')
  })

  it('shows unfinished text, ignores keys meanwhile, and inserts the choice once', () => {
    const { box, calls, compose, type, tap, texts, drag } = setUpTextbox({ text: 'abc' })
    drag(19, 29)
    compose('に')
    compose('にほ')
    for (const code of ['Enter', 'Escape', 'Backspace', 'Tab']) tap(code)
    expect([texts(), box.text, box.focused]).toEqual([['aにほc'], 'abc', true])
    compose('')
    expect(texts()).toEqual(['abc'])
    type('日本')
    expect(calls).toEqual(['a日本c'])
  })

  it('keeps keys and text from the scene until Escape', () => {
    const { world, input, box, scene, tap, type } = setUpTextbox()
    input.onDown(addEntity(world), ['KeyW', 'Ctrl+z', 'Space'], () => scene.push('binding'))
    input.listen('textinput', () => void scene.push('text'))
    for (const code of ['KeyW', 'Space', 'Enter']) tap(code)
    tap('KeyZ', { ctrl: true })
    type('w')
    tap('Escape')
    expect([scene, box.focused]).toEqual([[], false])
    tap('KeyW')
    expect(scene).toContain('binding')
  })

  it('is not changed by the user while it is read-only', () => {
    const { calls, type, tap, compose, texts } = setUpTextbox({ text: 'fixed', readOnly: true })
    type('x')
    tap('Backspace')
    compose('に')
    expect([texts(), calls]).toEqual([['fixed'], []])
  })

  it('shows its placeholder only while it is empty, and line breaks as spaces', () => {
    const { box, type, texts } = setUpTextbox({ placeholder: 'Name' })
    expect(texts()).toEqual(['Name'])
    type('a\r\nb\n')
    expect([texts(), box.text]).toEqual([['a b '], 'a b '])
  })

  it('draws only the part of a long text that is round the caret', () => {
    const { box, send, tap, texts, caretX } = setUpTextbox()
    box.text = `${'a'.repeat(5000)}0123456789`
    send()
    expect([texts(), caretX()]).toEqual([['0123456789'], 109])
    tap('Home')
    expect([texts(), caretX()]).toEqual([['a'.repeat(11)], 9])
  })

  it('never splits a character, whatever is done', () => {
    const random = createRandom(5)
    const pick = (choices) => choices[random.between(0, choices.length - 1)]
    const { box, type, tap, drag, errors } = setUpTextbox()
    for (let turn = 0; turn < 400; turn++) {
      type(pick(['a', ' ', '😀', '𠮷野']))
      const code = pick(['ArrowLeft', 'ArrowRight', 'ArrowLeft', 'Backspace', 'Delete'])
      tap(code, { shift: pick([true, false]), ctrl: pick([true, false, false]) })
      if (turn % 7 === 0) drag(pick([5, 33, 74]), pick([12, 48, 300]))
      expect(box.text.isWellFormed()).toBe(true)
    }
    expect(errors).toEqual([])
  })

  it('keeps working after a callback throws, and refuses a text that is no string', () => {
    const change = () => {
      throw new Error('Oops')
    }
    const { box, type, errors } = setUpTextbox({ change })
    type('a')
    expect(() => box.set({ text: null })).toThrow("A textbox's text must be a string")
    type('b')
    expect([box.text, errors]).toEqual(['ab', Array(2).fill("a textbox's change: Oops")])
  })

  it('passes Enter and Escape to its window', () => {
    const { ui, tap, send } = setUp()
    const calls = []
    const box = ui.textbox({ submit: () => calls.push('submit') })
    ui.window({ tryOkay: () => calls.push('okay'), tryExit: () => calls.push('exit') }, [box]).show()
    box.focus()
    send()
    tap('Enter')
    tap('Escape')
    expect([calls, box.focused]).toEqual([['submit', 'okay', 'exit'], true])
  })
})

describe('a selectable label', () => {
  function setUpLabel(props) {
    const rig = setUp()
    const label = rig.ui.label({ text: 'one two three\r\nfour', width: 80, wrap: true, ...props })
    rig.ui.screen.add(label)
    rig.send({ type: 'mousedown', x: 41, y: 9 }, { type: 'mousemove', x: 18, y: 45 }, { type: 'mouseup' })
    const highlights = () => rig.shapes().flatMap(({ alpha, x, y, width }) => (alpha < 1 ? [[x, y, width]] : []))
    return { ...rig, label, highlights }
  }

  it('shows a drag across its lines, until it loses the focus', () => {
    const { label, scene, send, highlights } = setUpLabel({ selectable: true })
    expect(highlights()).toEqual([
      [40, 0, 30],
      [0, 18, 50],
      [0, 36, 20],
    ])
    expect(scene).toEqual([])
    label.blur()
    send()
    expect(highlights()).toEqual([])
  })

  it('leaves to the scene the keys that do not select', () => {
    const { scene, tap, highlights } = setUpLabel({ selectable: true })
    tap('KeyA', { ctrl: true })
    expect([highlights().map(([, , width]) => width), scene]).toEqual([[70, 50, 40], []])
    tap('ArrowLeft')
    expect(scene).toEqual(['keypress', 'keyrelease'])
  })

  it('is not the default', () => {
    const { scene, highlights } = setUpLabel()
    expect([scene, highlights()]).toEqual([['mousedown', 'mousemove', 'mouseup'], []])
  })
})
