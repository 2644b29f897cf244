import { createInput } from '@siltkit/input'
import { createMap, Hero } from '@siltkit/map'
import { createWorld } from 'bitecs'

const world = createWorld()
const hold = (key: string) => ({ is: 'hold', with: key }) as const
const controls = { left: hold('KeyA'), right: hold('KeyD'), up: hold('KeyW'), down: hold('KeyS'), use: hold('KeyE') }
const events = ['chest', 'coin', 'frog', 'guard'].map((name, place) => ({
  id: place + 1,
  name,
  class: name,
  x: place + 3,
  y: 3,
}))
const yard = { width: 20, height: 8, tileWidth: 16, tileHeight: 16, hero: { x: 1, y: 1 }, events }

export { Hero }
export const map = createMap(world, { input: createInput(world, { controls }), maps: { yard } })
map.enter('yard')
