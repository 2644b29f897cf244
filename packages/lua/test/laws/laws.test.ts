import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { setUp } from '../setup'

const read = (name) => readFileSync(new URL(name, import.meta.url), 'utf8')

function parse(line) {
  const [name, readings] = line.split(': ')
  return [name, readings.split(' ').map(Number)]
}

const { lua, printed } = setUp()
lua.load('scenes.lua', read('scenes.lua'), { timeLimit: 100 })
const ours = new Map(printed.map(parse))

test.each(read('powder-toy.txt').trim().split('\n').map(parse))('as in Powder Toy: %s', (name, theirs) => {
  const isClose = (value, place) => Math.abs(value - theirs[place]) <= 0.002 * (Math.abs(theirs[place]) + 1)
  expect(ours.get(name).map((value, place) => (isClose(value, place) ? theirs[place] : value))).toEqual(theirs)
})
