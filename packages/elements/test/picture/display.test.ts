import { createCanvas, displayPresets, PixelMode, PixelModeGroup } from '@siltkit/elements'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { BLACK, looking, paintOne, ROCK, setUp } from './support'

const showing = (display, fields = {}, changes = {}) => paintOne(changes, fields, { display })
const RED = [255, 0, 0, 255]

describe('colours', () => {
  test.each([
    [{ preset: 'heat' }, { temp: 0 }, [0x2b, 0, 255]],
    [{ preset: 'heat', heatLimits: { low: 500, high: 600 } }, { temp: 571.1 }, [255, 0, 0]],
    [{ preset: 'lifeGradient' }, { life: 16 }, [227, 227, 227]],
    [{ preset: 'heatGradient' }, { temp: 71 }, [115, 75, 35]],
    [{ colors: 'basic' }, { dcolour: 0xffff0000 }, [100, 60, 20]],
    [{ decorations: false }, { dcolour: 0xffff0000 }, [100, 60, 20]],
  ])('%o shows %o as %o', (display, fields, color) => {
    const { painter, pixel } = showing(display, fields)
    const first = pixel(10, 10)
    painter.paint()
    expect([first, pixel(10, 10)]).toEqual(Array(2).fill([...color, 255]))
  })

  test('a limit of dynamic heat goes outward at once, and inward by a twentieth', () => {
    const { sim, painter, id } = showing({ preset: 'dynamicHeat' }, { temp: 1999 }, { heatConduct: 100 })
    expect(painter.heatRange.high).toBeCloseTo(9599)
    sim.set(id, { temp: 10 })
    painter.paint()
    expect(painter.heatRange.low).toBe(10)
  })
})

describe('pixel modes', () => {
  test('a blob covers its sides and corners', () => {
    const { pixel } = showing({ preset: 'blob' })
    expect([pixel(10, 10), pixel(11, 10), pixel(11, 11)]).toEqual([ROCK, [87, 52, 17, 255], [43, 26, 8, 255]])
  })

  test('a liquid is blurred only where the display has blur', () => {
    const beside = (preset) => showing({ preset }, {}, { state: 'liquid' }).pixel(13, 10)
    expect([beside('fancy'), beside('fire')]).toEqual([[7, 4, 1, 255], BLACK])
  })

  test('a glow adds light, near and far', () => {
    const { pixel } = showing({ pixelModes: PixelModeGroup.glow }, {}, looking({ mode: PixelMode.glow }))
    expect([10, 11, 15, 16].map((x) => pixel(x, 10)[0])).toEqual([75, 38, 1, 0])
  })
})

describe('the scene', () => {
  test.each([
    ['pressure', [0, 0, 127]],
    ['velocity', [63, 0, 0]],
    ['alternativeVelocity', [21, 25, 84]],
    ['heat', [0, 0, 0]],
  ])('the %s display fills a cell with its air', (preset, color) => {
    const { sim, painter, pixel } = setUp({}, { display: { preset } })
    sim.air.addPressure(12, 8, -4)
    sim.air.vx[sim.air.cellAt(12, 8)] = 2
    painter.paint()
    expect([pixel(12, 8), pixel(15, 11), pixel(16, 11)]).toEqual([[...color, 255], [...color, 255], BLACK])
  })

  test('a trail fades by one in each picture, and ends with the display', () => {
    const { sim, painter, pixel, id } = showing({ preset: 'persistent' })
    sim.kill(id)
    for (let picture = 0; picture < 25; picture++) painter.paint()
    expect(pixel(10, 10)).toEqual([75, 35, 0, 255])
    painter.configure({ preset: 'fire' })
    painter.paint()
    expect(pixel(10, 10)).toEqual(BLACK)
  })

  test('a grid is blended once where its lines cross', () => {
    const { pixel } = showing({ grid: 2 })
    expect([pixel(8, 8)[0], pixel(8, 9)[0], pixel(9, 9)[0]]).toEqual([31, 31, 0])
  })

  test.each(['lensing', 'gravityField'])('%s changes the picture only if there is a mass', (option) => {
    const changesBy = (mass) => {
      const { sim, painter } = showing({ grid: 1 })
      sim.configure({ newtonianGravity: true })
      for (let step = 0; step < 3; step++) {
        sim.air.mass[sim.air.cellAt(20, 16)] = mass
        sim.step()
      }
      painter.paint()
      const plain = painter.picture.data.slice()
      painter.configure({ [option]: true })
      painter.paint()
      return painter.picture.data.some((byte, at) => byte !== plain[at])
    }
    expect([changesBy(0), changesBy(20)]).toEqual([false, true])
  })

  test('a change of display leaves nothing of the one before', () => {
    for (const preset of displayPresets) {
      const { painter } = showing({ preset })
      painter.configure({ preset: 'nothing' })
      painter.paint()
      expect(painter.picture.data).toEqual(showing({ preset: 'nothing' }).painter.picture.data)
    }
  })

  test('a refused change changes nothing', () => {
    const { painter } = setUp()
    expect(() => painter.configure({ grid: 3, air: 'smell' })).toThrow(/air.*smell/)
    expect(painter.display.grid).toBe(0)
  })

  test('pretty powders are born with decoration', () => {
    const { sim } = setUp({ state: 'powder' })
    sim.configure({ prettyPowders: true })
    const ids = [10, 11, 12].map((x) => sim.create(x, 10, 'ROCK'))
    expect(new Set(ids.map((id) => sim.components.Particle.dcolour[id])).size).toBe(3)
  })
})

describe('drawing', () => {
  const draw = (_sim, _id, canvas) => canvas.line(8, 12, 12, 12, 0xff0000)

  test('an element draws beyond its pixel in every picture, even under energy', () => {
    const { sim, painter, pixel } = paintOne({ draw })
    sim.create(10, 10, 'BEAM', 'force')
    painter.paint()
    expect([pixel(8, 12), pixel(12, 12)]).toEqual([RED, RED])
  })

  test('a figure has no pixel of its own', () => {
    const { pixel } = paintOne({ draw, ...looking({ mode: PixelMode.figure | PixelMode.flat }) })
    expect([pixel(10, 10), pixel(10, 12)]).toEqual([BLACK, RED])
  })

  test('a draw hook that throws is reported, and the particle is still drawn', () => {
    const { pixel, onError } = paintOne({ draw: () => JSON.parse('{') })
    expect([pixel(10, 10), onError.mock.calls.length]).toEqual([ROCK, 1])
  })

  test('a listener draws on the picture, which is there only while it is painted', () => {
    const { sim, painter, pixel } = paintOne()
    sim.listen('beforedraw', ({ canvas }) => canvas.fillRect(9, 10, 2, 1, 0xff0000))
    painter.paint()
    expect([pixel(9, 10), pixel(10, 10), sim.canvas]).toEqual([RED, ROCK, undefined])
  })

  test('a shape touches no pixel twice, and none outside the clip', () => {
    const shape = fc.constantFrom('line', 'rect', 'fillRect', 'ellipse', 'fillEllipse')
    const numbers = fc.array(fc.integer({ min: -6, max: 18 }), { minLength: 4, maxLength: 4 })
    const property = fc.property(shape, numbers, (name, sizes) => {
      const canvas = createCanvas(12, 12)
      canvas.clip = { x: 2, y: 0, width: 99, height: 12 }
      canvas[name](...sizes, 0xffffff, 100)
      expect(canvas.data.findIndex((byte, at) => byte !== 0 && (byte !== 100 || (at >> 2) % 12 < 2))).toBe(-1)
    })
    fc.assert(property, { seed: 1, numRuns: 500 })
  })
})
