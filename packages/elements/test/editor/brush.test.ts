import { createSimulation } from '@siltkit/elements'
import { createBrush, elementTool, eraser } from '@siltkit/elements/editor'
import { createWorld } from 'bitecs'
import fc from 'fast-check'
import { expect, test } from 'vitest'

const ELEMENTS = [
  { identifier: 'ROCK' },
  { identifier: 'BEAM', state: 'energy' },
  { identifier: 'MOULD', ctypeDraw: (sim, id, type, variant) => sim.set(id, { ctype: type, tmp: variant }) },
]
const rock = elementTool('ROCK')
const createField = () => createSimulation(createWorld(), { elements: ELEMENTS, width: 64, height: 48, seed: 1 })
const round = (radius) => ({ radiusX: radius, radiusY: radius })

/** The pixels that a use of the brush reaches, in order. */
function reached(use) {
  const pixels = []
  use({ apply: (_sim, x, y) => pixels.push(`${x},${y}`) })
  return pixels
}

test('starts round, with a radius of 4', () => {
  const sim = createField()
  createBrush(sim).stamp(rock, { x: 20, y: 20 })
  const widths = Array.from({ length: 11 }, (_, row) => sim.inRect(0, 15 + row, 63, 15 + row).length)
  expect(widths).toEqual([0, 5, 7, 9, 9, 9, 9, 9, 7, 5, 0])
})

test('fills from the bottom row up, and from left to right', () => {
  const brush = createBrush(createField(), { radiusX: 1, radiusY: 1, shape: (dx) => dx >= 0 })
  expect(reached((tool) => brush.stamp(tool, { x: 8.6, y: 9 })).join(' ')).toBe('9,10 10,10 9,9 10,9 9,8 10,8')
})

test('a one-pixel line has no diagonal gaps', () => {
  const brush = createBrush(createField(), round(0))
  const pixels = reached((tool) => brush.line(tool, { x: 4, y: 2 }, { x: 0, y: 0 }))
  expect(pixels.join(' ')).toBe('0,0 0,1 1,1 2,1 2,2 3,2 4,2')
})

test('a line reaches what a stamp at each of its steps would, in the same order', () => {
  const sim = createField()
  const point = fc.record({ x: fc.integer({ min: -20, max: 84 }), y: fc.integer({ min: -20, max: 68 }) })
  const radii = fc.record({ radiusX: fc.integer({ min: 1, max: 9 }), radiusY: fc.integer({ min: 0, max: 9 }) })

  function stampEachStep(brush, tool, ends) {
    const [long, short] = Math.abs(ends[0].y - ends[1].y) > Math.abs(ends[0].x - ends[1].x) ? 'yx' : 'xy'
    const [from, to] = ends.toSorted((a, b) => a[long] - b[long])
    const [length, drift] = [to[long] - from[long], to[short] - from[short]]
    for (let step = 0; step <= length; step++) {
      const aside = Math.sign(drift) * Math.round((step * Math.abs(drift)) / (length || 1))
      brush.stamp(tool, { [long]: from[long] + step, [short]: from[short] + aside })
    }
  }

  const property = fc.property(point, point, radii, (from, to, size) => {
    const brush = createBrush(sim, size)
    const swept = reached((tool) => brush.line(tool, from, to))
    expect([...new Set(swept)]).toEqual([...new Set(reached((tool) => stampEachStep(brush, tool, [from, to])))])
    expect(swept.length).toBeLessThanOrEqual(2 * new Set(swept).size)
  })
  fc.assert(property, { seed: 1, numRuns: 200 })
})

test('skips what is off the field', () => {
  const brush = createBrush(createField(), round(1))
  expect(reached((tool) => brush.stamp(tool, { x: 0, y: 47 })).sort()).toEqual(['0,46', '0,47', '1,46', '1,47'])
  expect(reached((tool) => brush.line(tool, { x: -9000, y: 9 }, { x: 9000, y: 9 }))).toHaveLength(3 * 64)
})

test('draws around other matter, and onto what takes an element', () => {
  const sim = createField()
  const mould = sim.create(20, 20, 'MOULD')
  const brush = createBrush(sim, round(1))
  brush.stamp(elementTool('ROCK', 7), { x: 20, y: 20 })
  brush.stamp(elementTool('ROCK', 7), { x: 20, y: 20 })
  expect([sim.count('ROCK'), sim.count('MOULD')]).toEqual([8, 1])
  expect([sim.fields.ctype[mould], sim.fields.tmp[mould]]).toEqual([sim.elements.typeOf('ROCK'), 7])
})

test('the eraser takes energy first, and leaves what it does not cover', () => {
  const sim = createField()
  for (const x of [20, 21]) sim.create(x, 20, 'ROCK')
  sim.create(20, 20, 'BEAM', 'force')
  const brush = createBrush(sim, round(0))
  brush.stamp(eraser, { x: 20, y: 20 })
  expect([sim.count('BEAM'), sim.count('ROCK')]).toEqual([0, 2])
  brush.stamp(eraser, { x: 20, y: 20 })
  expect(sim.all()).toEqual([sim.at(21, 20)])
})

test('names what it cannot take, and stays as it was', () => {
  const brush = createBrush(createField())
  expect(() => brush.set({ radiusX: 9, radiusY: 1001 })).toThrow(
    'radiusY must be a whole number from 0 to 1000, not 1001',
  )
  expect(() => brush.set({ radius: 9 })).toThrow('radius is unknown')
  expect(() => brush.stamp(rock, { x: Number.NaN, y: 0 })).toThrow("A point's x must be a number")
  expect(() => brush.stamp('ROCK', { x: 9, y: 9 })).toThrow('A tool must be')
  expect(() => brush.stamp(elementTool('NOPE'), { x: 9, y: 9 })).toThrow('NOPE')
  expect([brush.radiusX, brush.covers(4, 0), brush.covers(5, 0)]).toEqual([4, true, false])
})
