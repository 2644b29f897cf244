import { createLoop } from '@siltkit/core'
import { createInput } from '@siltkit/input'
import { createWorld } from 'bitecs'
import { createMap } from '../src'

export const TILE = 32

const PLACES = { 101: [3, 5], 1: [2, 5], 2: [16, 2], 3: [12, 5], 4: [9, 9], 11: [15, 8], 16: [18, 5], 20: [20, 7] }
const NAMES = { 1: 'cat', 2: 'lever', 3: 'gem', 4: 'gem' }

export const town = {
  width: 25,
  height: 12,
  tileWidth: TILE,
  tileHeight: TILE,
  hero: { x: 10, y: 5 },
  // Out of order, which must not show.
  events: Object.entries(PLACES)
    .map(([id, [x, y]]) => ({ id: Number(id), x, y, name: NAMES[id], class: id === '11' ? 'door' : undefined }))
    .reverse(),
}

/** A map from a drawing: # is a wall, @ the hero, and a digit the event of that id. */
function drawn(...rows) {
  const tiles = rows.flatMap((row, y) => [...row].map((sign, x) => ({ sign, x, y })))
  return {
    ...town,
    width: rows[0].length,
    height: rows.length,
    blocked: tiles.map(({ sign }) => Number(sign === '#')),
    hero: tiles.find(({ sign }) => sign === '@'),
    events: tiles.filter(({ sign }) => /\d/.test(sign)).map(({ sign, x, y }) => ({ id: Number(sign), x, y })),
  }
}

export const cave = drawn('@.1', '.5.')

const hold = (key) => ({ is: 'hold', with: key })
const controls = {
  left: hold('ArrowLeft'),
  right: hold('ArrowRight'),
  up: hold('ArrowUp'),
  down: hold('ArrowDown'),
  interact: { is: 'down', with: 'Space' },
}

/** A game that has yet to enter a map. An error that is reported fails the step, unless `errors` is given. */
export function createGame({ world = createWorld(), errors = undefined, ...options } = {}) {
  const unexpected = []
  const onError = (error, source) => (errors ?? unexpected).push(`${source}: ${error.message}`)
  const input = createInput(world, { controls, onError })
  const map = createMap(world, { input, maps: { town, cave }, seed: 1, onError, ...options })
  const loop = createLoop(world, { onError }).use(input, map)
  const log = []

  function step(count = 1) {
    for (let done = 0; done < count; done++) loop.step()
    if (unexpected.length > 0) throw new Error(unexpected.join('\n'))
  }

  const over = (who) => map.camera.toView((map.x(who) + 0.5) * TILE, (map.y(who) + 0.5) * TILE)
  const mouse = (type, at = {}, more = {}) => input.feed({ type: `mouse${type}`, ...at, ...more })

  function click(where) {
    const at = typeof where === 'object' ? where : over(where)
    mouse('down', at)
    mouse('up', at)
    step()
  }

  const at = (who) => [map.x(who), map.y(who)]
  const note = (id) => log.push(id)
  return { world, input, map, events: map.events, loop, log, note, step, over, mouse, click, at }
}

export function inTown(options = {}) {
  const game = createGame(options)
  game.map.enter('town')
  return game
}

export const inRoom = (...rows) => inTown({ maps: { town: drawn(...rows) } })
