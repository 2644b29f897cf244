import { createPainter, PixelMode, Wall } from '@siltkit/elements'
import { describe, expect, test, vi } from 'vitest'
import { BLACK, looking, paintOne, ROCK, setUp } from './support'

describe('particles', () => {
  test('are drawn at their nearest pixel, and leave no trail', () => {
    const { sim, painter, pixel, id } = paintOne()
    expect([pixel(10, 10), pixel(11, 10)]).toEqual([ROCK, BLACK])
    sim.set(id, { x: 10.6 })
    painter.paint()
    expect([pixel(10, 10), pixel(11, 10)]).toEqual([BLACK, ROCK])
  })

  test('energy hides the matter in its pixel', () => {
    const { sim, painter, pixel } = paintOne()
    sim.elements.set('BEAM', looking({ mode: PixelMode.add }))
    sim.create(10, 10, 'BEAM', 'force')
    painter.paint()
    expect(pixel(10, 10)).toEqual([0, 0, 255, 255])
  })

  test('each particle of a stack is drawn once', () => {
    const { sim, painter, pixel } = paintOne(looking({ mode: PixelMode.add }))
    sim.create(10, 10, 'ROCK', 'force')
    painter.paint()
    expect(pixel(10, 10)).toEqual([200, 120, 40, 255])
  })

  test('those born after the stores have grown are drawn with their own fields', () => {
    const { sim, painter, pixel } = setUp({}, {}, { width: 300, height: 300 })
    painter.paint()
    for (let y = 4; y < 296; y++) for (let x = 4; x < 296; x++) sim.create(x, y, 'ROCK')
    sim.set(sim.at(295, 295), { dcolour: 0xff010203 })
    painter.paint()
    expect([pixel(294, 295), pixel(295, 295)]).toEqual([ROCK, [1, 2, 3, 255]])
  })

  test('those of a freed element are not drawn', () => {
    const { sim, painter, pixel } = setUp()
    const type = sim.elements.allocate('MOD', 'GONE', { color: 0xffffff })
    sim.create(10, 10, type)
    painter.paint()
    sim.elements.free(type)
    painter.paint()
    expect(pixel(10, 10)).toEqual(BLACK)
  })

  test.each([
    [1200, ROCK],
    [1600, [198, 30, 0, 255]],
    [5000, [255, 87, 0, 255]],
  ])('hot glow at %i K, where the element melts at 2000', (temp, expected) => {
    const { pixel, painter } = paintOne({ flags: ['glowsHot'], highTemperature: { limit: 2000 } }, { temp })
    expect(pixel(10, 10)).toEqual(expected)
    painter.paint()
    expect(pixel(10, 10)).toEqual(expected)
  })

  test('decoration is laid over by its alpha, before and after the look is kept', () => {
    const { pixel, painter } = paintOne({}, { dcolour: 0x80ff0000 })
    expect(pixel(10, 10)).toEqual([178, 29, 9, 255])
    painter.paint()
    expect(pixel(10, 10)).toEqual([178, 29, 9, 255])
  })

  test('a look can refuse decoration', () => {
    const { pixel } = paintOne(looking({ mode: PixelMode.flat | PixelMode.noDecoration }), { dcolour: 0xffff0000 })
    expect(pixel(10, 10)).toEqual(ROCK)
  })
})

describe('the graphics hook', () => {
  test('runs for each particle, from a fresh look', () => {
    const graphics = (sim, id, look) => {
      look.red += sim.fields.life[id]
    }
    const { sim, painter, pixel } = paintOne({ graphics }, { life: 5 })
    sim.set(sim.create(11, 10, 'ROCK'), { life: 7 })
    painter.paint()
    expect([pixel(10, 10)[0], pixel(11, 10)[0]]).toEqual([105, 107])
  })

  test('runs once if it returns true, and again after its element changes', () => {
    const graphics = vi.fn(() => true)
    const { sim, painter, pixel } = paintOne({ graphics })
    sim.create(11, 10, 'ROCK')
    painter.paint()
    expect(graphics).toHaveBeenCalledTimes(1)
    sim.elements.set('ROCK', { color: 0x010203 })
    painter.paint()
    expect(graphics).toHaveBeenCalledTimes(2)
    expect(pixel(11, 10)).toEqual([1, 2, 3, 255])
  })

  test('that throws is reported, and the particle is still drawn', () => {
    const graphics = () => {
      throw new Error('no look')
    }
    const { pixel, onError } = paintOne({ graphics })
    expect(onError.mock.calls[0][0].message).toBe('no look')
    expect(pixel(10, 10)).toEqual(ROCK)
  })

  test('has its channels held to their range', () => {
    expect(paintOne(looking({ red: 999, green: -5, blue: Number.NaN })).pixel(10, 10)).toEqual([255, 0, 0, 255])
  })
})

