import { describe, expect, test } from 'vitest'
import { setUp } from './setup'

const { lua, run } = setUp()
const r = String.raw

// The results are those of Powder Toy's LuaJIT.
test.each([
  ['bit.tobit(2.5), bit.tobit(1.7), bit.tobit(2^32 + 1), bit.lshift(1, 31), bit.bor("1", 2, 4)', '2 2 1 -2147483648 7'],
  ['bit.rshift(-1, 28), bit.arshift(-16, 34), bit.rol(1, 33), bit.ror(1, 1), bit.bnot(0)', '15 -4 2 -2147483648 -1'],
  ['bit.tohex(bit.bswap(0x12345678)), bit.tohex(0xabc, -2), bit.band(6, 3), bit.bxor(6, 3)', '78563412 BC 2 5'],
  ['0b101, 0x1p-1, 0x.8, 0xA.8p1, 0xffffffffff, 0xE+1', '5 0.5 0.5 21 1099511627775 15'],
  [r`"\x41\u{20AC}\z   b\\x", "\6\z 5" == "\0065", [[a[[b]] --[[ [[ ]]`, r`A€b\x true a[[b`],
  ['tonumber("ffffffffff", 16), tonumber("-ff", 16), 0/0, math.log(8, 2)', '1099511627775 -255 nan 3'],
  ['("%s %s %s"):format(nil, true, setmetatable({}, { __tostring = function() return "x" end }))', 'nil true x'],
  ['("%d %d %d %x %X"):format(3.7, -3.7, 2^53, -1, 2^40)', '3 -3 9007199254740992 ffffffffffffffff 10000000000'],
  ['("%5.3d|%-5d|%+d|%05d|%#x|%#o|%%"):format(7, 7, 7, -7, 255, 8)', '  007|7    |+7|-0007|0xff|010|%'],
  ['("%.0f %.2f %g %g %e %a"):format(2.5, 0.125, 100, 1e-5, -1/0, 1.5)', '3 0.13 100 1e-05 -inf 0x1.8p+0'],
  [r`("%q"):format("a\0b\r\0001"), #("%c%5s"):format(0, "a\0")`, r`"a\0b\13\0001" 6`],
  ['("ab"):rep(3, ","), #(""):rep(2^31), #("a"):rep(-1)', 'ab,ab,ab 0 0'],
  ['("key = (a(b))"):find("(%w+)%s*=%s*()(%b())")', '1 12 key 7 (a(b))'],
  ['("a.b"):find(".", 1, true), ("THE end"):match("%f[%l]%a+$"), ("abab"):match("^(.-)%1$")', '2 end ab'],
  ['("abc"):gsub("%w", "%0%%", 2), ("abc"):gsub("", "-"), ("f(x"):gsub("(x", "y")', 'a%b%c -a-b-c- f(y 1'],
  ['("ab"):gsub(".", { a = 1 }), ("ab"):gsub("^.", string.upper)', '1b Ab 1'],
  ['local all = "" for k, v in ("a=1, b=2"):gmatch("(%w)=(%d)") do all = all .. v .. k end return all', '1a2b'],
  ['xpcall(function(...) return ... end, print, 1, nil, 3)', 'true 1 nil 3'],
  ['xpcall(error, function(problem) return problem .. "!" end, "no", 0)', 'false no!'],
  ['local go = coroutine.wrap(function() return pcall(coroutine.yield, 1) end) return go(), go(2)', '1 true 2'],
  ['local list = { 3, 1 } table.insert(list, 1, 2) table.sort(list) return table.remove(list, 1), list[2]', '1 3'],
  ['table.concat(table.move({ 1, 2, 3 }, 1, 2, 2))', '112'],
  ['load("return x", "n", "t", { x = 4 })(), loadstring("x =", "=n")', "4 nil n:1: unexpected symbol near '<eof>'"],
])('%s', (line, result) => expect(run(line)).toBe(result))

