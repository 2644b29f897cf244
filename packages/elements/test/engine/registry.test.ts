import { createSimulation } from '@siltkit/elements'
import { catalogue } from '@siltkit/elements/catalogue'
import { createWorld } from 'bitecs'
import { expect, test } from 'vitest'
import { createSmall, fill, pixelOf, run } from './support'

test('a new element can be like another, and react by data', () => {
  const sim = createSimulation(createWorld(), { elements: catalogue, seed: 1 })
  const grain = sim.create(300, 20, 'SAND')
  sim.set(grain, { temp: 400 })
  sim.step()
  sim.elements.allocate('MYMOD', 'SLIME', {
    like: 'WATR',
    color: 0x66ff66,
    reactions: [{ with: 'SALT', becomes: 'STNE', chance: 0.1 }],
  })
  fill(sim, 'BRCK', 290, 33, 330, 34)
  fill(sim, 'SALT', 300, 30, 320, 32)
  const slime = sim.create(310, 28, 'MYMOD_PT_SLIME')
  run(sim, 60)
  expect(sim.elements.get('MYMOD_PT_SLIME')).toMatchObject({ state: 'liquid', weight: 30, color: 0x66ff66 })
  expect([sim.fields.type[slime], sim.count('SLTW')]).toEqual([sim.elements.typeOf('STNE'), 0])
})

test('numbers go from 255 down, and a freed one is given again', () => {
  const { sim } = createSmall({ elements: [] })
  const [first, second] = ['a', 'b'].map((name) => sim.elements.allocate('mod', name))
  const id = sim.create(10, 10, 'MOD_PT_A')
  sim.elements.free(first)
  sim.step()
  expect([first, second, sim.elements.exists(first), sim.has(id)]).toEqual([255, 254, false, false])
  expect(sim.elements.allocate('MOD', 'C')).toBe(255)
})

test('an element is found by its name in any letter case', () => {
  const { elements } = createSmall().sim
  const type = elements.allocate('MOD', 'A', { name: 'Goo' })
  expect([elements.findByName('gOO'), elements.findByName('A')]).toEqual([type, undefined])
})

test('set changes some properties, define all, and restore undoes both', () => {
  const { elements } = createSmall().sim
  const original = elements.get('GRIT')
  elements.allocate('MOD', 'A')
  elements.set('GRIT', 'weight', 5)
  elements.set('GRIT', { starts: { life: 3 } })
  expect(elements.get('GRIT')).toMatchObject({ weight: 5, falldown: 1, starts: { life: 3, temp: 295.15 } })
  elements.define('GRIT', { state: 'gas' })
  expect([elements.get('GRIT', 'weight'), elements.get('GRIT', 'falldown')]).toEqual([1, 0])
  elements.restore()
  expect([elements.get('GRIT'), elements.exists('MOD_PT_A')]).toEqual([original, false])
})

test.each([
  [{ weight: 'heavy' }, "weight must be a whole number, not 'heavy'."],
  [{ gravity: Number.NaN }, 'gravity must be a finite number, not NaN.'],
  [{ heatConduct: 300 }, 'heatConduct must be a whole number from 0 to 255, not 300.'],
  [{ state: 'plasma' }, "state must be one of 'powder', 'liquid', 'solid', 'gas', 'energy'"],
  [{ colour: 1 }, 'colour is unknown. The names are name, description, color,'],
  [{ update: 5 }, 'update must be a function, not 5.'],
  [
    { highTemperature: { limit: 5, becomes: 'NOPE' } },
    'highTemperature.becomes must be the name or number of an element',
  ],
  [{ reactions: [{ with: 'ROCK', chance: 2 }] }, 'reactions[0].chance must be a number from 0 to 1, not 2.'],
])('%j is refused, and changes nothing', (definition, message) => {
  const { elements } = createSmall().sim
  const before = elements.all()
  expect(() => elements.allocate('MOD', 'A', definition)).toThrow(`MOD_PT_A: ${message}`)
  expect(() => elements.set('GRIT', { loss: 0, ...definition })).toThrow(message)
  expect(elements.all()).toEqual(before)
})

test('a bad identifier, and freeing a built-in element, are refused', () => {
  const { elements } = createSmall().sim
  elements.allocate('MOD', 'A')
  expect(() => elements.allocate('mod', 'a')).toThrow('already in use')
  expect(() => elements.allocate('MY_MOD', 'A')).toThrow("may not contain '_'")
  expect(() => elements.allocate('default', 'A')).toThrow('built-in elements only')
  expect(() => elements.free('ROCK')).toThrow('cannot be freed')
})

test('a change reaches particles that have long been at rest', () => {
  const { sim } = createSmall({ settings: { edgeMode: 'solid' } })
  const rock = sim.create(30, 10, 'ROCK')
  run(sim, 40)
  sim.elements.define('ROCK', { state: 'powder' })
  run(sim, 60)
  expect(pixelOf(sim, rock)[1]).toBe(43)
  sim.elements.set('ROCK', { enabled: false })
  sim.step()
  expect(sim.count()).toBe(0)
})

test('a reaction with a freed element does not pass to the next owner of its number', () => {
  const { sim } = createSmall()
  sim.elements.allocate('MOD', 'OLD')
  sim.elements.set('ROCK', { reactions: [{ with: 'MOD_PT_OLD', otherBecomes: 'NONE' }] })
  sim.elements.set('GRIT', { highTemperature: { limit: 0, becomes: 'MOD_PT_OLD' } })
  sim.elements.free('MOD_PT_OLD')
  sim.elements.allocate('MOD', 'NEW')
  sim.create(10, 10, 'ROCK')
  sim.create(11, 10, 'MOD_PT_NEW')
  sim.create(30, 10, 'GRIT')
  run(sim, 10)
  expect(sim.count('MOD_PT_NEW')).toBe(1)
})
