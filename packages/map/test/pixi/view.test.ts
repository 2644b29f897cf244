import { createLoop } from '@siltkit/core'
import { createMap } from '@siltkit/map'
import { createMapView } from '@siltkit/map/pixi'
import { createWorld } from 'bitecs'
import { Container, Sprite, Texture, TextureSource } from 'pixi.js'
import { expect, test, vi } from 'vitest'

// Pixi looks at it while loading, and Node 20 has none.
vi.hoisted(() => vi.stubGlobal('navigator', { userAgent: '' }))

const texture = (label, width = 16, height = 16) => new Texture({ source: new TextureSource({ label, width, height }) })
const field = (side, more = {}) => ({
  width: side,
  height: side,
  tileWidth: 16,
  tileHeight: 16,
  hero: { x: 0, y: 0 },
  ...more,
})
const filled = (side, tile, more = {}) => ({ tiles: new Uint8Array(side * side).fill(tile), ...more })
const tilesets = [{ image: 'art/Tiles.png' }]

function setUp(data, { textures = {}, maps = {} } = {}) {
  const world = createWorld()
  const map = createMap(world, { maps: { data, ...maps }, view: { width: 64, height: 64 } })
  const named = Object.fromEntries(['a', 'b', 'c', 'd'].map((name) => [name, texture(name)]))
  const errors = []
  const view = createMapView(world, {
    map,
    textures: { ...named, tiles: texture('tiles', 32, 32), ...textures },
    onError: (error) => errors.push(error.message),
  })
  const loop = createLoop(world).use(map, view)
  const within = (parent) => parent.children.flatMap((child) => (child instanceof Sprite ? child : within(child)))
  function step(count = 1) {
    for (let done = 0; done < count; done++) loop.step()
    return within(view.container).filter((sprite) => sprite.visible)
  }
  map.enter('data')
  return { map, view, step, errors }
}

const names = (sprites) => sprites.map((sprite) => sprite.texture.source.label)
const cell = ({ texture: { frame } }) => `${frame.x / 16},${frame.y / 16}`

test('the order is ground, underlay, priority and row, upper layers, fliers, overlay, pictures', () => {
  const one = (more) => ({ tiles: [1, ...new Array(15).fill(0)], ...more })
  const events = [
    { id: 1, x: 0, y: 0, picture: 'd', priority: 2 },
    { id: 2, x: 0, y: 2, picture: 'c' },
    { id: 3, x: 0, y: 1, picture: 'b' },
    { id: 4, x: 0, y: 3, picture: 'a', priority: 0 },
  ]
  const layers = [one({ above: true }), one(), one({ visible: false })]
  const { map, view, step } = setUp(field(4, { tilesets, layers, events }))
  view.underlay.addChild(new Sprite(texture('under')))
  view.overlay.addChild(new Sprite(texture('over')))
  map.showPicture(1, 'a')
  expect(names(step())).toEqual(['tiles', 'under', 'a', 'b', 'c', 'tiles', 'd', 'over', 'a'])
  map.teleport(3, { x: 1, y: 3 })
  map.erase(1)
  map.transparent(4, true)
  expect(names(step())).toEqual(['tiles', 'under', 'c', 'b', 'tiles', 'over', 'a'])
})

test('a character faces its way, walks through its frames and stands still', () => {
  const textures = { hero: { texture: texture('hero', 48, 64), columns: 3 } }
  const { map, step } = setUp(field(4, { hero: { x: 0, y: 0, picture: 'hero' } }), { textures })
  const seen = [cell(step()[0])]
  for (const direction of [6, 6, 4]) {
    map.move(0, direction)
    while (map.isMoving(0)) seen.push(cell(step()[0]))
  }
  const changes = seen.filter((frame, at) => frame !== seen[at - 1])
  expect(changes).toEqual(['1,0', '0,2', '1,2', '2,2', '1,2', '0,1', '1,1'])
})

test('jumps, opacity and mirrored pictures show', () => {
  const { map, step } = setUp(field(4, { hero: { x: 1, y: 3, picture: 'a', height: 24 } }))
  map.opacity(0, 51)
  map.jump(0)
  map.showPicture(1, 'b', { x: 10, y: 20 })
  map.flipPicture(1)
  const [hero, picture] = step(6)
  expect(hero.alpha).toBe(0.2)
  expect(hero.getBounds()).toMatchObject({ x: 16, y: 64 - 24 - 18, width: 16, height: 24 })
  expect(picture.scale.x).toBe(-1)
  expect(picture.getBounds()).toMatchObject({ x: 10, y: 20, width: 16 })
})

test('tiles and sheets animate by the steps of the loop', () => {
  const animation = [
    { tile: 1, duration: 100 },
    { tile: 2, duration: 200 },
  ]
  const textures = { fire: { texture: texture('fire', 32), columns: 2, rows: 1, duration: 100 } }
  const data = { tilesets: [{ image: 'tiles', tiles: { 0: { animation } } }], layers: [filled(1, 1)] }
  const { step } = setUp(field(1, { ...data, hero: { x: 0, y: 0, picture: 'fire' } }), { textures })
  expect([5, 1, 11, 1].map((count) => step(count).map(cell).join(' '))).toEqual([
    '1,0 0,0',
    '0,1 1,0',
    '0,1 0,0',
    '1,0 1,0',
  ])
})

test('only what is in view has a sprite, and a new map replaces the old', () => {
  const events = Array.from({ length: 1000 }, (_, x) => ({ id: x + 1, x, y: 0, picture: 'a' }))
  const small = field(1, { tilesets: [{ image: 'b' }], layers: [filled(1, 1)] })
  const { map, step } = setUp(field(1000, { tilesets, layers: [filled(1000, 1)], events }), { maps: { small } })
  expect(step()).toHaveLength(16 + 4)
  map.teleport(0, { x: 500, y: 500 })
  expect(step()).toHaveLength(25)
  map.enter('small')
  expect(names(step())).toEqual(['b'])
})

test('a tall tile shows while its foot is out of view', () => {
  const layer = filled(9, 0)
  layer.tiles[5 * 9] = 1
  const data = field(9, { tilesets: [{ tiles: { 0: { image: 'tall' } } }], layers: [layer] })
  expect(
    setUp(data, { textures: { tall: texture('tall', 16, 48) } })
      .step()[0]
      .getBounds().y,
  ).toBe(48)
})

test('a picture that cannot be drawn is reported once, and keeps its place', () => {
  const { step, errors } = setUp(field(1, { tilesets, layers: [filled(1, 5)], hero: { x: 0, y: 0, picture: 'ghost' } }))
  expect(step(3)).toHaveLength(2)
  expect(errors).toEqual([expect.stringContaining('too small'), expect.stringMatching(/"ghost" is missing.*"tiles"/)])
  expect(() => setUp(field(1), { textures: { hero: 'hero.png' } })).toThrow('"hero" must be a loaded Texture')
})

test('disposing spares what belongs to the user', () => {
  const tiles = texture('tiles', 32, 32)
  const { view, step } = setUp(field(1, { tilesets, layers: [filled(1, 1)] }), { textures: { tiles } })
  const own = view.underlay.addChild(new Container())
  step()
  view.dispose()
  view.dispose()
  expect(step()).toEqual([])
  expect([view.container, own, tiles, tiles.source].map((thing) => thing.destroyed)).toEqual([
    true,
    false,
    false,
    false,
  ])
})
