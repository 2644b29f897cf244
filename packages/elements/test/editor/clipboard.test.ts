import { Wall } from '@siltkit/elements'
import { catalogue } from '@siltkit/elements/catalogue'
import { copyPiece, cutPiece, pastePiece, turnPiece } from '@siltkit/elements/editor'
import { describe, expect, test } from 'vitest'
import { createSmall, fill, pixelOf, run } from '../engine/support'

const placesOf = (sim, element) => sim.ofElement(element).map((id) => pixelOf(sim, id))
const area = { x: 9, y: 9, width: 6, height: 3 }

/** Two cells side by side, from (8, 8), with one particle just outside the area. */
function createMarked() {
  const { sim } = createSmall()
  sim.set(sim.create(9, 9, 'ROCK'), { vx: 1, vy: 2, tmp4: 7, temp: 500, dcolour: 0xff123456 })
  sim.create(8, 8, 'GRIT')
  sim.walls.set(3, 2, Wall.fan)
  sim.walls.setFan(3, 2, { x: 1, y: 0 })
  sim.air.addPressure(8, 8, 5)
  sim.signs.add({ x: 14, y: 11, text: 'here' })
  return sim
}

test('a piece carries the particles and signs of its area, and the walls and air of its cells', () => {
  const piece = structuredClone(copyPiece(createMarked(), { area }))
  const { sim, fields } = createSmall()
  expect(pastePiece(sim, piece, { x: 22, y: 21 })).toEqual([])
  const [id, ...others] = sim.all()
  expect([others, pixelOf(sim, id)]).toEqual([[], [23, 22]])
  expect(['vy', 'tmp4', 'temp', 'dcolour'].map((name) => fields[name][id])).toEqual([2, 7, 500, 0xff123456])
  expect(sim.signs.all()).toMatchObject([{ x: 28, y: 24, text: 'here' }])
  expect([sim.walls.get(7, 5), sim.walls.fanOf(7, 5)]).toEqual([Wall.fan, { x: 1, y: 0 }])
  expect(sim.air.pressureAt(24, 20)).toBe(5)
})

test('the air can be left out of a copy or of a paste', () => {
  const sim = createMarked()
  pastePiece(sim, copyPiece(sim, { area, air: false }), { x: 20, y: 20 })
  pastePiece(sim, copyPiece(sim, { area }), { x: 20, y: 20, air: false })
  expect([sim.air.pressureAt(20, 20), sim.count('ROCK')]).toEqual([0, 2])
})

test('a cut takes away what it copied, and no more', () => {
  const sim = createMarked()
  const copy = copyPiece(sim, { area })
  expect(cutPiece(sim, { area })).toEqual(copy)
  expect([sim.count('ROCK'), sim.count('GRIT'), sim.walls.get(3, 2), sim.signs.all()]).toEqual([0, 1, Wall.none, []])
})

test('an area is cut to the field, and a bad one is an error', () => {
  const sim = createMarked()
  expect(copyPiece(sim, { area: { x: -9, y: 40, width: 999, height: 99 } })).toMatchObject({ columns: 16, rows: 2 })
  expect(copyPiece(sim, { area: { ...area, x: 99 } })).toMatchObject({ columns: 0, rows: 0 })
  expect(() => copyPiece(sim, { area: { x: 1, y: 1 } })).toThrow("An area's width")
  expect(() => pastePiece(sim, copyPiece(sim), { x: 0.5 })).toThrow('The x of a paste')
})

test('a paste into a running field replaces only what is under its own particles and walls', () => {
  const { sim } = createSmall()
  for (const x of [9, 9, 11]) sim.create(x, 9, 'MIST', 'force')
  const piece = cutPiece(sim, { area })
  const block = fill(sim, 'ROCK', 4, 4, 40, 20)
  sim.create(21, 13, 'RAY', 'force')
  sim.walls.set(6, 3, Wall.gravity)
  run(sim, 40)
  pastePiece(sim, piece, { x: 20, y: 12 })
  expect(placesOf(sim, 'MIST').sort().join(' ')).toBe('21,13 21,13 23,13')
  expect([sim.count('ROCK'), sim.count('RAY'), sim.walls.get(6, 3)]).toEqual([block.length - 2, 0, Wall.gravity])
})

