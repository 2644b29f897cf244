import { describe, expect, test } from 'vitest'
import { setUp } from './setup'

const LOOPS = {
  'a plain loop': 'while true do end',
  'a loop under pcall': 'while true do pcall(function() while true do end end) end',
  'a loop in a coroutine': 'coroutine.resume(coroutine.create(function() while true do end end))',
  'coroutines without end':
    'while true do coroutine.resume(coroutine.create(function() while true do pcall(error) end end)) end',
  'a loop in a comparison': 'table.sort({ 1, 2, 3 }, function() while true do end end)',
  'tail calls': 'local function again() return again() end again()',
}

const HOARDS = {
  'a growing table': 'local all = {} while true do all[#all + 1] = { #all } end',
  'a growing global': 'hoard = {} while true do hoard[#hoard + 1] = ("x"):rep(1000) .. #hoard end',
  'a doubling string': 'local text = "x" while true do text = text .. text end',
  'a doubling string under pcall': 'local text = "x" while true do pcall(function() text = text .. text end) end',
  'a table in a coroutine':
    'coroutine.resume(coroutine.create(function() local all while true do all = { all } end end))',
}

const RECURSIONS = {
  'in Lua': 'local function down() return 1 + down() end down()',
  'through a metamethod':
    'local deep = setmetatable({}, { __index = function(self, key) return self[key] end }) print(deep.x)',
  'through gsub': 'local function down() ("x"):gsub(".", down) end down()',
  'through coroutines': 'local function down() coroutine.wrap(down)() end down()',
}

describe('the host stops, and goes on after,', () => {
  test.each(Object.entries(LOOPS))('%s', (_name, source) => {
    const { lua, run } = setUp({ timeLimit: 0.1 })
    expect(() => lua.load('bad.lua', `\n${source}`)).toThrow('bad.lua:2: Error: Script not responding')
    expect(run('1 + 1')).toBe('2')
  })

  test.each(Object.entries(HOARDS))('%s', (_name, source) => {
    const { lua, run } = setUp({ memoryLimit: 16 * 2 ** 20, timeLimit: 60 })
    expect(() => lua.load('bad.lua', `\n${source}`)).toThrow('bad.lua:2: not enough memory')
    expect(run('local all = {} for n = 1, 1e5 do all[n] = { n } end return #all')).toBe('100000')
  })

  test.each(Object.entries(RECURSIONS))('recursion %s', (_name, source) => {
    const { lua, run } = setUp()
    expect(() => lua.load('bad.lua', `\n${source}`)).toThrow(/bad.lua:2: .*stack (overflow|size)/)
    expect(run('1 + 1')).toBe('2')
  })
})

test('a handler that hangs is dropped, and the simulation and the other handlers go on', () => {
  const { lua, sim, frames, errors, run } = setUp({ timeLimit: 0.1 })
  lua.load('bad.lua', 'event.register(event.aftersim, function() calls = (calls or 0) + 1 while true do end end)')
  lua.load('good.lua', 'event.register(event.aftersim, function() steps = (steps or 0) + 1 end)')
  frames(3)
  expect(errors).toEqual(['bad.lua:1: Error: Script not responding (the aftersim handler of bad.lua)'])
  expect([sim.frame, run('calls, steps')]).toEqual([3, '1 3'])
})

test('garbage does not count against the memory limit', () => {
  const { run } = setUp({ memoryLimit: 16 * 2 ** 20, timeLimit: 60 })
  expect(run('collectgarbage("stop") for n = 1, 1e6 do local _ = { n, n } end return "done"')).toBe('done')
})
