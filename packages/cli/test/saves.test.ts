import { existsSync, readFileSync } from 'node:fs'
import { createSimulation } from '@siltkit/elements'
import { peekSave, writeSave } from '@siltkit/saves'
import { createWorld } from 'bitecs'
import { expect, test } from 'vitest'
import { inFolder } from './in-folder'

const sim = createSimulation(createWorld(), {
  width: 32,
  height: 24,
  elements: [{ identifier: 'SAND', state: 'powder' }, { identifier: 'O2', state: 'gas' }, { identifier: 'MOD_PT_GOO' }],
})
for (const [at, element] of ['O2', 'SAND', 'SAND', 'MOD_PT_GOO'].entries()) sim.create(10 + at, 6, element)
sim.paused = true
const [silt, cps] = ['silt', 'OPS1'].map((format) => writeSave(sim, format).bytes)
const warning = (name) => `${name}: left out 1 particle of the unknown element MOD_PT_GOO.\n`

test('info tells the format by content, and keeps its warnings out of the JSON', () => {
  const folder = inFolder({ 'a.silt': cps, 'b.txt': silt })
  expect(folder.silt('info', 'a.silt', '--json')).toEqual({
    status: 0,
    stdout: '{"particles":3,"elements":{"SAND":2,"O2":1}}\n',
    stderr: warning('a.silt'),
  })
  expect(folder.silt('info', 'b.txt').stdout).toMatch(/Silt, version 1\n.*32 × 24\n.*\nparticles +3\n +SAND +2\n/)
})

test('convert writes the format of the ending, and a stamp keeps its size', () => {
  const folder = inFolder({ 'a.cps': cps.with(4, 101) })
  const { status, stderr } = folder.silt('convert', 'a.cps', 'B.STM')
  expect([status, stderr]).toEqual([0, expect.stringContaining('Powder Toy 101.1 is newer')])
  expect(peekSave(readFileSync(folder.pathOf('B.STM')))).toEqual({ format: 'OPS1', width: 32, height: 24 })
})

test('a run that is saved and continued gives the bytes of one that was never stopped', () => {
  const folder = inFolder({ 'a.silt': silt })
  const go = (from, frames, to) => {
    folder.silt('run', '--load', from, '--frames', frames, '--save', to)
    return readFileSync(folder.pathOf(to))
  }
  const half = go('a.silt', '3', 'half.silt')
  const whole = go('a.silt', '6', 'whole.silt')
  expect(whole).not.toEqual(half)
  expect(go('half.silt', '3', 'half.silt')).toEqual(whole)
})

test('Lua runs after the load, and can load again once it has made the missing elements', () => {
  const folder = inFolder({
    'a.cps': cps,
    'a.lua': `print(sim.partCount()) elem.allocate('MOD', 'GOO') sim.reloadSave() print(sim.partCount())`,
  })
  expect(folder.silt('run', 'a.lua', '--load', 'a.cps')).toEqual({
    status: 0,
    stdout: '3\n4\n',
    stderr: warning('a.cps'),
  })
})

test.each([
  ['convert cut.cps out.silt', 1, 'cannot load cut.cps. The file is damaged: its compressed data is cut short.'],
  ['convert cut.cps out.png', 2, 'cannot tell which format to write: out.png must end in .silt, .cps or .stm.'],
  ['run --load gone.cps --save out.silt', 2, 'cannot read gone.cps: there is no such file or folder.'],
])('silt %s is refused, and writes nothing', (line, status, message) => {
  const folder = inFolder({ 'cut.cps': cps.subarray(0, -9) })
  expect(folder.silt(...line.split(' '))).toEqual({ status, stdout: '', stderr: `silt: ${message}\n` })
  expect(existsSync(folder.pathOf(line.split(' ').at(-1)))).toBe(false)
})
