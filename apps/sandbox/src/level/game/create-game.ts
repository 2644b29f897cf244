import { createLoop, createNotifications, type Scene } from '@siltkit/core'
import { createSimulation } from '@siltkit/elements'
import { catalogue } from '@siltkit/elements/catalogue'
import type { Input } from '@siltkit/input'
import { createMap, type MapData } from '@siltkit/map'
import { createMicroEvents } from '@siltkit/micro-events'
import { createSelector } from '@siltkit/selectors'
import type { World } from 'bitecs'
import type { Control } from '../../app/controls'
import { createMatter } from '../matter/create-matter'
import { areaOf, covers, TILE } from './area'
import { animateHero } from './hero'
import { createPlayer } from './player'
import { createStory } from './story'

type News = 'fireOut' | 'pitFilled' | 'boom'

export interface GameOptions {
  readonly scene: Scene
  readonly input: Input<Control>
  readonly data: MapData
  readonly seed?: number
}

export type Game = ReturnType<typeof createGame>

/** What the script plays with. It runs and ends with its scene, and needs no renderer. */
export function createGame(world: World, { scene, input, data, seed }: GameOptions) {
  const size = { width: data.width * TILE, height: data.height * TILE }
  const sim = createSimulation(world, { elements: catalogue, ...size, maxParticles: 30_000, seed })
  const particles = createSelector(world, { with: [sim.components.Particle] })
  const micro = createMicroEvents(world, { selector: particles })
  const notifications = createNotifications<News>(world)
  const map = createMap(world, { maps: { mine: data }, input, hero: { speed: 5 }, seed })
  map.enter('mine')
  map.storeAction('always', () => true)
  const barriers = map.ofClass('barrier')
  map.addObstacle((x, y) => barriers.first((id) => covers(areaOf(map, id), x, y)) !== undefined)

  const story = createStory()
  const matter = createMatter(sim, particles, map)
  const player = createPlayer({ scene, input, map, story })
  animateHero(scene, map)

  // A scene has only `update` and `draw`, so a loop of its own keeps these in the order of their phases.
  const loop = createLoop(world).use(map, sim, micro, notifications)
  scene.listen('update', () => loop.step())
  scene.listen('end', () => {
    for (const part of [loop, map, micro, notifications, sim]) part.dispose()
  })

  return {
    scene,
    map,
    sim,
    micro,
    matter,
    story,
    player,
    /** How many gems there are to find. */
    treasure: map.named('gem').or(map.named('pot')).size,
    on: (news: News, handler: () => unknown) => notifications.on(scene, news, handler),
    send: (news: News) => notifications.send(news),
    /** In the tileset, each prop is followed by its look once it has been used. */
    flip: (name: string) => map.picture(name, Number(map.picture(name)) + 1),
  }
}
