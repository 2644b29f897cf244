import { createWorld } from 'bitecs'
import { expect, test } from 'vitest'
import { createSession } from '../src/sandbox/session'

const HALF_A_MINUTE = 1800

test.each([
  { width: 612, height: 384 },
  { width: 320, height: 400 },
])('the opening scene lives on without flooding or burning down: %o', (size) => {
  const { sim, restart } = createSession(createWorld(), size)
  sim.random.seed(1)
  restart()
  const [leaves, water] = [sim.count('PLNT'), sim.count('WATR')]
  for (let step = 0; step < HALF_A_MINUTE; step++) sim.step()

  const falling = sim.ofElement('WATR').filter((id) => sim.fields.vy[id] > 1)
  expect(falling.length).toBeGreaterThan(20)
  expect(sim.count('FIRE')).toBeGreaterThan(20)
  expect(sim.count('PLNT')).toBe(leaves)
  expect(sim.count('WATR')).toBeGreaterThan(0.9 * water)
  expect(sim.count('WATR')).toBeLessThan(1.3 * water)
})
