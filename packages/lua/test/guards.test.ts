import { describe, expect, test } from 'vitest'
import { setUp } from './setup'

const LOOPS = {
  'a plain loop': 'while true do end',
  'a loop under pcall': 'while true do pcall(function() while true do end end) end',
  'a loop in a coroutine': 'coroutine.resume(coroutine.create(function() while true do end end))',
  'coroutines without end':
    'while true do coroutine.resume(coroutine.create(function() while true do pcall(error) end end)) end',
  'a loop in a comparison': 'table.sort({ 1, 2, 3 }, function() while true do end end)',
  'a loop in an error handler': 'xpcall(error, function() while true do end end)',
  'a handler for the stop itself': 'xpcall(function() while true do end end, function() while true do end end)',
  'a tree of short coroutines':
    'local function fork(n) if n > 0 then coroutine.wrap(fork)(n - 1) coroutine.wrap(fork)(n - 1) end end fork(60)',
  'a loop after the hook is cleared': 'debug.sethook() while true do end',
  'a goto': '::again:: goto again',
  'a pattern that backtracks': 'local _ = ("a"):rep(200):find(("a*"):rep(30) .. "b")',
  'the same in gsub': 'local _ = ("a"):rep(200):gsub(("a-"):rep(30) .. "b", "")',
  'a slow plain search': 'local _ = ("a"):rep(2e6):find(("a"):rep(1e6) .. "b", 1, true)',
  'a slow sort': 'local all, text = {}, ("a"):rep(1e5) for n = 1, 1e6 do all[n] = text end table.sort(all)',
  'an insert far below the list': 'table.insert({}, -2 ^ 31, 1)',
  'work on long strings': 'local text = ("a"):rep(3e7) while true do local _ = text:upper() end',
  'natives on long strings': 'local text = ("a"):rep(1e7) while true do local _ = ("a"):find(text) end',
  'a long quotation': 'local _ = ("%q"):format(("\\1"):rep(3e7))',
  'a reader without end': 'load(function() return " " end)',
  'a long sleep': 'socket.sleep(1e9)',
  'tail calls': 'local function again() return again() end again()',
}

const HOARDS = {
  'a growing table': 'local all = {} while true do all[#all + 1] = { #all } end',
  'a growing global': 'hoard = {} while true do hoard[#hoard + 1] = ("x"):rep(1000) .. #hoard end',
  'a doubling string': 'local text = "x" while true do text = text .. text end',
  'a doubling string under pcall': 'local text = "x" while true do pcall(function() text = text .. text end) end',
  'a huge repetition': 'local _ = ("x"):rep(2 ^ 40)',
  'a huge format': 'local text = ("x"):rep(4e6) text = ("%s"):rep(5):format(text, text, text, text, text)',
  'a hoard that a handler holds':
    'local all = {} event.register(event.tick, function() return all end) while true do all[#all + 1] = { #all } end',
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

test('a mod that hoards can be loaded again and again', () => {
  const { lua, run } = setUp({ memoryLimit: 8 * 2 ** 20, timeLimit: 60 })
  for (const kind of ['a growing global', 'a hoard that a handler holds', 'a growing global'] as const) {
    expect(() => lua.load('bad.lua', HOARDS[kind])).toThrow('not enough memory')
    expect(Number(run('collectgarbage() return collectgarbage("count")'))).toBeLessThan(2048)
  }
})

describe('the sandbox', () => {
  const { lua, run } = setUp()
  const BYTECODE = '\x1bLuaQ\0\x01\x04\x04\x04\x08\0'

  test.each(['', '\ufeff'])('loads no bytecode after %j', (start) => {
    lua.files.write('code.lua', start + BYTECODE)
    expect(() => lua.load('code.lua', start + BYTECODE)).toThrow('bytecode cannot be loaded')
    for (const line of ['loadfile("code.lua")', 'loadstring(io.open("code.lua"):read("*a"))', 'pcall(require, "code")'])
      expect(run(line)).toContain('bytecode cannot be loaded')
  })

  test.each([
    'string.dump(print)',
    'debug.getregistry()',
    'debug.getupvalue(load, 1)',
    'debug.getlocal(1, 1)',
    'debug.sethook(print, "l")',
    'os.execute("true")',
    'io.popen("true")',
    'package.loadlib("a", "b")',
    'socket.tcp()',
    'http.get()',
    'plat.restart()',
  ])('refuses %s', (line) => expect(() => run(line)).toThrow(`console:1: ${line.split('(')[0]} is not available: `))

  test('sees no real file or variable', () => {
    expect(run('io.open("package.json"), fs.exists("../lua"), os.getenv("PATH")')).toBe('nil false nil')
  })

  test("shows none of the host's functions among the calls under way", () => {
    const levels = 'for level = 3, 4 do print(debug.getinfo(level).what, debug.getinfo(level).func) end'
    const { lua, printed } = setUp()
    lua.load('pry.lua', `table.sort({ 1, 2 }, function() ${levels} end)`)
    expect(printed).toEqual(['C nil', 'Lua nil'])
  })

  test("runs a proxy's metamethods, but never its finalizer", () => {
    run('proxy = newproxy(true)')
    run('getmetatable(proxy).__len = function() return 7 end getmetatable(proxy).__gc = function() ran = true end')
    expect(run('local size = #proxy newproxy(proxy) proxy = nil collectgarbage() return size, ran')).toBe('7 nil')
  })

  test("keeps its globals when a mod replaces the thread's", () => {
    const { lua, run } = setUp()
    lua.load('bad.lua', 'setfenv(0, {})')
    expect(run('type(math)')).toBe('table')
  })
})
