import { describe, expect, it } from 'vitest'
import { fieldAt, frameOfSpark, layRow, ROW } from './circuits/row'
import { put, run } from './field'

const NUMBER = 0x10000000
const BELOW = { tmp: 2 }
const WRITES = { tmp: 1 }
const READS = { tmp: 3 }
const light = (fields) => ['PHOT', { vx: 0, vy: 0, temp: 295, ...fields }]

it.each([
  ['DTEC', { ctype: 'BRCK' }, ['BRCK'], 2],
  ['DTEC', { ctype: 'BRCK' }, ['GLAS'], 0],
  ['DTEC', { ctype: 'BRCK', tmp2: 1 }, ['BRCK'], 0],
  ['TSNS', {}, ['BRCK', { temp: 300 }], 2],
  ['TSNS', {}, ['BRCK', { temp: 290 }], 0],
  ['TSNS', BELOW, ['BRCK', { temp: 290 }], 2],
  ['LSNS', {}, ['BRCK', { life: 5 }], 2],
  ['LSNS', {}, ['BRCK', { life: 3 }], 0],
  ['LSNS', BELOW, ['BRCK', { life: 3 }], 2],
  ['VSNS', {}, light({ vy: 4.5 }), 2],
  ['VSNS', {}, light({ vy: 3.5 }), 0],
  ['VSNS', BELOW, ['BRCK'], 0],
  ['LDTC', {}, ['BRCK'], 1],
  ['LDTC', { ctype: 'GLAS' }, ['BRCK'], 0],
  ['LDTC', { ctype: 'GLAS', tmp2: 1 }, ['BRCK'], 1],
  ['LDTC', { tmp: 1 }, ['BRCK'], 0],
  ['LDTC', { life: 2 }, ['BRCK'], 0],
  ['LDTC', { tmp2: 2 }, light(), 0],
])('%s with %o, two pixels from %j, sparks in frame %i', (sensor, fields, subject, frame) => {
  const sim = layRow([
    [9, 'METL'],
    [10, sensor, fields],
    [12, ...subject],
  ])
  expect(frameOfSpark(sim, 9)).toBe(frame)
})

it.each([
  ['DTEC', {}, light({ ctype: 0x1234 }), 0x1234],
  ['LDTC', {}, ['FILT', { ctype: 0x1234 }], 0x1234],
  ['TSNS', WRITES, ['BRCK', { temp: 345.9 }], NUMBER + 345],
  ['LSNS', WRITES, ['BRCK', { life: 77 }], NUMBER + 77],
  ['VSNS', WRITES, light({ vx: 3, vy: 3.5 }), NUMBER + 5],
  ['PSNS', WRITES, ['BRCK'], NUMBER + 256],
])('%s with %o writes what it reads of %j along a line of filters', (sensor, fields, subject, value) => {
  const sim = layRow([
    [5, 'FILT'],
    [[7, 9], 'FILT'],
    [10, sensor, fields],
    [12, ...subject],
  ])
  sim.step()
  expect([5, 7, 8, 9].map((x) => fieldAt(sim, x, 'ctype'))).toEqual([0, value, value, value])
})

it.each([
  ['LSNS', ['BRCK'], 'life'],
  ['VSNS', light({ vx: 1 }), 'vx'],
])('%s gives the number in a filter to its neighbour', (sensor, subject, name) => {
  const sim = layRow([
    [9, 'FILT', { ctype: NUMBER + 6 }],
    [10, sensor, READS],
    [11, ...subject],
  ])
  sim.step()
  expect(sim.fields[name][sim.idAt(2)]).toBe(6)
})

it('a detector that has slept sees light go by', () => {
  const sim = layRow([
    [20, 'DTEC', { ctype: 'PHOT' }],
    [21, 'METL'],
  ])
  run(sim, 40)
  put(sim, 14, ROW + 2, ...light({ vx: 1 }))
  expect(frameOfSpark(sim, 21)).toBe(6)
})

describe('pressure', () => {
  it.each([
    [{}, 4.5, 1],
    [{}, 3.5, 0],
    [BELOW, 3.5, 1],
  ])('trips a sensor with %o at %d in frame %i', (fields, pressure, frame) => {
    const sim = layRow([
      [9, 'METL'],
      [10, 'PSNS', fields],
    ])
    sim.air.pressure.fill(pressure)
    expect(frameOfSpark(sim, 9)).toBe(frame)
  })

  it.each([
    [0, 4, 'blocked', 0],
    [0, -4.5, 'share', 1],
    [9, 8, 'blocked', 0],
  ])('on an invisible wall with a limit of %i, at %d, leaves it %s', (tmp, pressure, passage, shown) => {
    const sim = layRow([[10, 'INVIS', { tmp }]])
    run(sim, 40)
    sim.air.pressure.fill(pressure)
    sim.step()
    expect([sim.passageAt(10, ROW, 'SAND'), fieldAt(sim, 10, 'tmp2')]).toEqual([passage, shown])
  })
})
