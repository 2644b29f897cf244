import { Wall } from '@siltkit/elements'
import { loadSave, peekSave, readPiece } from '@siltkit/saves'
import { describe, expect, test } from 'vitest'
import { double, hex, keyed, little, ops, paletteOf, particlesOf, signsOf } from './by-hand'
import { createField, namesIn, open, particlesIn } from './support'

const sim = createField()
const { typeOf } = sim.elements
const onePixel = particlesOf([{ type: 1 }]).partsPos

function load(keys, header) {
  loadSave(sim, ops(keys, header))
  return particlesIn(sim)
}

describe('particles', () => {
  test('the shortest record has a temperature, and zeros where an element has its own start', () => {
    const keys = { parts: hex('02 00 00 01'), partsPos: onePixel, palette: paletteOf({ COAL: 2 }) }
    expect(load(keys)).toMatchObject([{ type: 'COAL', temp: Math.fround(295.15), life: 0, tmp: 0 }])
  })

  test('the longest record has every field', () => {
    const parts = hex('2cffff01 e803 01 3412 44331122 88556677 ff010203 8f6f 0201 0403080702010605')
    expect(load({ parts, partsPos: onePixel, palette: paletteOf({ DMND: 300 }) })).toMatchObject([
      {
        type: 'DMND',
        temp: 1000,
        life: 0x1234,
        tmp: 0x11223344,
        ctype: 0x55667788,
        dcolour: 0xff010203,
        vx: 1,
        vy: -1,
        tmp2: 258,
        tmp3: 0x01020304,
        tmp4: 0x05060708,
      },
    ])
  })

  test('they are numbered in reading order, stacked ones too, whatever the field held', () => {
    for (const id of [9, 8, 7].map((x) => sim.create(x, 9, 'SAND')).slice(1)) sim.kill(id)
    const { parts, partsPos } = particlesOf([{ type: 1 }, { type: 2 }, { type: 1 }])
    partsPos.fill(0)[3 * 3 + 2] = 2
    partsPos[3 * 4 + 2] = 1
    const loaded = load({ parts, partsPos, palette: paletteOf({ DUST: 1, WATR: 2 }) })
    expect(loaded.map(({ type, x, y }) => `${type} ${x} ${y}`)).toEqual(['DUST 3 0', 'WATR 3 0', 'DUST 0 1'])
    expect(sim.all().map(sim.indexOf)).toEqual([0, 1, 2])
  })

  test('soap is linked by record, past a particle that is left out', () => {
    const records = [{ type: 255 }, { type: 1 }, { type: 149, ctype: 7 }, { type: 149, ctype: 1 }]
    const keys = { ...particlesOf(records), soapLinks: hex('000004 000000') }
    expect(load(keys, { major: 96 }).slice(1)).toMatchObject([
      { ctype: 3, tmp: 2 },
      { ctype: 5, tmp2: 1 },
    ])
  })

  test('glass keeps a negative pressure only in a file with air', () => {
    const glass = { ...particlesOf([{ type: 45, tmp3: 0xff00 }]), palette: paletteOf({ GLAS: 45 }) }
    expect(load({ ...glass, pressMap: hex('0080') })[0].tmp3).toBe(-256)
    expect(load(glass)[0].tmp3).toBe(0)
  })
})

describe('elements', () => {
  test('all that a particle carries is found by identifier, and keeps its extra bits', () => {
    const records = [
      { type: 1, ctype: 4 },
      { type: 2, ctype: 4 },
      { type: 3, ctype: 5 * 256 + 4 },
      { type: 5, tmp2: 4 },
    ]
    const palette = paletteOf({ CLNE: 1, PIPE: 2, CRAY: 3, GOLD: 4, VIRS: 5 })
    const gold = typeOf('GOLD')
    expect(load({ ...particlesOf(records), palette, pmapbits: 8 })).toMatchObject([
      { type: 'CLNE', ctype: gold },
      { type: 'PIPE', ctype: gold },
      { type: 'CRAY', ctype: 5 * 512 + gold },
      { type: 'VIRS', tmp2: gold },
    ])
  })

  test("a mod's element is found under its new number", () => {
    const modded = createField()
    const goo = modded.elements.allocate('MOD', 'GOO')
    const palette = paletteOf({ MOD_PT_GOO: 400, CLNE: 9 })
    open(modded, ops({ ...particlesOf([{ type: 400 }, { type: 9, ctype: 400 }]), palette, pmapbits: 9 }))
    expect(particlesIn(modded)).toMatchObject([{ type: 'MOD_PT_GOO' }, { ctype: goo }])
  })

  test('the report names only the unknown elements that the file uses', () => {
    const records = [{ type: 2 }, { type: 2 }, { type: 9, ctype: 3 }, { type: 7 }]
    const palette = paletteOf({ MOD_PT_A: 2, MOD_PT_B: 3, MOD_PT_UNUSED: 4, CLNE: 9 })
    expect(open(sim, ops({ ...particlesOf(records), palette }))).toEqual([
      '2 particles of the unknown element MOD_PT_A',
      'the unknown element MOD_PT_B, as held by 1 particle',
      '1 particle of the unknown element #7',
    ])
    expect(particlesIn(sim)).toMatchObject([{ type: 'CLNE', ctype: 0 }])
  })

  test.each([
    [83, 3, ['WATR']],
    [83, 4, ['WATR', 'DMG']],
    [97, 0, ['WATR', 'DMG']],
    [98, 0, []],
  ])('version %i.%i knows %j without a palette', (major, minorVersion, names) => {
    const types = [2, 146, 163].map((type) => ({ type }))
    load({ ...particlesOf(types), origin: { minorVersion } }, { major })
    expect(namesIn(sim)).toEqual(names)
  })

  test('an identifier that was renamed counts up to its last version', () => {
    const keys = { ...particlesOf([{ type: 171 }]), palette: paletteOf({ TUGN: 171 }) }
    expect(load({ ...keys, origin: { minorVersion: 1 } }, { major: 87 })).toMatchObject([{ type: 'TUNG' }])
    expect(load({ ...keys, origin: { minorVersion: 2 } }, { major: 87 })).toEqual([])
  })

  test('ice keeps what it froze from, in the versions whose palette forgot it', () => {
    const keys = { ...particlesOf([{ type: 13, ctype: 27 }]), palette: paletteOf({ ICEI: 13 }) }
    expect([98, 99].map((major) => load(keys, { major })[0].ctype)).toEqual([27, 0])
  })
})