test.each([
  [r`x = "\q"`, r`invalid escape sequence near '\q'`],
  ['x =\u00a01', 'unexpected U+00A0'],
  ['x = [[', 'unfinished long string'],
  ['goto out', "undefined label 'out'"],
  ['::out:: local function f() goto out end', "undefined label 'out'"],
  ['::a:: ::a::', "duplicate label 'a'"],
  ['goto a local x ::a:: print(x)', '<goto a> jumps into the scope'],
  ['repeat goto a local x ::a:: until x', '<goto a> jumps into the scope'],
  ['goto a ::a:: error("here")', 'here'],
  ['table.insert(nil, 1)', "bad argument #1 to 'insert'"],
  ['local _ = ("a"):gsub("[", "")', 'malformed pattern'],
  ['string.format("%d", {})', "bad argument #2 to 'format' (number expected, got table)"],
])('%s fails with its line', (source, message) => {
  expect(() => lua.load('bad.lua', `x = "\\z\r\n"\r${source}`)).toThrow(`bad.lua:3: ${message}`)
})

describe('goto', () => {
  test.each([
    ['continues', 'for n = 1, 4 do if n % 2 == 0 then goto next end local m = n say(m) ::next:: end', '13'],
    ['leaves loops', 'for a = 1, 3 do for b in pairs({ 1, 2 }) do say(b) goto out end end ::out:: say(0)', '10'],
    ['goes back', 'local n = 0 ::top:: n = n + 1 say(n) if n < 3 then goto top; end', '123'],
    ['finds the nearest label', 'do goto a say(1) ::a:: say(2) end say(3) ::a::', '23'],
    ['is still a name', 'local goto = 5 local copy = goto copy = { goto = copy } say(copy.goto)', '5'],
    [
      'gives each round its own variables',
      'local f, n = {}, 1 ::top:: local m = n f[n] = function() return m end n = n + 1 if n < 3 then goto top end say(f[1]() .. f[2]())',
      '12',
    ],
    [
      'closes the variables of the blocks that it leaves',
      'local f = {} for n = 1, 2 do do local m = n f[n] = function() return m end goto next end local a, b ::next:: end say(f[1]() .. f[2]())',
      '12',
    ],
  ])('%s', (_name, source, said) => {
    expect(run(`local all = "" local function say(it) all = all .. it end do ${source} end return all`)).toBe(said)
  })
})

describe('a script loads when it is saved', () => {
  const SOURCE = '-- café\nword = "é" .. [[\na\nb]]\nline = debug.getinfo(1).currentline\n'
  const wide = (text) => Buffer.from(text, 'utf16le')

  test.each(
    Object.entries({
      'with a byte order mark': Buffer.from(`\ufeff${SOURCE}`),
      'with CRLF': SOURCE.replaceAll('\n', '\r\n'),
      'with CR and a #! line': SOURCE.replace('-- café', '#!/usr/bin/lua').replaceAll('\n', '\r'),
      'with a mark and a #! line': SOURCE.replace('-- café', '\ufeff#!lua'),
      'with an end-of-file mark': `${SOURCE}\x1a`,
      'as Latin-1': Buffer.from(SOURCE, 'latin1'),
      'as UTF-16': wide(`\ufeff${SOURCE}`),
      'as big-endian UTF-16': wide(`\ufeff${SOURCE}`).swap16(),
      'as UTF-16 with no mark': wide(SOURCE),
      'as big-endian UTF-16 with no mark': wide(SOURCE).swap16(),
    }),
  )('%s', (_name, source) => {
    lua.load('saved.lua', source)
    expect(run('word, line')).toBe('éa\nb 5')
    lua.unload('saved.lua')
    lua.files.write('saved.lua', source)
    lua.load('saved.lua', 'dofile("saved.lua")')
    expect(run('word, line')).toBe('éa\nb 5')
  })
})
