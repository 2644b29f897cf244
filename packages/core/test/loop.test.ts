import { createLoop } from '@siltkit/core'
import { createWorld } from 'bitecs'
import { expect, test, vi } from 'vitest'

function fakeDisplay() {
  let waiting = []
  const display = {
    time: 0,
    now: () => display.time,
    requestFrame(callback) {
      waiting.push(callback)
      return () => {
        waiting = waiting.filter((other) => other !== callback)
      }
    },
    refresh(gap) {
      display.time += gap
      for (const callback of waiting.splice(0)) callback(display.time)
    },
  }
  return display
}

function startedLoop(options = {}) {
  const display = fakeDisplay()
  const loop = createLoop(createWorld(), { clock: display, ...options })
  const log = []
  for (const phase of ['draw', 'react', 'simulate', 'update', 'input']) loop.add(phase, () => log.push(phase))
  loop.start()
  display.refresh(0)
  log.length = 0
  return { loop, display, log }
}

test('a step runs the phases in order, and the systems of a phase in the order added', () => {
  const world = createWorld()
  const log = []
  const feature = (name) => ({
    systems: { draw: () => log.push(`${name} draw`), input: (given) => log.push(`${name} input ${given === world}`) },
  })
  createLoop(world).use(feature('a'), feature('b')).step()
  expect(log).toEqual(['a input true', 'b input true', 'a draw', 'b draw'])
})

test.each([30, 59.94, 60, 75, 120, 144, 240])('60 steps a second at %s Hz', (hertz) => {
  const { loop, display } = startedLoop()
  for (let frame = 0; frame < Math.round(10 * hertz); frame++) display.refresh(1000 / hertz)
  expect(Math.abs(loop.steps - 601)).toBeLessThanOrEqual(1)
})

test('the rate can be changed while it runs, but not to nonsense', () => {
  const { loop, display } = startedLoop()
  loop.stepsPerSecond = 120
  expect(() => Object.assign(loop, { stepsPerSecond: -1 })).toThrow(/stepsPerSecond/)
  for (let frame = 0; frame < 60; frame++) display.refresh(1000 / 60)
  expect(loop.steps).toBe(121)
})

test('a jittery 60 Hz display gets exactly one step in each refresh', () => {
  const { loop, display } = startedLoop()
  for (let frame = 2; frame < 200; frame++) {
    display.refresh(1000 / 60 + (frame % 2 ? 2 : -2))
    expect(loop.steps).toBe(frame)
  }
})

test('catching up is bounded, draws once, and leaves no debt', () => {
  const { loop, display, log } = startedLoop()
  display.refresh(200)
  expect(loop.steps).toBe(1 + 4)
  expect(log.filter((phase) => phase === 'draw')).toHaveLength(1)
  display.refresh(1000 / 60)
  expect(loop.steps).toBe(1 + 4 + 1)
})

test('the time in which a page was hidden is not made up', () => {
  const { loop, display } = startedLoop()
  display.refresh(60_000)
  expect(loop.steps).toBe(2)
})

test('steps too slow to keep up are drawn one by one', () => {
  const { loop, display } = startedLoop()
  loop.add('simulate', () => {
    display.time += 40
  })
  for (let frame = 0; frame < 10; frame++) display.refresh(17)
  expect(loop.steps).toBe(11)
})

test('a paused loop reads input and draws, and steps only when told', () => {
  const { loop, display, log } = startedLoop()
  loop.paused = true
  display.refresh(17)
  expect(log.splice(0)).toEqual(['input', 'draw'])
  loop.step()
  expect(log).toEqual(['input', 'update', 'simulate', 'react', 'draw'])
  expect(loop.paused).toBe(true)
})

test('starting twice runs one loop, and a system can stop it', () => {
  const { loop, display } = startedLoop()
  loop.start()
  loop.add('react', loop.stop)
  display.refresh(50)
  display.refresh(50)
  expect([loop.steps, loop.running]).toEqual([2, false])
})

test('a system that throws is reported, and the frame goes on', () => {
  const onError = vi.fn()
  const { loop, log } = startedLoop({ onError })
  const fault = new Error('broken')
  loop.add('update', () => {
    throw fault
  })
  loop.step()
  expect(onError).toHaveBeenCalledExactlyOnceWith(fault, expect.stringContaining('update'))
  expect(log).toContain('draw')
})

test('it runs on a timer where there is no display', async () => {
  const loop = createLoop(createWorld())
  loop.start()
  await expect.poll(() => loop.steps).toBeGreaterThan(2)
  loop.dispose()
})

test('bad options and phases are refused by name', () => {
  expect(() => createLoop(createWorld(), { stepsPerSecond: 0 })).toThrow(/stepsPerSecond/)
  expect(() => createLoop(createWorld(), { maxCatchUp: 0.5 })).toThrow(/maxCatchUp/)
  expect(() => createLoop(createWorld()).use({ systems: { render() {} } })).toThrow(/"render".*draw/)
})
