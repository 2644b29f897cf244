import { expect, test } from 'vitest'
// The functions and constants of Powder Toy 100.1, as its Lua lists them.
import api from './reference/lua-api.json'
import { setUp } from './setup'

const { run } = setUp()

test.each(Object.entries(api))('%s has every function and constant', (table, { functions = [], constants = {} }) => {
  const lacking = functions.filter((name) => run(`type(${table}['${name}'])`) !== 'function')
  const wrong = Object.entries(constants).filter(
    ([name, value]) => run(`${table}['${name}'] == ${JSON.stringify(value)}`) !== 'true',
  )
  expect([...lacking, ...wrong]).toEqual([])
})
