import { describe, expect, test } from 'vitest'
import { setUp } from '../setup'

const at = ({ data, width }, x, y) => [...data.subarray(4 * (y * width + x), 4 * (y * width + x) + 4)]
const WHITE = [255, 255, 255, 255]
const BLACK = [0, 0, 0, 255]
// Measured in Powder Toy 100.1.
const WIDTHS = '53566763446645366566666666346666866666666467687767666768767454463555554554454655554545565554246'

/** The screen after this code, which must draw within the rows that are asked for. */
function sketch(code, width, height) {
  const { run, lua } = setUp()
  run(code)
  return Array.from({ length: height }, (_, y) =>
    Array.from({ length: width }, (_, x) => (at(lua.screen, x, y)[3] ? '#' : '.')).join(''),
  ).join(' ')
}

function colorsOf({ data }) {
  const pixels = new Uint32Array(data.buffer).filter(Boolean)
  return [...new Set(pixels)].map((pixel) => [...new Uint8Array(Uint32Array.of(pixel).buffer)].slice(0, 3).join())
}

describe('shapes', () => {
  test.each([
    ['gfx.drawPixel(1.9, "2")', '.... .... .#.. ....'],
    ['gfx.drawPixel()', '#... .... .... ....'],
    ['gfx.drawLine(0, 0, 2, 2)', '#... .#.. ..#. ....'],
    ['gfx.drawLine(-2e9, 1, 2e9, 1)', '.... #### .... ....'],
    ['gfx.drawRect(0, 0, 3, 3)', '###. #.#. ###. ....'],
    ['gfx.fillRect(1, 1, 2, 3)', '.... .##. .##. .##.'],
    ['gfx.fillRect(2, 2, -2, -2)', '.... .... .... ....'],
    ['gfx.drawCircle(1, 1, -1, 1)', '.#.. #.#. .#.. ....'],
    ['gfx.fillCircle(1, 1, 1, 1)', '.#.. ###. .#.. ....'],
    ['tpt.drawrect(0, 0, 3, 3)', '#### #..# #..# ####'],
    ['tpt.fillrect(0, 0, 3, 3)', '.... .##. .##. ....'],
    ['gfx.setClipRect(1, 0, 2, 1) gfx.fillRect(0, 0, 9, 9)', '.##. .... .... ....'],
  ])('%s', (code, expected) => expect(sketch(code, 4, 4)).toBe(expected))

  test('channels are held to a byte, and blend over the field', () => {
    const { run, lua } = setUp()
    run('gfx.fillRect(0, 0, 2, 1, 999, -5, 100) gfx.drawPixel(1, 0, 0, 255, 0, 51) gfx.drawPixel(2, 0, 200, 0, 0, 128)')
    const picture = lua.picture()
    expect([0, 1, 2, 3].map((x) => at(picture, x, 0))).toEqual([
      [255, 0, 100, 255],
      [204, 51, 80, 255],
      [100, 0, 0, 255],
      BLACK,
    ])
    expect([picture.width, picture.height, run('gfx.WIDTH, gfx.HEIGHT')]).toEqual([612, 384, '629 424'])
  })

  test('colours pack and unpack', () => {
    expect(setUp().run('gfx.getHexColor(1, 2, 3, 255), gfx.getColors(0xFF010203)')).toBe('4278256131 1 2 3 255')
  })

  test('endless drawing is stopped', () => {
    const { run } = setUp({ timeLimit: 0.05 })
    expect(() => run('while true do gfx.fillRect(0, 0, 999, 999, 1, 2, 3, 4) end')).toThrow('not responding')
  })
})

describe('text', () => {
  test('every printable character of ASCII is as wide as in Powder Toy', () => {
    const widths = setUp().run(
      'local all = "" for c = 32, 126 do all = all .. gfx.textSize(string.char(c)) end return all',
    )
    expect(widths).toBe(WIDTHS)
  })

  test.each([
    ['"Hello"', '24 10'],
    ['""', '0 10'],
    ['"a\\nHello\\n"', '24 34'],
    ['12', '11 10'],
    ['"\\bwa\\15\\255\\200\\1a\\14\\1\\b"', '10 10'],
    ['"ÉçñЖйя"', '34 10'],
    ['"一’"', '13 10'],
    ['"caf\\233"', '19 10'],
  ])('%s measures %s', (text, size) => expect(setUp().run(`gfx.textSize(${text})`)).toBe(size))

  test('starts at its top left, and a line feed moves down 12', () => {
    const rows = sketch('tpt.drawtext(1, 0, "T\\n\\bU-")', 7, 22).split(' ')
    expect([rows[0], rows[6], rows[7], rows[15], rows[21]]).toEqual([
      '.#####.',
      '...#...',
      '.......',
      '.####..',
      '.#####.',
    ])
    expect(setUp().run('tpt.textwidth("Hello")')).toBe('23')
  })

  test.each([
    ['.\\bo.\\14.', ['1,2,3', '255,216,32']],
    ['\\15\\255\\253\\79.', ['255,253,79']],
    ['\\15\\195\\169\\0\\10.', ['233,0,10']],
    ['\\1.\\1.\\bz.', ['254,253,252', '1,2,3']],
  ])('the codes in %s give its colours', (text, colors) => {
    const { run, lua } = setUp()
    run(`gfx.drawText(0, 0, "${text}", 1, 2, 3)`)
    expect(colorsOf(lua.screen)).toEqual(colors)
  })
})

describe('frames', () => {
  test('a drawing lasts one frame, wherever in it it was made, and so does a clip', () => {
    const { run, lua, frames } = setUp()
    run(
      'x = 0 event.register(event.aftersim, function() x = x + 1 gfx.drawPixel(x, 0) gfx.setClipRect(0, 0, 0, 0) end)',
    )
    frames(2)
    expect([at(lua.screen, 1, 0)[3], at(lua.screen, 2, 0)]).toEqual([0, WHITE])
    lua.unload('console')
    frames()
    expect([lua.screen.isBlank, colorsOf(lua.screen)]).toEqual([true, []])
  })

  test('the draw events come once a frame, and draw under and over the particles', () => {
    const { run, lua, sim, frames, errors } = setUp()
    for (const x of [10, 11]) sim.create(x, 10, 'DMND')
    run(`count = 0
      event.register(event.beforesimdraw, function() count = count + 1 gfx.fillRect(9, 10, 2, 1, 255, 0, 0) end)
      event.register(event.aftersimdraw, function() gfx.drawPixel(11, 10) end)`)
    frames(3)
    expect([run('count'), lua.screen.isBlank, errors]).toEqual(['3', true, []])
    const picture = lua.picture()
    expect([9, 10, 11].map((x) => at(picture, x, 10))).toEqual([[255, 0, 0, 255], [204, 255, 255, 255], WHITE])
  })
})
