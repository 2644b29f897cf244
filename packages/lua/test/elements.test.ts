import { describe, expect, test } from 'vitest'
import { setUp } from './setup'

const NEW = `local e = elem.allocate('T', 'E') `
const failure = (run, call) => run(`select(2, pcall(${call}))`)

describe('allocating', () => {
  test('gives a hidden element with its constant, which freeing takes away', () => {
    const { run } = setUp()
    expect(run(`elem.allocate('Pack3', 'c6'), elem.PACK3_PT_C6, elem.property(255, 'MenuVisible')`)).toBe('255 255 0')
    expect(run(`elem.property(255, 'Name') == '', elem.property(255, 'Properties') == elem.TYPE_SOLID`)).toBe(
      'true true',
    )
    expect(run(`elem.free(255) return elem.PACK3_PT_C6, elem.exists(255), elem.allocate('A', 'B')`)).toBe(
      'nil false 255',
    )
  })

  test.each([
    [`elem.allocate, 'A', 'B_'`, "The element name may not contain '_'."],
    [`elem.allocate, 'A_', 'B'`, "The group name may not contain '_'."],
    [`elem.allocate, 'default', 'B'`, "You cannot create elements in the 'DEFAULT' group."],
    ['elem.free, 2', 'Cannot free default elements'],
    ['elem.free, 300', 'Invalid element'],
    [`elem.property, 2, 'name'`, 'Invalid element property'],
    [`elem.property, 2, 'Update'`, 'Invalid element property'],
    [`elem.property, 2, 'Identifier', 'X'`, 'Invalid element property'],
    [`elem.property, 2, 'LowPressureTransition', 300`, 'Invalid element'],
  ])('%s is refused', (call, message) => expect(failure(setUp().run, call)).toBe(message))

  test('runs out after 317', () => {
    const numbers = `local n = {} for i = 1, 318 do n[i] = elem.allocate('A', 'E' .. i) end return n[61], n[62], n[317], n[318]`
    expect(setUp({ timeLimit: 60 }).run(numbers)).toBe('146 511 256 -1')
  })
})

describe('properties', () => {
  test('a copy of any element reads back the same, and a built-in one survives being set to itself', () => {
    const { run, sim } = setUp({ timeLimit: 60 })
    const before = sim.elements.all()
    const differences = `${NEW} local found = {}
      for id = 1, 195 do if elem.exists(id) then
        local source = elem.element(id)
        elem.element(e, source)
        elem.element(id, source)
        for key, value in pairs(elem.element(e)) do
          if type(value) ~= 'table' and key ~= 'Identifier' and value ~= source[key] then found[#found + 1] = id .. key end
        end
      end end
      elem.free(e)
      return table.concat(found, ' ')`
    expect(run(differences)).toBe('')
    expect(sim.elements.all()).toEqual(before)
  })

  test.each([
    ['Color', '0xFF8040FF', 0x8040ff],
    ['Colour', '"0x102030"', 0x102030],
    ['Color', '-1', 0xffffff],
    ['HeatConduct', '300', 44],
    ['Weight', '-2.9', -2],
    ['Loss', '0.1', 0.10000000149012],
    ['Falldown', '3', 3],
    ['MenuSection', '99', 99],
    ['Temperature', '20000', 20000],
    ['HeatCapacity', '0', 0],
    ['PhotonReflectWavelengths', '-1', 4294967295],
    ['HighTemperatureTransition', 'sim.ST', 512],
  ])('%s set to %s reads %d', (name, value, expected) => {
    expect(setUp().run(`${NEW} elem.property(e, '${name}', ${value}) return elem.property(e, '${name}')`)).toBe(
      `${expected}`,
    )
  })

  test('reach the engine', () => {
    const { run, sim } = setUp()
    run(`${NEW} elem.element(e, { Properties = elem.TYPE_LIQUID + elem.PROP_DEADLY, Colour = 1, Color = 2,
      LowTemperature = 5, LowTemperatureTransition = 0, Temperature = 7, DefaultProperties = { pavg0 = 3, tmp3 = 4 } })`)
    expect(sim.elements.get('T_PT_E')).toMatchObject({
      state: 'liquid',
      flags: ['deadly'],
      color: 2,
      lowTemperature: { limit: 5, becomes: 0 },
      starts: { temp: 7, tmp3: 4 },
    })
  })

  test('a table with one bad value changes nothing', () => {
    const { run } = setUp()
    expect(failure(run, `elem.element, 2, { Name = 'X', Weight = true }`)).toContain('number expected, got boolean')
    expect(run(`elem.property(2, 'Name')`)).toBe('WATR')
  })

  test('names find elements, and identifiers do not', () => {
    const names = `elem.getByName('tnt') == elem.DEFAULT_PT_BANG, elem.getByName('BANG'), elem.getByName('none'),
      elem.getByName('c4') == elem['DEFAULT_PT_C-4'], elem.DEFAULT_PT_OXYG == elem.DEFAULT_PT_O2, tpt.element(2), tpt.element('watr')`
    expect(setUp().run(names)).toBe('true -1 0 true true WATR 2')
  })

  test('the legacy views read and write them', () => {
    const { run } = setUp()
    run('tpt.el.watr.heat = 350 tpt.eltransition.watr.tempHighType = tpt.el.stne.id')
    expect(
      run(`elem.property(2, 'Temperature'), elem.property(2, 'HighTemperatureTransition'), tpt.el.watr.menu`),
    ).toBe('350 5 1')
    expect(() => run('tpt.el.watr.wetness')).toThrow("console:1: Invalid element property 'wetness'")
  })
})

