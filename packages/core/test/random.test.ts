import { createRandom } from '@siltkit/core'
import { expect, test } from 'vitest'

const draws = (count, draw) => Array.from({ length: count }, () => draw())

test('one seed gives one stream, and any other seed another', () => {
  const streams = [1, 1, 2, 1.5, 2 ** 40 + 1, 0, -1].map((seed) => draws(4, createRandom(seed).bits).join())
  expect(streams[0]).toBe(streams[1])
  expect(new Set(streams).size).toBe(6)
})

test('writing the state back repeats the stream', () => {
  const random = createRandom(7)
  const kept = random.state.slice()
  const first = draws(10, random.fraction)
  random.state.set(kept)
  expect(draws(10, random.fraction)).toEqual(first)
})

test('between is even over both ends', () => {
  const random = createRandom(3)
  const counts = new Map()
  for (const value of draws(50_000, () => random.between(-2, 2))) counts.set(value, (counts.get(value) ?? 0) + 1)
  expect([...counts.keys()].sort((a, b) => a - b)).toEqual([-2, -1, 0, 1, 2])
  for (const count of counts.values()) expect(Math.abs(count - 10_000)).toBeLessThan(400)
})

test.each([0, 0.1, 0.5, 1])('chance(%s) comes true that often', (probability) => {
  const random = createRandom(4)
  expect(draws(50_000, () => random.chance(probability)).filter(Boolean).length / 50_000).toBeCloseTo(probability, 2)
})

test('a seed that is no number is refused', () => {
  expect(() => createRandom(Number.NaN)).toThrow(/seed must be a finite number/)
})
