import { describe, expect, test } from 'vitest'
import { setUp } from './setup'

const SHORT = `function put(x, y, name, mode) return sim.partCreate(mode or -1, x, y, tpt.element(name or 'dmnd')) end
  function all(iterator) local found = {} for id in iterator do found[#found + 1] = id end return table.concat(found, ',') end `
const result = (script) => setUp().run(SHORT + script)

describe('particles', () => {
  test.each([
    ['are numbered from 0, and need room', 'return put(9, 9), put(9, 9), put(9, 9, nil, -3), put(-1, 9)', '0 -1 1 -1'],
    ['can be made anew', `put(9, 9) return put(20, 20, 'wood', 0), sim.pmap(20, 20), put(9, 9, nil, 5)`, '0 0 -1'],
    ['take a spark', `put(9, 9, 'metl') return put(9, 9, 'sprk'), sim.partProperty(0, 'ctype')`, '0 14'],
    ['read as nil when dead', `return sim.partProperty(3, 'nonsense'), sim.partPosition(-1)`, 'nil nil nil'],
    ['give no value for an empty pixel', `return select('#', sim.pmap(9, 9)), select('#', sim.partID(-9, 9))`, '0 1'],
    [
      'lose energy first by pixel',
      `put(9, 9, 'glas') put(9, 9, 'phot') sim.partKill(9, 9) return all(sim.parts())`,
      '0',
    ],
    [
      'lose matter first to tpt.delete',
      `put(9, 9, 'glas') put(9, 9, 'phot') tpt.delete(9, 9) return all(sim.parts())`,
      '1',
    ],
    ['die when moved into the border', 'put(9, 9) sim.partPosition(0, 2, 9) return sim.NUM_PARTS', '0'],
    ['change the hash', 'local a, b = sim.hash(), sim.hash() put(9, 9) return a == b, a == sim.hash()', 'true false'],
    ['ignore a type out of range', 'put(9, 9) sim.partChangeType(0, 600) return sim.elementCount(28)', '1'],
    ['die of an unused type', 'put(9, 9) sim.partChangeType(0, 400) return sim.partExists(0)', 'false'],
  ])('%s', (_, script, expected) => expect(result(script)).toBe(expected))

  test.each([
    [`'tmp'`, '0xFFFFFFFF', '-1'],
    [`'dcolor'`, '-1', '4294967295'],
    [`'pavg0'`, '"2.9"', '2'],
    ['sim.FIELD_TEMP', '20000', '20000'],
    [`'life'`, '0/0', '-2147483648'],
    [`'vx'`, '0/0', '0'],
    [`'x'`, '30.25', '30.25'],
  ])('the field %s set to %s reads %s', (field, value, expected) =>
    expect(result(`put(9, 9) sim.partProperty(0, ${field}, ${value}) return sim.partProperty(0, ${field})`)).toBe(
      expected,
    ),
  )

  test('a write wakes a sleeper', () => {
    const { run, frames } = setUp()
    run(`${SHORT} put(50, 50, 'ice') put(90, 50, 'metl')`)
    frames(40)
    run(`sim.partProperty(1, 'temp', 5000)`)
    frames(5)
    expect(run(`tpt.element(tpt.parts[1].type)`)).toBe('LAVA')
  })

  test.each([
    [`put(9, 9) sim.partProperty(0, 'Temp')`, 'Unknown field (Temp)'],
    ['put(9, 9) sim.partProperty(0, 14)', 'Invalid field ID (14)'],
    ['sim.pmap(612, 0)', 'coordinates out of range (612,0)'],
    ['sim.neighbors(9, 9, -1)', 'Invalid radius'],
    ['sim.pressure(153, 0)', 'Coordinates (153, 0) out of range'],
    ['sim.updateUpTo(235008)', 'ID not in valid range'],
    ['sim.loadSave(1)', 'sim.loadSave is not available: there are no online saves'],
    [`tpt.set_property('life', '12')`, 'Unrecognised element 12'],
    ['return tpt.parts[4].life', 'dead particle'],
  ])('%s is an error', (script, message) => expect(() => result(script)).toThrow(`console:2: ${message}`))
})

describe('searches', () => {
  const SQUARE = 'for y = 9, 11 do for x = 9, 11 do put(x, y) end end '
  test.each([
    ['all(sim.neighbors(10, 10, 1, 1))', '0,1,2,3,5,6,7,8'],
    ['all(sim.neighbours(10, 10, 1, 1, 2))', ''],
    [`table.concat(sim.partNeighbors(10, 10, 1), ',')`, '0,3,6,1,7,2,5,8'],
    ['#sim.partNeighbors(10, 10, 1, 0)', '0'],
    ['sim.neighbors(10, 10, 0, 1)()', '1 10 9'],
  ])('%s', (call, expected) => expect(result(`${SQUARE} return ${call}`)).toBe(expected))

  test('the loop over all particles sees deaths and births, and nothing past a particle in the corner', () => {
    const loop = `put(0, 0) put(9, 9) put(9, 10) local seen = ''
      for id in sim.parts() do seen = seen .. id if id == 0 then put(9, 11) sim.partKill(1) end end return seen`
    expect(result(loop)).toBe('023')
  })
})

