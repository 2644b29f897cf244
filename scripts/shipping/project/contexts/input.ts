import { createLoop, createScenes } from '@siltkit/core'
import { createInput, usualControls } from '@siltkit/input'
import { addEntity, createWorld } from 'bitecs'

export { createInput, usualControls }
export const world = createWorld()
export const scenes = createScenes(world)
export const hero = addEntity(world)
export const heroes = [hero, addEntity(world)]
export const seed = 1
export const jump = () => {}

export function createGame({ mac }: { seed?: number; mac?: boolean }) {
  const own = createWorld()
  const input = createInput(own, { controls, mac })
  return { input, loop: createLoop(own).use(input) }
}

const hold = (key: string) => ({ is: 'hold', with: key }) as const
const controls = {
  jump: hold('Space'),
  throttle: hold('KeyT'),
  left: hold('KeyA'),
  right: hold('KeyD'),
  up: hold('KeyW'),
  down: hold('KeyS'),
}
export const input = createInput(world, { controls })
