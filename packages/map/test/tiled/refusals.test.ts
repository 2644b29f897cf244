import { deflateSync, gzipSync } from 'node:zlib'
import { readTiled } from '@siltkit/map'
import { expect, test } from 'vitest'
import { fixture, floor, mapOf, objects, properties, tileset, tilesets } from './samples'

const packed = (bytes, compression) =>
  mapOf([floor({ encoding: 'base64', compression, data: bytes.toString('base64') })])
const withTileset = (more) => mapOf([], { tilesets: [{ ...tileset, ...more }] })
const nested = (wrap) => Array.from({ length: 10_000 }).reduce(wrap, floor())

test.each([
  ['is infinite, which is not supported. In Map Properties', mapOf([], { infinite: true, width: 0 })],
  ['is isometric', mapOf([], { orientation: 'isometric' })],
  ['is hexagonal', mapOf([], { orientation: 'hexagonal' })],
  ['"floor" is compressed with zstd', packed(Buffer.alloc(4), 'zstd')],
  ['is XML (.tmx or .tsx)', '<?xml version="1.0"?><map/>'],
  ['"a.tsx" is XML', withTileset({ source: 'a.tsx' })],
  ['"a.tsj" is missing. Add it to the "tilesets" option', withTileset({ source: 'a.tsj' })],
  ['has a transparent colour', withTileset({ transparentcolor: '#ff00ff' })],
  ['scales its tiles', withTileset({ tilerendersize: 'grid' })],
  ['"sky" is an image layer', mapOf([{ type: 'imagelayer', name: 'sky' }])],
  ['has parallax', mapOf([floor({ parallaxx: 0.5 })])],
  ['has a tint', mapOf([floor({ tintcolor: '#ff0000' })])],
  ['has a blend mode', mapOf([floor({ mode: 'add' })])],
  ['object 1 uses a template', mapOf([objects([{ template: 'a.tj' }])])],
  ['object 1 "pond" is a polygon', mapOf([objects([{ name: 'pond', polygon: [] }])])],
  ['is rotated', mapOf([objects([{ rotation: 45 }])])],
  ['is off the map, at tile 2, 0', mapOf([objects([{ x: 32 }])])],
  ['is a second hero', mapOf([objects([{ name: 'Hero' }, { type: 'hero' }])])],
  ['has the id of another', mapOf([objects([{}, { id: 1 }])])],
  ['shows tile 9, which is in no tileset', mapOf([objects([{ gid: 9 }])])],
  ['has the direction "north"', mapOf([objects([properties({ direction: 'north' })])])],
  ['"above" must be true or false, but is "maybe"', mapOf([floor(properties({ above: 'maybe' }))])],
  ['is empty', ''],
  ['is a path', 'maps/meadow.tmj'],
  ['is a web page', '<!DOCTYPE html>'],
  ['is not valid JSON', '{"width":'],
  ['is not text in UTF-8 or UTF-16', Buffer.from('{"a":"é"}', 'latin1')],
  ['must be an object, but is missing', undefined],
  ['is not a map from Tiled', {}],
  ['is a tileset', fixture('sets/terrain.json')],
  ['"floor" is damaged: it has 3 tiles, and the map needs 4', mapOf([floor({ data: [1, 1, 1] })])],
  ['"floor" is damaged: entry 1 is -1', mapOf([floor({ data: [1, -1, 1, 1] })])],
  ['"floor" is damaged: it is not base64', mapOf([floor({ encoding: 'base64', data: '!' })])],
  ['"floor" is damaged: it has 15 bytes', packed(Buffer.alloc(15), '')],
  ['"floor" is damaged: it unpacks to 12 bytes', packed(deflateSync(Buffer.alloc(12)), 'zlib')],
  ['"floor" has tile 5 at 0, 1, which is in no tileset', mapOf([floor({ data: [1, 1, 5, 1] })])],
  ['"floor" is damaged: it unpacks to more than the 16 bytes', packed(gzipSync(Buffer.alloc(2 ** 25)), 'gzip')],
  [
    'a long stretch with no tiles',
    packed(Buffer.concat([deflateSync(Buffer.alloc(16)), Buffer.alloc(2 ** 20)]), 'zlib'),
  ],
  ['1000000000 tiles along a side, and the limit is 4096', mapOf([floor()], { width: 1e9 })],
  ['tiles in all layers, and the limit', mapOf([floor(), floor()], { width: 4096, height: 4096 })],
  ['layers, and the limit is 256', mapOf([nested((inner) => ({ type: 'group', layers: [inner] }))])],
  ['levels of nesting', mapOf([], properties({ deep: nested((inner) => ({ inner })) }))],
  ['objects, and the limit', mapOf([objects([], { objects: new Array(100_001) })])],
  ['bytes in a file, and the limit', new Uint8Array(2 ** 26 + 1)],
])('the message says: %s', (message, file) => expect(() => readTiled(file)).toThrow(message))

test('a tileset is never guessed', () => {
  const read =
    (...names) =>
    () =>
      readTiled(fixture('meadow.json'), { tilesets: Object.fromEntries(names.map((name) => [name, tileset])) })
  expect(read('other/terrain.json')).toThrow('is missing')
  expect(read('a/sets/terrain.json', 'b/sets/terrain.json')).toThrow('could be any of')
})

test.each(['zlib', 'gzip'])('no flipped bit of %s data passes for other tiles', (form) => {
  const map = JSON.parse(fixture(`meadow-${form}.json`).toString())
  const clean = readTiled(map, { tilesets }).layers[0].tiles
  const bytes = Buffer.from(map.layers[0].data, 'base64')
  for (let bit = 0; bit < 8 * bytes.length; bit++) {
    map.layers[0].data = Buffer.from(bytes.with(bit >> 3, bytes[bit >> 3] ^ (1 << (bit & 7)))).toString('base64')
    let outcome: string
    try {
      outcome = Array.from(readTiled(map, { tilesets }).layers[0].tiles).join()
    } catch (error) {
      outcome = error.message.split(':')[0]
    }
    expect([Array.from(clean).join(), 'The layer "ground" is damaged']).toContain(outcome)
  }
})
