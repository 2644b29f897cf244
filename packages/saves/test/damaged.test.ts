import { bzip2, loadSave, SaveError, saveLimits, writeSave } from '@siltkit/saves'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { big, bsonOf, fileOf, hex, little, ops, particlesOf, psv, raw } from './by-hand'
import { bodyOfSilt, editSilt, siltOf } from './silt-by-hand'
import { buildScene, createField, fixture, run } from './support'

const sim = buildScene(createField())
run(sim, 5)
const before = { snapshot: sim.snapshot(), hash: sim.hash() }
const silt = writeSave(sim).bytes
const cps = writeSave(sim, 'OPS1').bytes

const flipped = (file, at) => file.map((byte, place) => (place === at ? byte ^ 0x10 : byte))
const dust = particlesOf([{ type: 1 }])
const nested = (depth) => (depth === 0 ? true : { in: nested(depth - 1) })
const crowd = { parts: hex('00'), partsPos: Uint8Array.from([...big(235_009, 3), ...Array(45).fill(0)]) }
const nulls = (count) =>
  Buffer.concat([Buffer.from(little(count * 2 + 5, 4)), Buffer.alloc(count * 2, '\n\0'), hex('00')])

test.each([
  ['unknownFormat', 'The file is empty.', () => new Uint8Array()],
  ['unknownFormat', 'not a Silt or Powder Toy save', () => Buffer.from('<!doctype html><title>404</title>')],
  ['damaged', 'it ends after 14 bytes', () => cps.subarray(0, 14)],
  ['damaged', 'its compressed data is cut short', () => cps.subarray(0, -2)],
  ['damaged', 'its compressed data is broken', () => flipped(cps, 200)],
  ['damaged', 'its compressed data is not bzip2', () => flipped(cps, 12)],
  ['damaged', 'its cell size is 8', () => ops({}, { cell: 8 })],
  ['damaged', 'a length of 0', () => ops({}, { length: 0 })],
  ['damaged', 'more than the 4 bytes that its header gives', () => ops({}, { length: 4 })],
  ['damaged', 'a value of the unknown type 7', () => ops({ id: raw(7, new Uint8Array(12)) })],
  ['damaged', 'its BSON ends early', () => ops({ parts: raw(5, little(-9, 4)) })],
  ['damaged', 'a size in its BSON is wrong', () => fileOf(hex('09000000 00'))],
  ['damaged', 'its wallMap ends early', () => ops({ wallMap: hex('01') }, { columns: 2 })],
  ['damaged', 'its fanMap ends early', () => ops({ wallMap: hex('05'), fanMap: hex('7f') })],
  ['damaged', 'its map of particles ends early', () => ops(dust, { rows: 2 })],
  ['damaged', 'its particle data ends early', () => ops({ ...dust, parts: dust.parts.subarray(0, -1) })],
  ['damaged', 'goes on after the last particle', () => ops({ ...dust, parts: Uint8Array.of(...dust.parts, 0) })],
  ['damaged', 'its data ends early', () => psv([[0, 1, 1]], { major: 50 })],
  ['newerVersion', 'its format is "OPS2"', () => ops({}, { magic: 'OPS2' })],
  ['newerVersion', 'it needs Powder Toy 100.2', () => ops({ minimumVersion: { major: 100, minor: 2 } })],
  ['newerVersion', 'PSv goes up to version 97', () => psv([[0]], { major: 98 })],
  ['tooLarge', 'a length of 209715201 bytes', () => ops({}, { length: 209_715_201 })],
  ['tooLarge', 'it has 235009 particles', () => ops(crowd)],
  ['tooLarge', 'nests 100 levels deep', () => ops(nested(saveLimits.depth + 1))],
  ['tooLarge', '1000000 values or more', () => fileOf(nulls(saveLimits.entries))],
  ['tooLarge', `unpacks to more than ${saveLimits.powderToyBytes} bytes`, () => fixture('too-large.cps')],

  ['damaged', 'it ends after 10 bytes', () => silt.subarray(0, 10)],
  ['damaged', 'it is cut short', () => silt.subarray(0, -1)],
  ['damaged', 'its checksum is wrong', () => flipped(silt, 100)],
  ['damaged', 'does not unpack to the 4 bytes', () => siltOf(bodyOfSilt(silt), { length: 4 })],
  ['damaged', 'does not unpack to the 500000000 bytes', () => siltOf(bodyOfSilt(silt), { length: 5e8 })],
  ['damaged', 'it has no snapshot', () => siltOf(bsonOf([]))],
  ['damaged', 'its walls do not fit a field of 4096 × 48', () => siltOf(bodyOfSilt(silt), { width: 4096 })],
  ['damaged', "snapshot's signs", () => editSilt(silt, (snapshot) => delete snapshot.signs)],
  ['damaged', 'edgeMode', () => editSilt(silt, ({ settings }) => Object.assign(settings, { edgeMode: 'sticky' }))],
  ['damaged', 'a particle off the field', () => editSilt(silt, ({ particles }) => particles.x.buffer.fill(0x7f))],
  ['newerVersion', 'its format is number 2', () => siltOf(bodyOfSilt(silt), { version: 2 })],
  ['tooLarge', 'its field is 4100 × 48', () => siltOf(bodyOfSilt(silt), { width: 4100 })],
  ['tooLarge', `the limit is ${saveLimits.siltBytes}`, () => siltOf(bsonOf([]), { length: saveLimits.siltBytes + 1 })],
])('%s: %s', (reason, cause, make) => {
  const file = make()
  expect(() => loadSave(sim, file)).toThrow(
    expect.objectContaining({ reason, message: expect.stringContaining(cause) }),
  )
  expect(sim.hash()).toBe(before.hash)
})

