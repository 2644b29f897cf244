import { readFileSync } from 'node:fs'
import { decode } from 'fast-png'
import { expect, test } from 'vitest'
import manifest from '../package.json'
import { inFolder } from './in-folder'

test('runs files in order, and prints with tabs', () => {
  const { silt } = inFolder({ 'a.lua': 'n = (n or 0) + 1 print(n, nil, "é")', 'b.lua': 'print(os.clock() >= 0, n)' })
  expect(silt('run', 'a.lua', 'a.lua', 'b.lua')).toEqual({
    status: 0,
    stdout: '1\tnil\té\n2\tnil\té\ntrue\t2\n',
    stderr: '',
  })
})

test('io.write and io.stderr reach the real streams', () => {
  const { silt } = inFolder({ 'a.lua': 'io.write("a", 1) io.stderr:write("b") print("c")' })
  expect(silt('run', 'a.lua')).toEqual({ status: 0, stdout: 'a1c\n', stderr: 'b' })
})

test('an error gives its file and line, keeps the output so far, and ends the run', () => {
  const { silt } = inFolder({ 'a.lua': 'print(1)\nerror("no")', 'b.lua': 'print(2)' })
  expect(silt('run', 'a.lua', 'b.lua')).toEqual({ status: 1, stdout: '1\n', stderr: 'a.lua:2: no\n' })
})

test('frames send events, and an error in one is told once and fails the run', () => {
  const { silt } = inFolder({
    'a.lua': `for _, name in ipairs { 'aftersim', 'aftersimdraw', 'tick' } do evt.register(evt[name], function() print(name) end) end
      evt.register(evt.tick, function() error('no') end)`,
  })
  expect(silt('run', 'a.lua', '--frames', '2')).toEqual({
    status: 1,
    stdout: 'aftersim\naftersimdraw\ntick\n'.repeat(2),
    stderr: 'a.lua:2: no (in the tick handler of a.lua)\n',
  })
})

test('os.exit ends the run with its code', () => {
  const { silt } = inFolder({ 'a.lua': 'evt.register(evt.tick, function() print(1) os.exit(3) end)' })
  expect(silt('run', 'a.lua', '--frames=5')).toEqual({ status: 3, stdout: '1\n', stderr: '' })
})

test('a seed repeats a run', () => {
  const { silt } = inFolder({
    'a.lua': `tpt.create(99, 99, 'gas') sim.updateUpTo() print(math.random(), tpt.parts[0].vx)`,
  })
  const [first, again, other] = ['-1', '-1', '2'].map((seed) => silt('run', 'a.lua', '--seed', seed).stdout)
  expect(again).toBe(first)
  expect(other).not.toBe(first)
})

test('a timeout stops an endless file', () => {
  const { silt } = inFolder({ 'a.lua': 'while true do pcall(function() while true do end end) end' })
  expect(silt('run', 'a.lua', '--timeout', '0.1')).toMatchObject({
    status: 1,
    stderr: 'a.lua:1: Error: Script not responding\n',
  })
})

test('a picture shows the field', () => {
  const { silt, pathOf } = inFolder({ 'a.lua': `tpt.create(10, 20, 'dmnd')` })
  silt('run', 'a.lua', '--png', 'out.png')
  const { width, height, data } = decode(readFileSync(pathOf('out.png')))
  expect([width, height, ...data.subarray((20 * width + 10) * 4).slice(0, 4)]).toEqual([
    612, 384, 0xcc, 0xff, 0xff, 255,
  ])
})

test('tells its use and its version', () => {
  const { silt } = inFolder()
  expect(silt('run', '--help')).toMatchObject({ status: 0, stdout: expect.stringContaining('--frames N') })
  expect(silt('--version').stdout).toBe(`${manifest.version}\n`)
})

test.each([
  ['walk', "there is no command 'walk'. See silt --help."],
  ['run a.lua --fast', "there is no option '--fast'. See silt --help."],
  ['run a.lua --frames 1.5', "--frames takes a whole number from 0 up, not '1.5'."],
  ['run a.lua --png --seed 1', '--png needs a value.'],
  ['run a.lua b.lua', 'cannot read b.lua: there is no such file or folder.'],
  ['run a.lua --png no/out.png', 'cannot write no/out.png: there is no such file or folder.'],
])('silt %s is refused before anything runs', (line, message) => {
  const { silt } = inFolder({ 'a.lua': 'print(1)' })
  expect(silt(...line.split(' '))).toEqual({ status: 2, stdout: '', stderr: `silt: ${message}\n` })
})
