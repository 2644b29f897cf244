import { describe, expect, test } from 'vitest'
import { setUp } from './setup'

const text = (bytes) => new TextDecoder().decode(bytes)

test('os tells the time', () => {
  const { run } = setUp()
  expect(run('os.date("!%c|%x|%U %W %V %G|%j %I%p", 1e9)')).toBe(
    'Sun Sep  9 01:46:40 2001|09/09/01|36 36 36 2001|252 01AM',
  )
  expect(run('os.time(os.date("*t", 1e9)), os.date("!*t", 1e9).wday')).toBe('1000000000 1')
  expect(run('local start = os.clock() socket.sleep(0.01) return os.clock() - start > 0.009')).toBe('true')
  expect(() => run('os.time({})')).toThrow("field 'day' missing in date table")
})

test('os.exit ends the call, past any pcall', () => {
  const { lua, run } = setUp()
  lua.load('quit.lua', 'before = 1 pcall(os.exit) after = 1')
  expect(run('before, after')).toBe('1 nil')
})

test("the clipboard and links are the app's to give", () => {
  const closed = setUp()
  expect(closed.run('plat.clipboardPaste("mine") return tpt.get_clipboard()')).toBe('mine')
  expect(() => closed.run('plat.openLink("https://example.test")')).toThrow('this app opens no links')
  const links = []
  const { run } = setUp({ platform: { openLink: (url) => links.push(url) } })
  run('platform.openLink("https://example.test")')
  expect(() => run('platform.openLink("javascript:1")')).toThrow('only http and https')
  expect(links).toEqual(['https://example.test'])
})

describe('the private folder', () => {
  test('is shared with the app', () => {
    const { lua, run } = setUp()
    lua.files.write('data/in.txt', ' 12.5 rest\r\nlast')
    expect(run('io.open("./data\\\\in.txt"):read("*n", 2, "*l", "*a", "*l")')).toBe('12.5  r est\r last nil')
    const { revision } = lua.files
    run('local file = io.open("../../out", "w+") file:write("abc", 1) file:seek("set", 1) file:write("B")')
    run('io.output(io.open("out", "a")) io.write("\\nend") io.close()')
    expect([text(lua.files.read('out')), lua.files.revision > revision]).toEqual(['aBc1\nend', true])
    expect(run('local all = "" for line in io.lines("out") do all = all .. line .. "," end return all')).toBe(
      'aBc1,end,',
    )
    expect([lua.files.list(), lua.files.folders()]).toEqual([['data/in.txt', 'out'], ['data']])
    expect([lua.files.remove('data'), lua.files.list(), lua.files.read('data/in.txt')]).toEqual([
      true,
      ['out'],
      undefined,
    ])
    expect(setUp().run('fs.exists("out")')).toBe('false')
  })

  test('fails as C does', () => {
    const { run } = setUp()
    expect(run('io.open("nope")')).toBe('nil nope: No such file or directory 2')
    expect(run('io.open("no/where", "w")')).toBe('nil no/where: No such file or directory 2')
    expect(run('io.open("a", "w"):close() return io.open("a"):write("x")')).toBe('nil Bad file descriptor 9')
    expect(() => run('local file = io.open("a") file:close() file:read()')).toThrow('attempt to use a closed file')
    expect(() => run('dofile("nope")')).toThrow('cannot open nope: No such file or directory')
  })

  test('is managed with fs and os', () => {
    const { lua, run } = setUp()
    lua.files.write('a', 'text')
    expect(run('fs.makeDirectory("d"), fs.makeDirectory("d"), fs.makeDirectory("x/y")')).toBe('true false false')
    expect(run('fs.copy("a", "d/b"), fs.move("a", "d/b"), fs.move("a", "d/b", true)')).toBe('true false true')
    expect(run('fs.removeDirectory("d"), fs.move("d", "d/e"), os.rename("d", "e")')).toBe('false false true')
    expect(run('fs.list("e")[1], #fs.list("."), fs.isFile("e/b"), fs.isDirectory("e/")')).toBe('b 1 true true')
    expect(run('os.remove("e/b"), fileSystem.removeDirectory("e"), #fs.list("")')).toBe('true true 0')
  })

  test('keeps to its limit, and loses nothing', () => {
    const { lua, run } = setUp({ fileLimit: 4096 })
    expect(run('file = io.open("a", "w") file:write("kept") return file:write(("x"):rep(4096))')).toContain('No space')
    expect(run('file:seek("set", 1e9) return file:write("x")')).toContain('No space')
    expect(() => lua.files.write('a', new Uint8Array(4096))).toThrow('a: No space left')
    expect(run('local made = 0 while fs.makeDirectory(made) do made = made + 1 end return made')).toBe('2')
    expect(text(lua.files.read('a'))).toBe('kept')
    expect(run('os.remove("a") return fs.makeDirectory("more"), file:write("x")')).toMatch(/^true nil/)
  })

  test('has modules, which are read again when their mod is', () => {
    const { lua, run } = setUp()
    lua.files.write('lib/old.lua', 'module(..., package.seeall) size = math.abs(-1)')
    lua.load('mod.lua', 'same = require("lib.old") == require("lib.old") size = lib.old.size')
    expect(run('same, size, require("bit") == bit')).toBe('true 1 true')
    lua.files.write('lib/old.lua', 'return { size = 2 }')
    lua.load('mod.lua', 'size = require("lib.old").size')
    expect(run('size')).toBe('2')
    expect(() => run('require("nope")')).toThrow("module 'nope' not found")
  })
})

test('io.write prints whole lines, and the rest with the next frame', () => {
  const { run, frames, printed } = setUp()
  run('io.write("a", 1) io.write("b\\nc")')
  expect(printed).toEqual(['a1b'])
  frames()
  expect(printed).toEqual(['a1b', 'c'])
})

test('bz2 packs and unpacks', () => {
  const { run } = setUp()
  expect(run('packed = bz2.compress("hello") return packed:sub(1, 3), bz2.decompress(packed, 5)')).toBe('BZh hello')
  expect(run('bz2.decompress("junk")')).toBe('nil 3 corrupted stream')
  expect(run('bz2.DECOMPRESS_EOF, bz2.decompress(packed:sub(1, 20))')).toBe('5 nil 5 corrupted stream')
  expect(run('bz2.decompressLimit, bz2.decompress(packed, 3)')).toBe('2 nil 2 size limit exceeded')
  expect(run('bz2.compress("hello", 3)')).toBe('nil 2 size limit exceeded')
})
