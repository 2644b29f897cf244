import { gzipSync } from 'node:zlib'
import { createRandom } from '@siltkit/core'
import { Flip, readTiled } from '@siltkit/map'
import { describe, expect, test } from 'vitest'
import { fixture, floor, mapOf, objects, properties, tileset, tilesets } from './samples'

const meadow = readTiled(fixture('meadow.json'), { tilesets })
const text = fixture('meadow.json').toString().replace('\\u00e9', 'é')
const blockedOf = (map) => [...readTiled(map).blocked]

describe('a map that Tiled exported', () => {
  test('has its layers, with flips and what groups hand down', () => {
    const { horizontal: h, vertical: v, diagonal: d } = Flip
    expect(meadow).toMatchObject({ width: 5, height: 4, tileWidth: 16, properties: { title: 'Pré fleuri' } })
    expect(Array.from(meadow.layers[0].tiles).slice(0, 8)).toEqual([
      1,
      1 + h,
      1 + v,
      1 + h + v,
      2,
      1 + d,
      1 + d + h,
      1 + d + v,
    ])
    expect(meadow.layers).toMatchObject([
      { name: 'ground', visible: true, above: false },
      { name: 'walls', visible: false },
      { name: 'crowns', above: true, offset: { x: 3, y: -3 } },
    ])
  })

  test('has its tilesets, with image paths that start from the map', () => {
    const animation = [
      { tile: 2, duration: 100 },
      { tile: 3, duration: 200 },
    ]
    expect(meadow.tilesets).toMatchObject([
      { first: 1, image: 'sets/terrain.png', margin: 1, spacing: 2, columns: 2, tiles: { 2: { animation } } },
      { first: 5, tiles: { 3: { image: 'tree.png' } } },
    ])
  })

  test('is blocked by a tile property, a collision shape and a hidden layer', () => {
    expect(Array.from(meadow.blocked).flatMap((blocked, at) => (blocked ? [at] : []))).toEqual([4, 9, 15])
  })

  test('has its hero and events', () => {
    expect(meadow.hero).toEqual({ x: 2, y: 2 })
    expect(meadow.events).toMatchObject([
      { id: 1, name: 'pear', class: 'tree', x: 1, y: 3, height: 32, picture: 8 + Flip.horizontal },
      { id: 2, name: 'sign', class: 'note', x: 2, y: 3, direction: 4, through: true },
    ])
    expect(meadow.events.map((event) => event.properties)).toEqual([
      { age: 30, fruit: 'pear' },
      { direction: 'Left', ink: '#ff102030', near: 1, through: true, weight: 1.5 },
    ])
  })

  test.each(['base64', 'zlib', 'gzip', 'embedded'])('reads the same when %s', (form) => {
    expect(readTiled(fixture(`meadow-${form}.json`), { tilesets })).toEqual(meadow)
  })

  test.each(
    Object.entries({
      'an object': JSON.parse(text),
      'an ArrayBuffer': new TextEncoder().encode(text).buffer,
      'text with a BOM and CRLF': `\ufeff${text.replaceAll('\n', '\r\n')}`,
      'UTF-8 with a BOM': Buffer.from(`\ufeff${text}`),
      'UTF-16': Buffer.from(`\ufeff${text}`, 'utf16le'),
      'UTF-16 with no BOM': Buffer.from(text, 'utf16le'),
      'big-endian UTF-16': Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
      'text with backslashes': text.replace('sets\\/', '.\\\\sets\\\\'),
    }),
  )('reads the same from %s', (_, file) => expect(readTiled(file, { tilesets })).toEqual(meadow))

  test.each(['sets/terrain.tsx', 'SETS\\Terrain.TSJ', 'terrain.json', 'terrain', './maps/sets/terrain.json'])(
    'finds its tileset under the name %s',
    (name) => expect(readTiled(text, { tilesets: { [name]: fixture('sets/terrain.json') } })).toEqual(meadow),
  )
})