test('a paste tells what it left out', () => {
  const from = createMarked()
  from.create(10, 9, from.elements.allocate('MOD', 'GOO'))
  from.create(11, 9, 'GRIT')
  from.create(14, 9, 'MIST')
  const { sim } = createSmall()
  sim.elements.set('GRIT', { createAllowed: () => false })
  sim.create(63, 1, 'ROCK')
  expect(pastePiece(sim, copyPiece(from, { area }), { x: 60 })).toEqual([
    { what: 'particle', why: 'unknown', name: 'MOD_PT_GOO', count: 1 },
    { what: 'particle', why: 'refused', name: 'DEFAULT_PT_GRIT', count: 1 },
    { what: 'particle', why: 'outside', count: 1 },
    { what: 'wall', why: 'outside', count: 1 },
    { what: 'sign', why: 'outside', count: 1 },
  ])
  expect(placesOf(sim, 'ROCK').join(' ')).toBe('63,1 61,1')
})

test.each([
  [{ flip: true }, [6, 1], [-1, 2], [0, 0], { x: -1, y: 0 }],
  [{ turns: 1 }, [1, 6], [2, -1], [0, 0], { x: 0, y: -1 }],
  [{ turns: -1 }, [2, 1], [-2, 1], [0, 1], { x: 0, y: 1 }],
  [{ flip: true, turns: 2 }, [1, 2], [1, -2], [1, 0], { x: 1, y: 0 }],
])('%j moves particles and walls, and turns their speeds', (turn, pixel, speed, cell, wind) => {
  const sim = createMarked()
  const piece = copyPiece(sim, { area })
  const turned = turnPiece(sim, piece, turn)
  expect(piece).toEqual(copyPiece(sim, { area }))
  sim.clear()
  pastePiece(sim, turned)
  const [id] = sim.all()
  expect([pixelOf(sim, id), [sim.fields.vx[id], sim.fields.vy[id]]]).toEqual([pixel, speed])
  expect(sim.walls.fanOf(...cell)).toEqual(wind)
})

describe('with the catalogue', () => {
  const { sim, fields } = createSmall({ elements: catalogue })
  const [FORWARD, BACKWARD] = [2, 4]

  function createBubble() {
    sim.clear()
    const ring = [
      [11, 9],
      [9, 9],
      [9, 11],
      [11, 11],
    ].map(([x, y]) => sim.create(x, y, 'SOAP'))
    ring.forEach((id, at) => {
      sim.set(id, { ctype: 7, tmp: sim.indexOf(ring[(at + 1) % 4]), tmp2: sim.indexOf(ring[(at + 3) % 4]) })
    })
    return ring
  }

  test('a pasted bubble is whole, and is not tied to the original', () => {
    const original = createBubble()
    const piece = copyPiece(sim, { area })
    pastePiece(sim, piece, { x: 30, y: 20 })
    pastePiece(sim, piece, { x: 30, y: 20 })
    const copies = sim.all().filter((id) => !original.includes(id))
    expect(copies.map((id) => fields.ctype[id])).toEqual([7, 7, 7, 7])
    expect(copies.map((id) => sim.idAt(fields.tmp[id])).sort()).toEqual(copies.toSorted())
    expect(copies.map((id) => sim.idAt(fields.tmp2[sim.idAt(fields.tmp[id])]))).toEqual(copies)
  })

  test('half a bubble has loose ends', () => {
    createBubble()
    const piece = copyPiece(sim, { area: { ...area, height: 1 } })
    sim.clear()
    pastePiece(sim, piece)
    expect(sim.all().map((id) => fields.ctype[id] & (FORWARD | BACKWARD))).toEqual([FORWARD, BACKWARD])
  })

  test("a pipe's direction turns with it", () => {
    const [HAS_WAY, RIGHT, UP] = [1 << 9, 6 << 10, 3 << 10]
    sim.clear()
    sim.set(sim.create(9, 9, 'PIPE'), { tmp: HAS_WAY | RIGHT })
    expect(turnPiece(sim, copyPiece(sim, { area }), { turns: 1 }).particles.tmp[0]).toBe(HAS_WAY | UP)
  })

  test('a second stickman is refused, and a second fighter gets a slot of its own', () => {
    sim.clear()
    sim.create(9, 9, 'STKM')
    sim.create(12, 9, 'FIGH')
    const leftOut = pastePiece(sim, copyPiece(sim, { area }), { x: 30, y: 20 })
    expect(leftOut).toContainEqual({ what: 'particle', why: 'refused', name: 'DEFAULT_PT_STKM', count: 1 })
    expect(sim.ofElement('FIGH').map((id) => fields.tmp[id])).toEqual([0, 1])
  })

  test('a crowded pixel collapses in the first frame after a paste', () => {
    sim.clear()
    for (let count = 0; count < 1501; count++) sim.create(9, 9, 'DMND', 'force')
    pastePiece(sim, cutPiece(sim))
    sim.step()
    expect([sim.count('DMND'), sim.count('NBHL')]).toEqual([0, 1])
  })
})
