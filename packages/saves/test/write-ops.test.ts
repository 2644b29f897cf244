import { Wall } from '@siltkit/elements'
import { copyPiece } from '@siltkit/elements/editor'
import { bzip2, describeOmission, loadSave, peekSave, readPiece, writePiece, writeSave } from '@siltkit/saves'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { buildScene, createField, fill, open, particlesIn, run } from './support'

const [from, to] = [createField(), createField()]

function travel() {
  expect(open(to, writeSave(from, 'OPS1').bytes)).toEqual([])
  return particlesIn(to)
}

test('every value that the format can hold comes back', () => {
  const anyWidth = fc.oneof(fc.constant(0), fc.nat(255), fc.nat(65_535), fc.integer())
  const short = fc.oneof(fc.constant(0), fc.nat(255), fc.nat(65_535))
  const speed = fc.integer({ min: -127, max: 128 }).map((steps) => steps / 16)
  const fields = fc.record({
    ...{ life: short, ctype: anyWidth, tmp: anyWidth, tmp2: short, tmp3: anyWidth, tmp4: anyWidth },
    ...{ vx: speed, vy: speed, temp: fc.integer({ min: 422, max: 9999 }) },
    dcolour: fc.integer({ min: 2 ** 24, max: 2 ** 32 - 1 }),
  })
  from.clear()
  fc.sample(fields, { seed: 1, numRuns: 600 }).forEach((values, at) => {
    from.set(from.create(at % 64, at >> 6, 'DMND'), values)
  })
  expect(travel()).toEqual(particlesIn(from))
})

test('other values are rounded as Powder Toy rounds them', () => {
  from.clear()
  fill(from, 'DMND', 9, 9, 9, 9, { x: 9.6, temp: 300.4, life: 70_000, tmp2: -1, vx: 20, vy: 0.04, dcolour: 0xffffff })
  expect(travel()).toMatchObject([
    { x: 10, temp: Math.fround(300.15), life: 65_535, tmp2: 65_535, vx: 8, vy: 1 / 16, dcolour: 0 },
  ])
})

test('every element comes back', () => {
  from.clear()
  for (const [at, { type }] of from.elements.all().entries())
    from.create(4 + (at % 50), 4 + 8 * Math.floor(at / 50), type, 'force')
  const countsIn = (sim) => sim.elements.all().map(({ type }) => sim.count(type))
  loadSave(to, writeSave(from, 'OPS1').bytes)
  expect(countsIn(to)).toEqual(countsIn(from))
  expect(countsIn(to)).not.toContain(0)
})

test('walls, air, signs, settings and the pause come back', () => {
  const sim = buildScene(createField())
  run(sim, 8)
  sim.configure({ edgeMode: 'loop', gravityMode: 'custom', customGravity: { x: 1, y: -0.5 }, edgePressure: 2 })
  sim.paused = true
  const other = createField()
  loadSave(other, writeSave(sim, 'OPS1').bytes)
  expect([other.settings, other.signs.all(), other.paused]).toEqual([sim.settings, sim.signs.all(), true])
  expect([other.walls.get(13, 3), other.walls.fanOf(11, 3)]).toEqual([Wall.solid, { x: 0.5, y: -1 }])
  for (const [name, step] of Object.entries({ pressure: 1 / 128, vx: 1 / 128, vy: 1 / 128, temperature: 0.5 }))
    expect(Math.max(...other.air[name].map((value, cell) => Math.abs(value - sim.air[name][cell])))).toBeLessThan(step)
})

test('the header and the keys are those that Powder Toy writes', () => {
  const { bytes } = writePiece(copyPiece(buildScene(createField()), { area: { x: 16, y: 8, width: 8, height: 16 } }))
  const body = Buffer.from(bzip2.decompress(bytes.subarray(12), 2 ** 16))
  expect(Buffer.from(bytes.subarray(0, 8)).toString('latin1')).toBe('OPS1\x64\x04\x02\x04')
  expect(Buffer.from(bytes).readUint32LE(8)).toBe(body.length)
  for (const entry of ['\x04palette\0', '\x10DEFAULT_PT_WATR\0\x02', '\x10pmapbits\0\x09', '\x04signs\0', '\x03sign\0'])
    expect(body.toString('latin1')).toContain(entry)
})

test("a mod's element with a wide number travels by identifier", () => {
  const sim = createField()
  const numbers = Array.from({ length: 70 }, (_, at) => sim.elements.allocate('MOD', `E${at}`))
  expect(numbers[69]).toBeGreaterThan(255)
  fill(sim, 'MOD_PT_E69', 9, 9, 9, 9)
  fill(sim, 'CLNE', 10, 9, 10, 9, { ctype: numbers[69] })
  const { piece } = readPiece(sim, writeSave(sim, 'OPS1').bytes)
  expect([piece.particles.type[0], piece.particles.ctype[1]]).toEqual([numbers[69], numbers[69]])
})

test('what Powder Toy has no room for is counted', () => {
  const wide = createField({ width: 640, height: 16 })
  fill(wide, 'DMND', 610, 8, 614, 8)
  wide.walls.set(153, 1, Wall.solid)
  wide.signs.add({ x: 620, y: 8, text: 'far' })
  wide.signs.add({ x: 8, y: 8, text: 'café' })
  const { bytes, leftOut } = writeSave(wide, 'OPS1')
  expect(peekSave(bytes)).toEqual({ format: 'OPS1', width: 612, height: 16 })
  expect(leftOut.map(describeOmission)).toEqual([
    '3 particles outside the field',
    '1 wall outside the field',
    '1 sign outside the field',
    'characters that Powder Toy cannot show, in 1 sign',
  ])
})