describe('the legacy table', () => {
  const THREE = `put(9, 9) put(10, 9, 'wood') put(20, 9, 'wood') `
  test.each([
    ['', '7 7 7'],
    [`, 'wood'`, '0 7 7'],
    [', 1', '0 7 0'],
    [`, 0, 'wood'`, '0 0 0'],
    [', 20, 9', '0 0 7'],
    [', 9, 9, 11, 1', '7 7 0'],
    [`, 9, 9, 11, 1, 'dmnd'`, '7 0 0'],
  ])('set_property(field, value%s)', (rest, expected) => {
    const tmps = `tpt.parts[0].tmp, tpt.get_property('tmp', 1), tpt.get_property('tmp', 20, 9)`
    expect(result(`${THREE} tpt.set_property('tmp', 7${rest}) return ${tmps}`)).toBe(expected)
  })

  test('two views of particles are two particles', () =>
    expect(result(`${THREE} tpt.parts[0].tmp = tpt.parts[2].id return tpt.parts[0].tmp, tpt.parts[2].tmp`)).toBe('2 0'))

  test('the cursor visits each particle', () => {
    const walk = `local seen = '' tpt.start_getPartIndex() while tpt.next_getPartIndex() do seen = seen .. tpt.getPartIndex() end`
    expect(result(`${THREE} tpt.delete(1) ${walk} return seen, tpt.get_property('type', 10, 9)`)).toBe('02 0')
  })
})

describe('maps and settings', () => {
  test.each([
    [
      'sim.pressure(150, 2, 9, 2, 999) return sim.pressure(152, 3), sim.pressure(0, 3), sim.pressure(152, 4)',
      '256 0 0',
    ],
    ['sim.velocityX(2, 2, 0/0) return sim.velocityX(2, 2)', '0'],
    ['tpt.set_wallmap(2, 2, 1, 1, 3, 4, 5) return tpt.get_wallmap(2, 2), sim.fanVelocityY(2, 2)', '5 4'],
    ['sim.wallMap(2, 2, 2) tpt.set_elecmap(2, 2, 9) sim.updateUpTo() return sim.elecMap(2, 2)', '8'],
    ['sim.edgeMode(sim.EDGE_SOLID) return sim.edgeMode(), sim.wallMap(0, 0)', '1 8'],
    ['sim.customGravity(2) return sim.customGravity()', '0 2'],
    ['sim.heatSim(0) return sim.heatSim(), tpt.heat(0), tpt.heat()', 'true nil 0'],
    ['sim.vorticityCoeff(7) return sim.vorticityCoeff(), tpt.watertest(), sim.waterEqualization()', '1 1 1'],
  ])('%s', (script, expected) => expect(result(script)).toBe(expected))
})

describe('stepping', () => {
  test('a frame in parts equals a whole one, with its events sent once', () => {
    const scene = `${SHORT} for x = 20, 90 do put(x, 20, 'watr') end
      evt.register(evt.beforesim, function() print('before') end) evt.register(evt.aftersim, function() print('after') end)`
    const [whole, parts] = [setUp(), setUp()]
    whole.run(`${scene} sim.updateUpTo()`)
    expect(
      parts.run(`${scene} sim.updateUpTo(3) sim.updateUpTo(31) sim.updateUpTo(40) return sim.lastUpdatedID()`),
    ).toBe('40')
    expect(parts.run(`sim.partProperty(40, 'vy') > 0, sim.partProperty(41, 'vy')`)).toBe('true 0')
    expect(parts.run('sim.updateUpTo(2) return sim.lastUpdatedID()')).toBe('nil')
    expect(parts.sim.hash()).toBe(whole.sim.hash())
    expect(parts.printed).toEqual(['before', 'after'])
  })

  test('frameRender runs that many frames of a paused simulation', () => {
    const { run, frames, sim } = setUp()
    run('sim.paused(true) sim.frameRender(2)')
    frames(5)
    expect([sim.frame, run('sim.frameRender()')]).toEqual([2, '0'])
  })

  test("an update's random numbers follow the simulation's seed", () => {
    const draw = `put(9, 9) tpt.element_func(function() drawn = math.random(1e9) end, 28)
      local function from(seed) sim.randomSeed(seed, 2, 3, 4) sim.updateUpTo() return drawn end
      return from(1) == from(1), from(1) == from(123456789)`
    expect(result(draw)).toBe('true false')
  })

  test('the seed reads back as it was set', () => {
    expect(result('sim.randomSeed(1, 0, 4294967295, 4) return sim.randomSeed()')).toBe('1 0 4294967295 4')
  })
})