test('walls lie in rows, and fans and air in columns', () => {
  const column = (convert) => Uint8Array.from([0, 1, 2, 3, 4, 5].flatMap((value) => little(convert(value), 2)))
  const maps = {
    wallMap: Uint8Array.of(0, 99, 5, 0, 127, 131),
    fanMap: Uint8Array.of(191, 127, 63, 255),
    pressMap: column((value) => 128 * (value + 256)),
    vyMap: column((value) => 128 * (256 - value)),
    ambientMap: column((value) => 300 + value),
  }
  expect(open(sim, ops(maps, { columns: 3, rows: 2 }))).toEqual(['1 wall of the unknown kind #99'])
  const { walls, air } = sim
  expect([walls.fanOf(1, 1), walls.fanOf(2, 0), walls.get(2, 1)]).toEqual([{ x: 1, y: 0 }, { x: -1, y: 2 }, Wall.solid])
  const secondRow = (grid) => [...grid.subarray(air.columns, air.columns + 3)]
  expect([air.pressure, air.vy, air.temperature].flatMap(secondRow)).toEqual([1, 3, 5, -1, -3, -5, 301, 303, 305])
})

test('signs are cleaned, and only sixteen are kept', () => {
  const texts = ['\bgA\x0f123B\x0eC\r\né!', '', '{t}', 'x'.repeat(50), ...Array(14).fill('more')]
  const signs = signsOf(...texts.map((text) => ({ text, x: 2, y: 3, justification: 2 })))
  expect(open(sim, ops({ signs }, { major: 94 }))).toEqual(['2 signs more than there is room for'])
  expect(sim.signs.all()).toHaveLength(15)
  expect(sim.signs.all().slice(0, 3)).toEqual(
    ['ABC  !', 'Temp: {t}', 'x'.repeat(45)].map((text) => ({ text, x: 2, y: 3, pointer: 'right' })),
  )
})

describe('settings', () => {
  test('they replace those of the field, and a key of the wrong type is absent', () => {
    sim.configure({ waterEqualisation: true, airMode: 'off' })
    load({ legacyEnable: true, gravityMode: 3, customGravityX: double(0.5), airMode: double(2), ambientAirTemp: 400 })
    expect(sim.settings).toMatchObject({
      heat: false,
      gravityMode: 'custom',
      customGravity: { x: 0.5, y: 0 },
      airMode: 'on',
      ambientTemperature: 295.15,
      waterEqualisation: false,
      convection: 'boussinesq',
    })
  })

  test('a paused file pauses, and another leaves the pause alone', () => {
    load({ paused: true })
    load({ paused: false })
    expect(sim.paused).toBe(true)
  })

  test('reading a piece changes nothing', () => {
    const before = sim.hash()
    const { settings, piece } = readPiece(sim, ops({ edgeMode: 2 }, { columns: 5 }))
    expect([settings.edgeMode, piece.columns, sim.hash()]).toEqual(['loop', 5, before])
  })
})

test('a file from a newer version loads, and its new keys are named', () => {
  const file = ops({ hologram: keyed([]), authors: { name: 'A' } }, { major: 255 })
  expect(loadSave(sim, file)).toMatchObject({
    format: 'OPS1',
    version: '255.0',
    isNewer: true,
    leftOut: [{ what: 'data', why: 'unknown', name: 'hologram', count: 1 }],
  })
  expect(loadSave(sim, ops({ origin: { minorVersion: 1 } })).isNewer).toBe(false)
})

test('what lies beyond the field is counted', () => {
  const keys = {
    ...particlesOf(Array(80).fill({ type: 1 }), 20),
    wallMap: new Uint8Array(20).fill(8),
    signs: signsOf({ text: 'in', x: 63 }, { text: 'out', x: 64 }),
  }
  const file = ops(keys, { major: 96, columns: 20 })
  expect(peekSave(file)).toEqual({ format: 'OPS1', width: 80, height: 4 })
  expect(open(sim, file)).toEqual(['16 particles', '4 walls', '1 sign'].map((what) => `${what} outside the field`))
  expect(open(createField({ maxParticles: 60 }), file)[0]).toBe('4 particles more than there is room for')
})
