import { expect, test } from 'vitest'
import { setUp } from './setup'

test('the pull can be cleared in a box, or everywhere', () => {
  const { run, frames } = setUp()
  run('sim.newtonianGravity(true) event.register(event.beforesim, function() tpt.set_gravity(50, 50, 1, 1, 9) end)')
  frames(4)
  const isPulled = () => [48, 52].map((column) => run(`sim.gravityField(${column}, 50) ~= 0`)).join()
  expect(isPulled()).toBe('true,true')
  run('tpt.reset_gravity_field(-5, 45, 55, 10)')
  expect(isPulled()).toBe('false,true')
  run('tpt.reset_gravity_field()')
  expect(isPulled()).toBe('false,false')
})
