import { expect, it } from 'vitest'
import { countsOf, createStillField, expectWithin, fill, pin, put, read, run, untilChanged } from './field'

function sparkOn(carrier) {
  const sim = pin(createStillField(), 'SPRK', 'METL', 'WATR', 'SLTW')
  const id = put(sim, 10, 24, carrier)
  sim.create(10, 24, 'SPRK')
  return { sim, id }
}

it('is put only on a ready conductor, and warms metal', () => {
  const { sim, id } = sparkOn('METL')
  expect(read(sim, id)).toMatchObject({ type: 'SPRK', ctype: 14, life: 4, temp: expect.closeTo(305.15) })
  put(sim, 20, 20, 'WOOD')
  put(sim, 21, 20, 'METL', { life: 1 })
  expect([20, 21, 22].map((x) => sim.create(x, 20, 'SPRK'))).toEqual([undefined, undefined, undefined])
})

it('runs two pixels a frame along a wire', () => {
  const { sim } = sparkOn('METL')
  fill(sim, [11, 24, 22, 24], 'METL')
  run(sim, 3)
  expect(sim.ofElement('SPRK').map((id) => sim.fields.x[id])).toEqual([10, 11, 12, 13, 14, 15, 16])
})

it.each([
  ['METL', 4],
  ['WATR', 64],
  ['SLTW', 54],
])('leaves %s to recover for %i frames', (type, life) => {
  const { sim, id } = sparkOn(type)
  run(sim, 4)
  expect(read(sim, id)).toMatchObject({ type, life, ctype: 0 })
})

it.each([
  ['WATR', 6],
  ['SLTW', 5],
])('enters %s a frame late, with life %i', (liquid, life) => {
  const { sim } = sparkOn('METL')
  expect(untilChanged(sim, put(sim, 11, 24, liquid))).toMatchObject({ type: 'SPRK', life })
  expect(sim.frame).toBe(2)
})

it('jumps a gap, but not insulation or to a far corner', () => {
  const { sim } = sparkOn('METL')
  put(sim, 9, 24, 'INSL')
  const receivers = [put(sim, 10, 22, 'METL'), put(sim, 8, 24, 'METL'), put(sim, 12, 26, 'METL')]
  sim.step()
  expect(receivers.map((id) => read(sim, id).type)).toEqual(['SPRK', 'METL', 'METL'])
})

it('reaches silicon four pixels away', () => {
  const { sim } = sparkOn('METL')
  const grains = [put(sim, 14, 24, 'SLCN'), put(sim, 10, 29, 'SLCN')]
  sim.step()
  expect(grains.map((id) => read(sim, id).type)).toEqual(['SPRK', 'SLCN'])
})

it('lights fuel, but not insulation', () => {
  const { sim } = sparkOn('METL')
  sim.elements.set('INSL', { flammable: 1000 })
  sim.elements.set('FIRE', { reactions: undefined })
  sim.elements.set('WOOD', { flammable: 1000 })
  put(sim, 9, 24, 'INSL')
  put(sim, 12, 24, 'WOOD')
  sim.step()
  expect(countsOf(sim)).toEqual({ SPRK: 1, INSL: 1, FIRE: 1 })
})

it('becomes metal if it has no carrier, and dies if it carries a spark', () => {
  const sim = createStillField()
  sim.create(10, 10, 'SPRK', 'force')
  sim.set(sim.create(20, 20, 'SPRK', 'force'), { ctype: 'SPRK', life: 4 })
  sim.step()
  expect(countsOf(sim)).toEqual({ METL: 1 })
})

it('lifts rime as fog, and keeps the fog from settling', () => {
  const { sim } = sparkOn('METL')
  pin(sim, 'FOG', 'RIME')
  const id = put(sim, 11, 24, 'RIME')
  const fog = untilChanged(sim, id, 1)
  expect(fog.type).toBe('FOG')
  expectWithin(fog.life, 60, 119)
  run(sim, 2)
  expect(read(sim, id).life).toBeGreaterThan(fog.life)
})
