import { allOf, anyOf, becomes, gated, not } from '@siltkit/micro-events'
import { expect, test } from 'vitest'
import { setUp } from './support'

const A = '0110011'
const B = '0011110'

test.each([
  [(a, b) => allOf(a, b), '0010010'],
  [(a, b) => anyOf(a, b), '0111111'],
  [(a) => not(a), '1001100'],
  [(a) => becomes(a), '0100010'],
  [(a) => becomes(not(a)), '1001000'],
  [(a, b) => allOf(b, becomes(a)), '0000010'],
  [(a, b) => anyOf(becomes(a), becomes(b)), '0110010'],
  [(a, b) => becomes(gated(a, b)), '0010010'],
  [
    (a, b) =>
      anyOf(
        gated(a, b),
        gated(() => false, a),
      ),
    '0010010',
  ],
  [(_, b) => allOf('a', not(b)), '0100001'],
])(`with ${A} and ${B}, %s fires %s`, (combine, expected) => {
  const { micro, say, pass } = setUp()
  let step = 0
  const [a, b] = [A, B].map((signal) => () => signal[step] === '1')
  micro.storeAction('a', a)
  micro.storeAction('tried', combine(a, b), say(''))
  micro.bind(1, 'tried')
  let fired = ''
  for (; step < A.length; step++) fired += pass() || '0'
  expect(fired).toBe(expected)
})

test('each binding has its own edge, which starts again when it is bound again', () => {
  const { micro, say, pass } = setUp()
  micro.storeAction('once', becomes('always'), say('o'))
  micro.bind(1, 'once')
  expect(pass()).toBe('o1')
  micro.bind(2, 'once')
  expect(pass()).toBe('o2')
  micro.bind(1, 'once')
  expect([pass(), pass()]).toEqual(['o1', ''])
})

test('a shut gate is asked once in a pass, however many bindings it has', () => {
  const { micro, select, log, say, pass } = setUp()
  micro.storeAction(
    'shut',
    allOf(
      say('test'),
      gated(() => log.push('gate') < 0, 'always'),
    ),
    say('action'),
  )
  micro.bind(select.all, 'shut')
  expect(pass()).toBe('gate')
})