test('what is no bytes is a mistake of the caller', () => {
  expect(() => loadSave(sim, 'city.cps')).toThrow('A file must be given as a Uint8Array.')
  expect(() => writeSave(sim, 'cps')).toThrow(`The format must be 'silt' or 'OPS1', not "cps".`)
})

test('a load from inside a step is refused before anything changes', () => {
  const errors = []
  const busy = createField()
  function update() {
    for (const file of [silt, cps])
      try {
        loadSave(busy, file)
      } catch (error) {
        errors.push(error.message)
      }
  }
  busy.create(9, 9, busy.elements.allocate('MOD', 'LOADER', { state: 'solid', update }))
  busy.step()
  expect(errors).toEqual(Array(2).fill(expect.stringContaining('from inside a step')))
  expect([busy.count(), busy.settings.ambientHeat]).toEqual([1, false])
})

describe('a file that is damaged at random is refused whole, or loads and runs', () => {
  const RUNS = 120
  const byte = fc.oneof(fc.constantFrom(0, 1, 127, 128, 255), fc.nat(255))
  const harms = fc.array(fc.tuple(fc.noBias(fc.nat()), byte, fc.noBias(fc.nat(19))), { minLength: 1, maxLength: 4 })

  /** Most harms overwrite a byte. Runs of one value are mostly passed over, because they hold little. */
  function harmed(bytes, list) {
    const lively = [...bytes.keys()].filter((at) => bytes[at] !== bytes[at - 1] || at % 64 === 0)
    return list.reduce((result, [where, value, kind]) => {
      const at = lively[where % lively.length]
      if (kind === 0) return result.subarray(0, at)
      return Buffer.concat([result.subarray(0, at), Buffer.of(value), result.subarray(kind === 1 ? at : at + 1)])
    }, bytes)
  }

  /** Harms what is inside the compression, whose checksum would stop nearly all of it. */
  function inside(file) {
    const body = bzip2.decompress(file.subarray(12), 2 ** 20)
    const [magic, [major, , columns, rows]] = [file.subarray(0, 4), file.subarray(4)]
    return (list) => fileOf(harmed(body, list), { magic, major, columns, rows })
  }

  const siltBody = bodyOfSilt(silt)
  test.each([
    ['OPS1', (list) => harmed(cps, list), ['refused']],
    ['the body of OPS1', inside(cps), ['loaded', 'refused']],
    ['the body of PSv', inside(fixture('old-50.stm')), ['loaded', 'refused']],
    ['Silt', (list) => harmed(silt, list), ['refused']],
    ['the body of Silt', (list) => siltOf(harmed(siltBody, list)), ['loaded', 'refused']],
  ])('%s', (_, damage, expected) => {
    const outcomes = new Set()
    const target = createField({ onError() {} })

    function tryLoading(list) {
      target.restore(before.snapshot)
      const file = damage(list)
      try {
        loadSave(target, file)
      } catch (error) {
        if (!(error instanceof SaveError)) throw error
        expect(target.hash()).toBe(before.hash)
        return outcomes.add('refused')
      }
      target.step()
      expect(target.all()).toHaveLength(target.count())
      return outcomes.add('loaded')
    }

    fc.assert(
      fc.property(harms, (list) => void tryLoading(list)),
      { seed: 1, numRuns: RUNS },
    )
    expect([...outcomes]).toEqual(expect.arrayContaining(expected))
  })
})
