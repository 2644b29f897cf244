import { Wall } from '@siltkit/elements'
import { loadSave } from '@siltkit/saves'
import { expect, test } from 'vitest'
import { psv, typesOf } from './by-hand'
import { createField, fixture, particlesIn } from './support'

const sim = createField()

test('a file of version 50 has walls, particles, signs and settings', () => {
  const report = loadSave(sim, fixture('old-50.stm'))
  expect(report).toEqual({ format: 'PSv', version: '50.0', isNewer: false, paused: true, leftOut: [] })
  expect([sim.walls.get(0, 0), sim.walls.get(1, 0)]).toEqual([Wall.solid, Wall.fan])
  expect(sim.walls.fanOf(1, 0)).toEqual({ x: 1, y: -1 })
  expect(particlesIn(sim)).toMatchObject([
    { type: 'CLNE', ctype: sim.elements.typeOf('LIFE'), tmp: 2 },
    { type: 'LIFE', ctype: 1, tmp: 0xff0000, tmp2: 1, dcolour: 0xff0000 },
    { type: 'PUMP', temp: Math.fround(273.15), tmp: 0 },
    { type: 'WATR', x: 3, vx: 1, vy: -1, life: 300, temp: 350, dcolour: 0xff010203 },
  ])
  expect(sim.signs.all()).toEqual([{ x: 5, y: 2, text: 'Temp: {t}', pointer: 'middle' }])
  expect(sim.settings).toMatchObject({ heat: true, gravityMode: 'radial', airMode: 'off', newtonianGravity: true })
})

test.each([
  { magic: 'fuC', major: 24, flags: 0, stored: [], temp: 295.15, heat: false },
  { magic: 'fuC', major: 34, flags: 1, stored: [51], temp: 754.6, heat: false },
  { magic: 'fuC', major: 41, flags: 2, stored: [], temp: 295.15, heat: true },
  { magic: 'fuC', major: 42, flags: 0, stored: [51], temp: 1999.8, heat: true },
  { magic: 'PSv', major: 43, flags: 0, stored: [1, 2], temp: 258, heat: true },
])('$magic $major with the flags $flags gives $temp K', ({ stored, temp, heat, ...header }) => {
  const { format } = loadSave(sim, psv([[0], typesOf([5]), [127, 127], [5], stored], header))
  expect([format, sim.settings.heat]).toEqual([header.magic, heat])
  expect(particlesIn(sim)).toMatchObject([{ type: 'STNE', life: 20, temp: Math.fround(temp) }])
})