describe('pixel modes', () => {
  test.each([
    ['blend', [114, 94, 74, 255]],
    ['add', [178, 158, 138, 255]],
  ])('%s mixes with the wall behind', (mode, expected) => {
    const { sim, painter, pixel } = paintOne(looking({ mode: PixelMode[mode], alpha: 128 }))
    sim.walls.set(2, 2, Wall.solid)
    painter.paint()
    expect(pixel(10, 10).map((value, at) => Math.abs(value - expected[at]) <= 1)).not.toContain(false)
  })

  test.each([
    ['spark', { life: 30 }],
    ['flare', { vx: 6 }],
  ])('a %s is a cross that fades outward', (mode, fields) => {
    const { pixel } = paintOne(looking({ mode: PixelMode[mode] }), fields)
    expect([pixel(7, 10), pixel(10, 7), pixel(10, 13)]).toEqual(Array(3).fill(pixel(13, 10)))
    expect(pixel(13, 10)[0]).toBeGreaterThan(pixel(16, 10)[0])
    expect(pixel(16, 10)[0]).toBeGreaterThan(0)
    expect(pixel(12, 12)).toEqual(BLACK)
  })

  test('an arm that leaves the picture does not come in at the other side', () => {
    const { pixel } = paintOne(looking({ mode: PixelMode.longFlare }), { vx: 20 })
    expect(pixel(39, 10)[0]).toBeGreaterThan(0)
    expect([pixel(39, 9), pixel(0, 11)]).toEqual([BLACK, BLACK])
  })

  test('a transparent picture is clear where nothing is, and premultiplied', () => {
    const { pixel } = paintOne(looking({ mode: PixelMode.blend, alpha: 51 }), {}, { transparent: true })
    expect(pixel(10, 10)).toEqual([20, 12, 4, 51])
    expect(pixel(11, 10)).toEqual([0, 0, 0, 0])
  })
})

describe('glow', () => {
  const flame = looking({ mode: PixelMode.fireAdd, fireRed: 255, fireGreen: 128, fireAlpha: 255 })

  test('a plain gas has no pixel, only a haze in its cell', () => {
    const { pixel, glow } = paintOne({ state: 'gas' })
    expect([pixel(10, 10), glow(2, 2), glow(3, 2)]).toEqual([BLACK, [12, 7, 2, 255], BLACK])
  })

  test('adds up, spreads and fades away', () => {
    const { sim, painter, glow } = setUp(flame)
    for (let x = 8; x < 12; x++) sim.create(x, 10, 'ROCK')
    painter.paint()
    expect(glow(2, 2)).toEqual([120, 60, 0, 255])
    for (const id of sim.all()) sim.kill(id)
    painter.paint()
    expect([glow(2, 2)[0], glow(1, 1)[0]]).toEqual([56, 3])
    for (let paint = 0; paint < 10; paint++) painter.paint()
    expect(glow(2, 2)).toEqual(BLACK)
  })

  test('is cleared with the simulation', () => {
    const { sim, painter, glow } = paintOne(flame)
    sim.step()
    painter.paint()
    sim.clear()
    painter.paint()
    expect(glow(2, 2)).toEqual(BLACK)
  })

  test.each([
    ['gas', { state: 'gas' }],
    ['fire', flame],
  ])('without it, %s is a pixel', (_, changes) => {
    const { pixel, glow } = paintOne(changes, {}, { glow: false })
    expect([pixel(10, 10), glow(2, 2)]).toEqual([ROCK, BLACK])
  })
})

describe('walls', () => {
  test('set only the pixels of their pattern', () => {
    const { sim, painter, pixel } = setUp()
    sim.walls.set(2, 2, Wall.fan)
    painter.paint()
    const rows = [8, 9, 10, 11].map((y) => [8, 9, 10, 11].map((x) => (pixel(x, y)[2] === 255 ? '#' : '.')).join(''))
    expect(rows).toEqual(['#.#.', '....', '.#.#', '....'])
  })

  test.each(Object.keys(Wall).filter((name) => name !== 'none'))('%s is visible, in a cell cut by the edge', (name) => {
    const { sim, painter, pixel } = setUp({}, {}, { width: 18, height: 18 })
    sim.walls.set(4, 1, Wall[name])
    painter.paint()
    const column = (x) => [4, 5, 6, 7, 8].flatMap((y) => pixel(x, y).slice(0, 3))
    expect(Math.max(...column(16), ...column(17))).toBeGreaterThan(0)
    expect(Math.max(...column(0), ...column(1))).toBe(0)
  })

  test('glow while they are charged', () => {
    const { sim, painter, glow } = paintOne({ state: 'powder', gravity: 0 })
    sim.walls.set(2, 2, Wall.detector)
    sim.step()
    painter.paint()
    expect(glow(2, 2)).toEqual([254, 31, 7, 255])
  })
})

describe('the painter', () => {
  test('sends beforedraw and afterdraw around its work, until it is disposed', () => {
    const { sim, painter, pixel } = setUp()
    const seen = []
    sim.create(10, 10, 'ROCK')
    for (const type of ['beforedraw', 'afterdraw']) sim.listen(type, () => seen.push([type, pixel(10, 10)]))
    painter.paint()
    painter.dispose()
    painter.paint()
    expect(seen).toEqual([
      ['beforedraw', BLACK],
      ['afterdraw', ROCK],
    ])
  })

  test("flickers without drawing from the simulation's random stream", () => {
    const { sim, painter, pixel } = paintOne(looking({ mode: PixelMode.spark }), { life: 4 })
    const before = [...sim.random.state]
    const reds = Array.from({ length: 10 }, () => painter.paint() ?? pixel(11, 10)[0])
    expect(new Set(reds).size).toBeGreaterThan(1)
    expect([...sim.random.state]).toEqual(before)
  })

  test('names what it cannot take', () => {
    expect(() => createPainter({})).toThrow('needs a simulation')
    expect(() => setUp({}, { glow: 'yes' })).toThrow('glow must be true or false')
    expect(() => setUp({}, { blur: true })).toThrow('blur is unknown')
  })
})
