import { writeSave } from '@siltkit/saves'
import { beforeEach, expect, test } from 'vitest'
import { setUp } from './setup'

let reloads = 0
const { sim, lua, run } = setUp({ reloadSave: () => reloads++ })
const places = () => sim.all().map((id) => `${sim.fields.x[id]},${sim.fields.y[id]}`)

beforeEach(() => {
  sim.clear()
  lua.files.remove('')
  run(`sim.partCreate(-1, 9, 9, elem.DEFAULT_PT_DMND) sim.partCreate(-1, 14, 10, elem.DEFAULT_PT_GOLD)
    sim.partCreate(-1, 15, 10, elem.DEFAULT_PT_GOLD) sim.pressure(2, 2, 5)
    name = sim.saveStamp(9, 9, 5, 1) sim.pressure(2, 2, 0)`)
  sim.clear()
})

test('a stamp is a file of the private folder, with both ends of its box', () => {
  expect(lua.files.list()).toEqual([expect.stringMatching(/^stamps\/[\da-f]{10}\.stm$/)])
  expect(run('sim.loadStamp(name, 100, 200), sim.pressure(25, 50)')).toBe('1 5')
  expect(places()).toEqual(['101,201', '106,202'])
})

test('a stamp can be flipped and turned, and leave its pressure out', () => {
  expect(run('sim.loadStamp(name, 100, 200, true, 1, 0), sim.pressure(25, 50)')).toBe('1 0')
  expect(places().sort()).toEqual(['101,201', '102,206'])
})

test('stamps are listed newest first, and found by name or index', () => {
  run('second = sim.saveStamp(0, 0, 3, 3) third = sim.saveStamp(0, 0, 3, 3)')
  expect(run('unpack(sim.listStamps())')).toBe(run('third, second, name'))
  expect(run('sim.loadStamp(2), sim.partCount()')).toBe('1 2')
  run('sim.deleteStamp(0) sim.deleteStamp(name)')
  expect(run('unpack(sim.listStamps())')).toBe(run('second'))
  expect(run('sim.deleteStamp(name), sim.saveStamp(0, 0, 3, 3) ~= third')).toBe('-1 true')
  expect(() => run('sim.loadStamp(2)')).toThrow('Invalid stamp ID: 2')
})

test('a mod can write a stamp with io, and load it by its path or by a name of digits', () => {
  run(`local bytes = io.open('stamps/' .. name .. '.stm', 'rb'):read('*a')
    for _, path in ipairs { 'own.cps', 'stamps/1234567890.stm' } do
      local file = io.open(path, 'wb') file:write(bytes) file:close()
    end`)
  expect(run(`sim.loadStamp('own.cps'), sim.loadStamp('1234567890', 20), sim.partCount()`)).toBe('1 1 4')
  expect(run(`sim.deleteStamp('../own'), fs.exists('own.cps')`)).toBe('-1 true')
})

test('a file that is missing or damaged gives nil and the reason', () => {
  lua.files.write('notes.txt', 'no stamp')
  expect(run(`sim.loadStamp('gone')`)).toBe('nil does not exist')
  expect(run(`sim.loadStamp('notes.txt')`)).toBe('nil The file is not a Silt or Powder Toy save.')
})

test('unknown elements are named in a third result', () => {
  sim.create(9, 9, sim.elements.allocate('MOD', 'GOO'))
  lua.files.write('goo.silt', writeSave(sim).bytes)
  sim.clear()
  sim.elements.free('MOD_PT_GOO')
  expect(run(`select(3, sim.loadStamp('goo.silt'))[1]`)).toBe('1 particle of the unknown element MOD_PT_GOO')
})

test('the application reloads its own file, and there are no online saves', () => {
  expect([run(`sim.reloadSave(), select('#', sim.getSaveID())`), reloads]).toEqual(['nil 0', 1])
  expect(() => run('sim.loadSave(1)')).toThrow('there are no online saves')
})
