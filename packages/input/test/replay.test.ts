import { readFileSync } from 'node:fs'
import { createRandom } from '@siltkit/core'
import { createRebinding } from '@siltkit/input/rebinding'
import { readLog, record, replay } from '@siltkit/input/replay'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { createRig, padMove, press, release, tap, WALKING } from './rig'

const RUN = readFileSync(new URL('fixtures/run-v1.json', import.meta.url), 'utf8')

/** A game that uses most of the package. Its trace has all that it saw, and a random number for each thing. */
function createGame({ seed, mac }) {
  const rig = createRig({ mac, controls: { ...WALKING, jump: { is: 'down', with: 'Space' } } })
  const { input, hero, step } = rig
  const random = createRandom(seed)
  const trace = []
  const note = (what) => (event) => void trace.push([what, random.bits(), JSON.stringify(event)])
  let closeWindow = () => {}
  input.onControl(hero, 'jump', note('jump'))
  input.onDown(hero, 'Mod+z', note('undo'))
  for (const gesture of ['Up', 'Tap', 'DoubleTap', 'LongPress'])
    input[`on${gesture}`](hero, ['KeyJ', 'MouseLeft'], note(gesture), { steps: 3 })
  input.onDown(hero, 'KeyD', () => input.feed({ type: 'mouseup', reason: 'drawend' }))
  input.onDown(hero, 'KeyO', () => (closeWindow = input.block()))
  input.listen('mousedown', () => closeWindow(), { whileBlocked: true })
  for (const type of ['mousemove', 'mouseup']) input.listen(type, note(type))

  function frame(...events) {
    step(...events)
    trace.push(['frame', input.axis('left', 'right'), input.pointer, input.gamepads])
  }
  return { ...rig, trace, frame }
}

function replayed(text, noise = []) {
  const log = readLog(text)
  const game = createGame(log)
  for (const playback = replay(game.input, log); !playback.done; ) game.frame(noise)
  return game
}

const anyEvent = fc.oneof(
  fc.constantFrom(...['KeyJ', 'KeyJ', 'KeyD', 'KeyO', 'KeyZ', 'Space', 'MetaLeft'].flatMap((code) => tap(code))),
  fc.record({
    type: fc.constantFrom('mousedown', 'mouseup', 'mousemove'),
    x: fc.nat(99).map((x) => x / 7),
    y: fc.nat(9),
  }),
  fc.nat(100).map((value) => padMove('LeftStickLeft', value / 100)),
  fc.constantFrom({ type: 'focuslost' }, { type: 'gamepads', players: [0] }, { type: 'gamepads', players: [] }),
)

test('a log and its seed reproduce any run exactly, whatever is pressed meanwhile', () => {
  const frames = fc.array(fc.array(anyEvent, { maxLength: 4 }), { size: 'large' })
  const holds = fc.property(fc.nat(), fc.boolean(), frames, (seed, mac, frames) => {
    const game = createGame({ seed, mac })
    const recording = record(game.input, { seed })
    for (const events of frames) game.frame(events)
    const again = replayed(recording.stop(), tap('Space'))
    expect([again.trace, again.errors]).toEqual([game.trace, []])
  })
  fc.assert(holds, { seed: 1, numRuns: 50 })
})

test('a recording that starts late keeps the pointer, the pads and the rebound controls', () => {
  const game = createGame({ seed: 1 })
  game.input.listen('mousemove', () => false, { priority: 1 })
  game.step({ type: 'mousemove', x: 8, y: 9 }, { type: 'gamepads', players: [2] }, press('KeyA'))
  createRebinding(game.input).rebind('jump', 'KeyK')
  const recording = record(game.input, { seed: 1 })
  game.frame(tap('KeyK'))
  expect(game.trace.map(([what]) => what)).toEqual(['jump', 'frame'])
  expect(replayed(recording.stop()).trace).toEqual(game.trace)
})

test.each([
  ['as it was saved', RUN],
  ['with a BOM and CRLF', Buffer.from(`\uFEFF${RUN.replaceAll('\n', '\r\n')}`)],
])('a version 1 log plays %s', (_, file) => {
  const { trace } = replayed(file)
  const story = trace.map(([what, axis]) => (what === 'frame' ? axis : what))
  expect(story).toEqual(['jump', 'Up', 'Tap', 0, 0, 'jump', 'DoubleTap', 0, 0, 'undo', 0, 'LongPress', 0, 'Up', 1, 1])
  expect(trace[0][1]).toBe(createRandom(7).bits())
})

test('after a replay nothing is held, and the player has their own input and controls back', () => {
  const { input, trace, frame } = replayed(RUN)
  trace.length = 0
  frame(release('KeyJ'), tap('Space'))
  expect([trace.map(([what]) => what), input.value('right')]).toEqual([['mouseup', 'jump', 'frame'], 0])
})

test.each([
  [RUN.slice(0, 200), 'JSON'],
  [RUN.replace('"version":1', '"version":2'), 'version must be 1'],
  [RUN.replace('"seed":7,', ''), 'seed of the run'],
  [RUN.replace('KeyZ', 'KeyZZ'), 'event 4: The code'],
  [RUN.replace('"step":4', '"step":1'), 'event 4: The step must be a whole number from 2 to 7'],
  [RUN.replace('{"jump"', '{"fly"'), '"fly" is not a control'],
])('a damaged log is refused: %#', (file, message) => {
  expect(() => replayed(file)).toThrow(message)
})

test('a log from a Mac is not played with another meaning of Mod', () => {
  expect(() => replay(createGame({ mac: false }).input, readLog(RUN))).toThrow('mac: true')
})

test('the wrong arguments are named', () => {
  const { input } = createRig()
  expect(() => record(input, {})).toThrow('seed must be a finite number')
  expect(() => record({}, { seed: 1 })).toThrow('from createInput')
  expect(() => replay(input, '{}')).toThrow('what readLog returns')
})
