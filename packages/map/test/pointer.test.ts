import { expect, test } from 'vitest'
import { inTown } from './game'

const NAMES = ['hover', 'trigger', 'press', 'repeat', 'release', 'click']

/** `next` runs a step, and lists the triggers that fired on event 1. */
function watching(options = {}) {
  const game = inTown(options)
  for (const name of NAMES) game.map.bind(1, name, () => game.log.push(name))
  function next() {
    game.step()
    return game.log.splice(0).join(' ')
  }
  return { ...game, next, cat: game.over(1), away: { x: 1, y: 1 } }
}

test('a slow click', () => {
  const { mouse, next, cat } = watching()
  expect(next()).toBe('')
  mouse('move', cat)
  expect([next(), next()]).toEqual(['hover', 'hover'])
  mouse('down')
  expect(next()).toBe('hover trigger press repeat')
  for (let held = 2; held <= 43; held++)
    expect(next()).toBe([24, 30, 36, 42].includes(held) ? 'hover press repeat' : 'hover press')
  mouse('up')
  expect([next(), next()]).toEqual(['hover release click', 'hover'])
  mouse('leave')
  expect(next()).toBe('')
})

test('a fast click counts once, and each half where it happened', () => {
  const { mouse, next, cat, away } = watching()
  const swipe = (from, to) => {
    mouse('down', from)
    mouse('up', to)
    mouse('leave')
    return next()
  }
  expect([swipe(cat, cat), next()]).toEqual(['trigger press repeat release click', ''])
  expect([swipe(cat, away), swipe(away, cat)]).toEqual(['trigger press repeat', 'release click'])
})

test.each([{ type: 'focuslost' }, { type: 'mouseup', button: 0, reason: 'blur' }])('%o is no release', (event) => {
  const { input, mouse, next, cat } = watching()
  mouse('down', cat)
  next()
  input.feed(event)
  expect(next()).toBe('hover')
  mouse('up', cat)
  expect(next()).toBe('hover')
})

test('what a widget cancels does not reach the map, though the widget came later', () => {
  const { input, mouse, next, cat, away } = watching()
  let taken = 'mousemove'
  for (const type of ['mousemove', 'mousedown', 'mouseup']) input.listen(type, () => type !== taken, { priority: -9 })
  mouse('move', cat)
  expect(next()).toBe('')
  taken = 'mousedown'
  mouse('down')
  mouse('up')
  expect(next()).toBe('')
  taken = 'mouseup'
  mouse('down')
  next()
  mouse('up')
  expect([next(), next()]).toEqual(['hover', 'hover'])
  taken = 'mousemove'
  mouse('move', away)
  expect(next()).toBe('')
})

test('a blocking window ends the hover and the press, with no click', () => {
  const { input, mouse, next, cat } = watching()
  mouse('down', cat)
  next()
  const unblock = input.block()
  expect(next()).toBe('')
  unblock()
  expect(next()).toBe('hover')
})

test('a click made while the loop is paused is not kept for later', () => {
  const { input, map, mouse, next, cat } = watching()
  mouse('down', cat)
  mouse('up')
  for (const feature of [input, map]) feature.systems.input()
  expect(next()).toBe('hover')
})

test('the tests take selections and buttons, and use nothing up', () => {
  const { map, events, mouse, step, over } = inTown()
  const { pointer } = map
  mouse('down', over(3), { button: 3 })
  step()
  const right = { button: 'right' }
  expect([pointer.trigger(3), pointer.trigger(3, right), pointer.press('gem', right)]).toEqual([false, true, true])
  mouse('down')
  mouse('up')
  step()
  const asked = [events(1, 2, 3, 0), 3, 3, 1, events(), undefined, 5].map((targets) => pointer.click(targets))
  expect([asked, pointer.tile]).toEqual([[true, true, true, false, false, false, false], { x: 12, y: 5 }])
  step()
  expect(pointer.click(3)).toBe(false)
})

test('the rectangle follows the camera and the zoom, with its top and left edges inside', () => {
  const { map, events, mouse, step } = inTown({ view: { width: 320, height: 320 }, isOpaqueAt: (_, x) => x >= 16 })
  map.camera.zoom = 2
  map.addEvent({ id: 7, x: 10, y: 5, height: 48, opacity: 0 })
  const hitAt = (x, y, options = {}) => {
    mouse('move', { x, y })
    step()
    return [...events((id) => map.pointer.hover(id, options))].join()
  }
  expect([hitAt(128, 128), hitAt(191, 191), hitAt(127, 128), hitAt(192, 128), hitAt(128, 192)]).toEqual([
    '7,0',
    '7,0',
    '',
    '',
    '',
  ])
  expect([hitAt(128, 96), hitAt(128, 95)]).toEqual(['7', ''])
  expect([hitAt(159, 128, { precise: true }), hitAt(160, 128, { precise: true })]).toEqual(['', '7,0'])
  // Event 101 is drawn there, outside the view.
  expect(hitAt(-300, 150)).toBe('')
  map.transparent(7, true)
  expect(hitAt(128, 128)).toBe('0')
  map.jump(0)
  step(5)
  expect([hitAt(128, 92), hitAt(128, 191)]).toEqual(['0', ''])
})

test('the camera stays on the map, and centres a small one', () => {
  const { map } = inTown({ view: { width: 160, height: 160 } })
  const corner = () => [map.camera.x, map.camera.y]
  expect([corner(), map.isInView(3), map.isInView(1)]).toEqual([[256, 96], true, false])
  map.teleport(3, { x: 12, y: 7 })
  expect(map.isInView(3)).toBe(false)
  map.camera.follow({ x: 24, y: 0 })
  expect(corner()).toEqual([640, 0])
  map.camera.follow('cat')
  expect(corner()).toEqual([0, 96])
  map.enter('cave')
  expect(corner()).toEqual([-32, -48])
})

test('pictures are selected, flipped and erased by number', () => {
  const { map } = inTown()
  for (const id of [3, 1, 2]) map.showPicture(id, 'logo', { x: id })
  map.flipPicture(map.pictures.all.not(2))
  map.erasePicture([3, 9])
  expect(map.screenPictures.map(({ x, flipped }) => `${x} ${flipped}`)).toEqual(['1 true', '2 false'])
})

test('the last event of each test is remembered, even with a still pointer', () => {
  const { map, mouse, click, step, over } = inTown()
  const last = () => NAMES.map((name) => map.pointer.last(name))
  expect(last()).toEqual(NAMES.map(() => undefined))
  click(1)
  mouse('move', over(2))
  step()
  mouse('down')
  step()
  mouse('move', { x: 1, y: 1 })
  step()
  expect(last()).toEqual([2, 2, 2, 2, 1, 1])
})