describe('callbacks', () => {
  test.each([
    ['AFTER', '28 28'],
    ['BEFORE', '0 28'],
    ['REPLACE', '0 0'],
  ])('an update in mode %s', (mode, ctypes) => {
    const trial = `local seen
      local clone = sim.partCreate(-1, 100, 100, elem.DEFAULT_PT_CLNE) sim.partCreate(-1, 101, 100, elem.DEFAULT_PT_DMND)
      elem.property(elem.DEFAULT_PT_CLNE, 'Update', function(i, ...)
        seen = table.concat({ ... }, ' ') .. ' ' .. sim.partProperty(i, 'ctype')
      end, elem.UPDATE_${mode})
      sim.updateUpTo()
      return seen, sim.partProperty(clone, 'ctype')`
    expect(setUp().run(trial)).toBe(`100 100 7 8 ${ctypes}`)
  })

  test.each([
    ['true', true],
    ['1', false],
  ])('an update that returns %s holds the particle: %s', (result, isHeld) => {
    const { run, frames } = setUp()
    run(`tpt.element_func(function() return ${result} end, elem.DEFAULT_PT_SAND) tpt.create(50, 50, 'sand')`)
    frames(10)
    expect(run('sim.partID(50, 50)') === '0').toBe(isHeld)
  })

  test.each([
    ['0', 6],
    ['1', 1],
    ['true', 6],
  ])('graphics that return %s are asked %d times', (result, calls) => {
    const { run, frames } = setUp()
    run(`${NEW} calls = 0 elem.property(e, 'Graphics', function() calls = calls + 1 return ${result} end)
      sim.partCreate(-1, 50, 50, e) sim.partCreate(-1, 60, 50, e)`)
    frames(3)
    expect(run('calls')).toBe(`${calls}`)
  })

  test('graphics colour the particle', () => {
    const { run, lua } = setUp()
    run(
      `${NEW} tpt.graphics_func(function(i, r) return 0, nil, 255, 10, r - 5, '30' end, e) sim.partCreate(-1, 50, 50, e)`,
    )
    const { data, width } = lua.picture()
    expect([...data.subarray((50 * width + 50) * 4).slice(0, 3)]).toEqual([10, 250, 30])
  })

  test('births and deaths are announced in order', () => {
    const { run, printed } = setUp()
    run(`${NEW} for _, name in ipairs { 'CreateAllowed', 'Create', 'ChangeType', 'CtypeDraw' } do
        elem.property(e, name, function(...) print(name, ...) return true end)
      end
      sim.partCreate(-1, 50, 60, e, 7) sim.partCreate(-2, 50, 60, 2 + 3 * 512) sim.partKill(0)`)
    expect(printed).toEqual([
      'CreateAllowed -1 50 60 255',
      'Create 0 50 60 255 7',
      'ChangeType 0 50 60 0 255',
      'CtypeDraw 0 2 3',
      'ChangeType 0 50 60 255 0',
    ])
  })

  test('false and loadDefault bring back the built-in rules', () => {
    const { run, sim } = setUp()
    const fire = sim.elements.get('FIRE')
    run(`elem.property(4, 'Create', print) elem.property(4, 'Create', print) elem.property(4, 'Create', false)`)
    expect(sim.elements.get('FIRE')).toEqual(fire)
    run(
      `${NEW} elem.property(4, 'Update', print) elem.property(4, 'Falldown', 7) sim.canMove(4, 28, 1) elem.loadDefault()`,
    )
    expect(sim.elements.get('FIRE')).toEqual(fire)
    expect(run(`elem.exists(255), elem.property(4, 'Falldown'), sim.canMove(4, 28)`)).toBe('false 1 0')
  })

  test('a failing update is reported once with its line, and the simulation goes on', () => {
    const { lua, frames, errors, sim } = setUp()
    lua.load('bad.lua', `tpt.create(50, 50, 'sand')\ntpt.element_func(function() return nil + 1 end, tpt.el.sand.id)`)
    frames(10)
    expect(errors).toEqual([expect.stringMatching(/^bad.lua:2: attempt to perform arithmetic.*DEFAULT_PT_SAND/)])
    expect(lua.faults()[0].count).toBe(10)
    expect(sim.fields.y[sim.all()[0]]).toBeGreaterThan(55)
  })
})

