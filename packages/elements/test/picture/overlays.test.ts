import { PixelMode, Wall } from '@siltkit/elements'
import { describe, expect, test } from 'vitest'
import { BLACK, looking, paintOne, ROCK, setUp } from './support'

const RED = [255, 0, 0, 255]
const DIM_ROCK = [10, 6, 2, 255]

describe('finding', () => {
  test.each([
    [{ type: 'ROCK' }, RED],
    [{ type: 'BEAM' }, DIM_ROCK],
    [{ temp: 300.1 }, RED],
    [{ dcolour: 0x00ff0000, ctype: 'BEAM' }, RED],
    [{ type: 'ROCK', life: 1 }, DIM_ROCK],
  ])('%o shows the rock as %o, until the search ends', (find, color) => {
    const { painter, pixel } = paintOne({}, { temp: 300.1, ctype: 'BEAM', dcolour: 0x00ff0000 })
    const shownWith = (changes) => {
      painter.configure(changes)
      painter.paint()
      return pixel(10, 10)
    }
    expect([{ find }, { preset: 'nothing' }, { colors: 'basic' }].map(shownWith)).toEqual([color, color, color])
    expect(shownWith({ find: null })).toEqual(ROCK)
  })

  test('dims the air and the walls to a tenth, and glow to a half', () => {
    const flame = looking({ mode: PixelMode.fireBlend, fireRed: 255, fireAlpha: 255 })
    const shown = (find) => {
      const { sim, painter, pixel, glow } = setUp(flame, { display: { air: 'pressure', find } })
      sim.create(10, 10, 'ROCK')
      sim.walls.set(5, 5, Wall.solid)
      sim.air.addPressure(30, 10, 8)
      painter.paint()
      return [pixel(30, 10)[0], pixel(20, 20)[0], glow(2, 2)[0]]
    }
    expect(shown(null)).toEqual([255, 128, 126])
    expect(shown({ type: 'ROCK' })).toEqual([25, 12, 63])
    expect(shown({ type: 'BEAM' })).toEqual([25, 12, 12])
  })

  test.each([
    [{ type: 'NOPE' }, 'NOPE'],
    [{ heat: 3 }, 'find.heat is unknown'],
    [{ temp: 'hot' }, 'find.temp must be'],
    ['ROCK', 'an object or null'],
  ])('refuses %o, and changes nothing', (find, message) => {
    const { painter } = setUp()
    expect(() => painter.configure({ grid: 2, find })).toThrow(message)
    expect(painter.display).toMatchObject({ grid: 0, find: null })
  })
})

test('gravity zones stripe what is outside a closed wall, with no step run', () => {
  const { sim, painter, pixel } = setUp({}, { display: { gravityZones: true } })
  for (const place of [0, 1, 2, 3, 5, 6, 7, 8]) sim.walls.set(4 + (place % 3), 3 + Math.floor(place / 3), Wall.gravity)
  const stripe = [120, 94, 0, 255]
  painter.paint()
  expect([pixel(9, 9), pixel(10, 9), pixel(21, 17)]).toEqual([stripe, [15, 15, 15, 255], BLACK])
  sim.walls.set(5, 3, Wall.none)
  painter.paint()
  expect(pixel(21, 17)).toEqual(stripe)
})
