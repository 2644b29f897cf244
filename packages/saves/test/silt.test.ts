import { Wall } from '@siltkit/elements'
import { loadSave, peekSave, readPiece, writeSave } from '@siltkit/saves'
import { expect, test } from 'vitest'
import { editSilt } from './silt-by-hand'
import { buildScene, createField, fill, fixture, namesIn, open, particlesIn, run } from './support'

const hashesOver = (sim, steps) => Array.from({ length: steps }, () => [sim.step(), sim.hash()][1])

test('a run that is saved, loaded and continued equals one that was never stopped', () => {
  const [unstopped, stopped] = [buildScene(createField()), createField({ seed: 2 })]
  for (const steps of [0, 1, 9, 13, 60]) {
    run(unstopped, steps)
    expect(open(stopped, writeSave(unstopped).bytes)).toEqual([])
    expect(stopped.snapshot()).toEqual(unstopped.snapshot())
    expect(hashesOver(stopped, 20)).toEqual(hashesOver(unstopped, 20))
  }
  expect(Object.keys(stopped.snapshot().memory)).not.toEqual([])
})

test('so does one that is saved in the middle of a frame', () => {
  const [unstopped, stopped] = [buildScene(createField()), createField({ seed: 2 })]
  run(unstopped, 12)
  unstopped.stepUpTo(100)
  loadSave(stopped, writeSave(unstopped).bytes)
  expect(stopped.nextTurn).toBe(101)
  expect(hashesOver(stopped, 10)).toEqual(hashesOver(unstopped, 10))
})

test('the memory keeps every kind of plain data, and the pause is kept', () => {
  const data = {
    numbers: [0, -0, 0.1, 2 ** 31, -(2 ** 53), Number.NaN, Number.POSITIVE_INFINITY, 7n],
    arrays: [Int8Array.of(-1), Float64Array.of(0.1, 2).subarray(1), new Uint16Array(), BigInt64Array.of(5n)],
    others: [null, undefined, true, 'é\0😀', { nested: [[]] }],
    oddKeys: { '': 1, 'a.b': 2, $c: 3 },
  }
  const [from, to] = [createField(), createField()]
  from.memory('mod', () => data)
  from.paused = true
  loadSave(to, writeSave(from).bytes)
  expect(to.memory('mod', () => ({}))).toStrictEqual(data)
  expect(to.paused).toBe(true)
})

function createModded(...names) {
  const sim = createField()
  for (const name of names) sim.elements.allocate('MOD', name, { state: 'solid' })
  return sim
}

function moddedFile() {
  const sim = createModded('A', 'B')
  fill(sim, 'MOD_PT_A', 9, 9, 10, 9)
  fill(sim, 'MOD_PT_B', 11, 9, 11, 9)
  fill(sim, 'CLNE', 20, 9, 20, 9, { ctype: 'MOD_PT_A' })
  return writeSave(sim).bytes
}

test('elements are found by identifier, the carried ones too', () => {
  const sim = createModded('B', 'C', 'A')
  expect(open(sim, moddedFile())).toEqual([])
  expect(namesIn(sim)).toEqual(['MOD_PT_A', 'MOD_PT_A', 'MOD_PT_B', 'CLNE'])
  expect(particlesIn(sim)[3].ctype).toBe(sim.elements.typeOf('MOD_PT_A'))
})

test('unknown elements are left out and counted', () => {
  const sim = createModded('B')
  expect(open(sim, moddedFile())).toEqual([
    '2 particles of the unknown element MOD_PT_A',
    'the unknown element MOD_PT_A, as held by 1 particle',
  ])
  expect(particlesIn(sim)).toMatchObject([{ type: 'MOD_PT_B' }, { type: 'CLNE', ctype: 0 }])
})

test('a field of another size or capacity takes what fits', () => {
  const file = writeSave(buildScene(createField())).bytes
  const narrow = createField({ width: 48 })
  narrow.elements.set('STNE', { enabled: false })
  expect(open(narrow, file)).toEqual(['13 particles outside the field', '1 wall outside the field'])
  expect([narrow.count(), narrow.walls.get(11, 3), narrow.settings.ambientHeat]).toEqual([193, Wall.fan, true])
  expect(open(createField({ maxParticles: 200 }), file)).toEqual(['6 particles more than there is room for'])
})

test('data that this release does not know is named, and a grid that the file lacks starts blank', () => {
  const sim = buildScene(createField())
  run(sim, 5)
  const file = editSilt(writeSave(sim).bytes, (snapshot) => {
    snapshot.settings.magnets = true
    snapshot.grids.humidity = snapshot.grids.pressure
    delete snapshot.grids.pressure
  })
  expect(open(sim, file)).toEqual(["the unknown data 'settings.magnets'", "the unknown data 'grids.humidity'"])
  expect(new Set(sim.air.pressure)).toEqual(new Set([0]))
})

test('a file of version 1 opens, and can be read as a piece', () => {
  const [sim, file] = [createField(), fixture('version-1.silt')]
  expect(peekSave(file)).toEqual({ format: 'silt', width: 64, height: 48 })
  expect(loadSave(sim, file)).toMatchObject({ format: 'silt', version: '1', isNewer: false })
  expect([sim.frame, ...['DMND', 'SAND', 'WATR', 'WIFI'].map(sim.count)]).toEqual([10, 56, 34, 42, 2])
  expect(sim.signs.all()).toEqual([{ x: 20, y: 10, text: 'Hello {t}', pointer: 'right' }])
  expect([sim.walls.fanOf(11, 3), sim.settings.newtonianGravity]).toEqual([{ x: 0.5, y: -1 }, true])
  expect(readPiece(sim, file).piece.particles.type).toHaveLength(sim.count())
})
