import { createLoop } from '@siltkit/core'
import { expect, test } from 'vitest'
import { createRig, padDown, press, release, tap } from './rig'

const text = (text, type = 'textinput') => ({ type, text })
const move = (x, y) => ({ type: 'mousemove', x, y })

test('text is sent while any grab lasts, and the key that opens a box is not typed into it', () => {
  const { input, hero, hear, step } = createRig()
  const drops = []
  hear(['textinput', 'textediting'], ['text'])
  input.onDown(hero, 'KeyT', () => drops.push(input.grabText(), input.grabText()))
  expect(step(press('KeyT'), text('t'), text('k', 'textediting'))).toEqual([])
  drops[0]()
  drops[0]()
  step()
  expect(step(text('か', 'textediting'), text('日本'))).toEqual(['textediting か', 'textinput 日本'])
  drops[1]()
  expect([step(text('a')), step(text('b'))]).toEqual([['textinput a'], []])
})

test('a cancelled key still gives its text and repeats, and cancelled text goes no further', () => {
  const { input, hear, step } = createRig()
  hear(['keypress', 'keyrelease'])
  input.listen('keypress', () => false)
  for (const type of ['textinput', 'textediting']) input.listen(type, (event) => event.text !== 'x')
  hear(['textinput', 'textediting'])
  input.grabText()
  step()
  const events = [press('KeyA'), text('a'), press('KeyA'), text('x'), text('x', 'textediting'), release('KeyA')]
  expect(step(events)).toEqual(['keypress', 'textinput', 'keypress', 'keyrelease'])
})

test('tick comes once for each drawn frame, however many steps it has, and cannot be cancelled', () => {
  const { world, input, log, says, hear } = createRig()
  let refresh = () => {}
  const requestFrame = (callback) => {
    refresh = callback
    return () => {}
  }
  const loop = createLoop(world, { clock: { now: () => 0, requestFrame } })
  loop.use({ systems: { update: says('update'), draw: says('draw') } }, input).start()
  input.listen('tick', () => false)
  input.listen('keypress', says('key'))
  hear(['tick'])
  refresh(0)
  expect(log.splice(0)).toEqual(['update', 'draw', 'tick'])
  input.feed(press('KeyA'))
  refresh(1)
  expect(log.splice(0)).toEqual([])
  refresh(34)
  expect(log.splice(0)).toEqual(['key', 'update', 'update', 'draw', 'tick'])
  loop.paused = true
  refresh(51)
  expect(log.splice(0)).toEqual(['draw', 'tick'])
})

test('a blocking window sends a mouseup and a blur, and forces the release of bindings alone', () => {
  const { input, log, hear, step, watch } = createRig()
  input.listen('blur', () => false)
  hear(['mouseup', 'blur', 'keyrelease'], ['reason'])
  watch(['KeyA', 'GamepadSouth'], ['Up'])
  step(press('KeyA'), padDown('South'))
  input.block()
  expect(log.splice(0)).toEqual(['mouseup blur', 'forced up KeyA', 'forced up GamepadSouth', 'blur'])
  input.block()
  expect(step(release('KeyA'))).toEqual([])
})

test("under a blocking window only the window's own listeners hear, and one move ends it", () => {
  const { input, hero, log, says, hear, step, watch } = createRig()
  step(move(10, 10))
  const [first, second] = [input.block(), input.block()]
  hear(['keypress', 'mousemove', 'tick'], ['dx', 'dy'])
  input.listen('keypress', says('window'), { whileBlocked: true })
  input.onMove(hero, says('move'))
  watch(['KeyA', 'GamepadSouth'])
  input.systems.draw()
  expect(step(tap('KeyA'), padDown('South'), move(20, 20), move(15, 30))).toEqual(['window'])
  first()
  first()
  expect(log).toEqual([])
  second()
  expect(step()).toEqual(['mousemove 5 20', 'move'])
})

test('input that is queued when a window opens or closes is dropped, and leaves no key stuck', () => {
  const { input, hero, hear, step } = createRig()
  let close = () => {}
  hear(['keypress'], ['code', 'repeat'], { whileBlocked: true })
  input.onDown(hero, 'KeyO', () => (close = input.block()))
  expect(step(tap('KeyO'), tap('KeyA'))).toEqual(['keypress KeyO false'])
  input.feed(press('KeyB'))
  close()
  expect(step(release('KeyB'), press('KeyO'))).toEqual(['keypress KeyO false'])
})

test('losing the focus is no blur', () => {
  const { hear, step } = createRig()
  hear(['blur', 'keyrelease', 'mouseup'])
  expect(step(press('KeyA'), { type: 'focuslost' })).toEqual(['keyrelease'])
})

test('close is sent once on disposing, even under a blocking window, and cannot be cancelled', () => {
  const { input, log, hear } = createRig()
  input.listen('close', () => false)
  input.listen('close', input.dispose, { priority: -1 })
  hear(['close'])
  input.block()
  input.dispose()
  input.dispose()
  expect(log).toEqual(['close'])
})