describe('canMove', () => {
  test('lets sand through diamond, whatever the weights become', () => {
    const { run, frames, sim } = setUp()
    run(`for x = 30, 70 do tpt.create(x, 52, 'dmnd') end tpt.create(50, 50, 'sand')
      sim.canMove(tpt.el.sand.id, tpt.el.dmnd.id, sim.CANMOVE_ENTER) tpt.el.sand.weight = 2`)
    frames(15)
    expect(sim.fields.y[sim.ofElement('SAND')[0]]).toBeGreaterThan(55)
  })
})

describe('unloading', () => {
  const change = (weight) => `elem.allocate('M${weight}', 'E') tpt.el.watr.weight = ${weight}
    tpt.eltransition.lava.tempLowType = -1 tpt.element_func(print, 2, 1) sim.canMove(2, 28, 1)`

  test.each([
    ['a', 'b', '2'],
    ['b', 'a', '1'],
  ])('%s and then %s leaves the catalogue as it was', (first, second, between) => {
    const { lua, run, sim } = setUp()
    const lava = sim.elements.get('LAVA')
    lua.load('a', change(1))
    lua.load('b', change(2))
    lua.unload(first)
    expect(run('tpt.el.watr.weight, sim.canMove(2, 28)')).toBe(`${between} 1`)
    lua.unload(second)
    expect(run('tpt.el.watr.weight, sim.canMove(2, 28), elem.M1_PT_E, elem.exists(254)')).toBe('30 0 nil false')
    expect(sim.elements.get('WATR').insteadOfUpdate).toBeUndefined()
    expect(sim.elements.get('LAVA')).toEqual(lava)
  })

  test("a reloaded mod keeps its particles, and an unloaded one's die", () => {
    const { lua, run, sim, frames } = setUp()
    lua.load('mod', NEW)
    run('sim.partCreate(-1, 50, 50, elem.T_PT_E)')
    lua.load('mod', NEW)
    frames()
    expect(sim.count('T_PT_E')).toBe(1)
    lua.unload('mod')
    frames()
    expect(sim.count()).toBe(0)
  })
})
