import { playerOf } from '@siltkit/elements/catalogue'
import { expect, it } from 'vitest'
import { createField, fill, run } from './field'

function standing(number, element) {
  const sim = createField({ width: 200, height: 80 })
  const player = playerOf(sim, number)
  player.arm('STNE')
  fill(sim, [4, 60, 195, 62], 'DMND')
  sim.create(100, 45, element)
  run(sim, 40)
  return { sim, player, place: () => ({ x: sim.fields.x[player.id], y: sim.fields.y[player.id] }) }
}

it.each([
  [1, 'STKM', 'left', -1],
  [2, 'STKM2', 'right', 1],
])('player %i, who is %s, walks %s and then shoots that way', (number, element, command, way) => {
  const { sim, player, place } = standing(number, element)
  player.press(command)
  run(sim, 40)
  player.release(command)
  expect((place().x - 100) * way).toBeGreaterThan(10)
  player.press('shoot')
  run(sim, 4)
  expect(new Set(sim.ofElement('STNE').map((id) => Math.sign(sim.fields.vx[id])))).toEqual(new Set([way]))
})

it('a player jumps, and comes back at his spawn point when he dies', () => {
  const { sim, player, place } = standing(1, 'STKM')
  const { y } = place()
  player.press('jump')
  run(sim, 8)
  expect(place().y).toBeLessThan(y - 5)
  sim.kill(player.id)
  expect(player.id).toBeUndefined()
  sim.step()
  expect(place()).toEqual({ x: expect.closeTo(100, 0), y: expect.closeTo(45, -0.5) })
})