test('the properties and tiles of versions before 1.2 are read', () => {
  const old = {
    ...tileset,
    tilecount: undefined,
    tileproperties: { 1: { Solid: 'True' }, 2: { solid: 'false' } },
    tiles: { 3: { animation: [{ tileid: 0, duration: 50 }] } },
  }
  const layers = [floor(), objects([{ gid: 1, y: 32, width: 0, height: 0, properties: { speed: '5' } }])]
  const map = readTiled(mapOf(layers, { tilesets: [old], properties: { music: 'calm' } }))
  expect(map).toMatchObject({ properties: { music: 'calm' }, events: [{ x: 0, y: 1, width: 16, speed: 5 }] })
  expect(Array.from(map.blocked)).toEqual([0, 1, 0, 0])
  expect(map.tilesets[0].tiles[3].animation).toEqual([{ tile: 0, duration: 50 }])
})

test('the classes, lists and image parts of later versions are read', () => {
  const values = { loot: { gold: 3 }, keys: [{ type: 'int', value: 7 }] }
  const frame = { x: 8, y: 0, width: 4, height: 6 }
  const collection = { ...tileset, image: undefined, tiles: [{ id: 0, image: 'a.png', ...frame }] }
  const map = readTiled(mapOf([objects([{ class: 'chest', ...properties(values) }])], { tilesets: [collection] }))
  expect(map.events).toMatchObject([{ class: 'chest', properties: { loot: { gold: 3 }, keys: [7] } }])
  expect(map.tilesets[0].tiles[0].frame).toEqual(frame)
})

test.each([
  ['unspecified', 16, 32],
  ['topleft', 16, 16],
  ['center', 24, 24],
  ['bottomright', 32, 32],
])('a tile object aligned %s lands on its tile', (objectalignment, x, y) => {
  const map = mapOf([objects([{ gid: 1, x, y }])], { tilesets: [{ ...tileset, objectalignment }] })
  expect(readTiled(map).events).toMatchObject([{ x: 1, y: 1 }])
})

test('a group passes its looks on to tiles and objects', () => {
  const look = { opacity: 0.5, visible: false, offsetx: 16, ...properties({ Above: true }) }
  const map = readTiled(mapOf([{ type: 'group', layers: [floor({ opacity: 0.5 }), objects([{}])], ...look }]))
  expect(map.layers).toMatchObject([{ opacity: 0.25, visible: false, above: true }])
  expect(map.events).toMatchObject([{ x: 1, opacity: 128, transparent: true, priority: 2 }])
})

test('a layer overrules its tiles on collision, and the shapes of a blocking layer are walls', () => {
  const walls = { tilesets: [{ ...tileset, tiles: [{ id: 0, ...properties({ blocked: true }) }] }] }
  expect(blockedOf(mapOf([floor()], walls))).toEqual([1, 0, 0, 0])
  expect(blockedOf(mapOf([floor(properties({ blocked: false }))], walls))).toEqual([0, 0, 0, 0])
  const fence = mapOf([objects([{ x: 15, y: -99, width: 99, height: 116 }, { y: 20 }], properties({ collides: true }))])
  expect(blockedOf(fence)).toEqual([0, 1, 1, 0])
  expect(readTiled(fence).events).toEqual([])
})

test('an ignored layer may hold anything', () => {
  expect(readTiled(mapOf([{ type: 'imagelayer', ...properties({ ignore: true }) }])).layers).toEqual([])
})

test('a property may have any name', () => {
  const map = readTiled(mapOf([], { properties: [{ name: '__proto__', value: { a: 1 } }] }))
  expect(Object.entries(map.properties)).toEqual([['__proto__', { a: 1 }]])
})

test.each([0, 1, 9])('a large layer packed at level %i comes out whole', (level) => {
  const random = createRandom(level)
  const tiles = new Uint32Array(300 * 300).map(() => random.between(1, 4))
  const data = gzipSync(tiles, { level }).toString('base64')
  const map = mapOf([floor({ data, encoding: 'base64', compression: 'gzip' })], { width: 300, height: 300 })
  expect(Array.from(readTiled(map).layers[0].tiles).join()).toBe(tiles.join())
})
