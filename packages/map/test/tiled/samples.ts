import { readFileSync } from 'node:fs'

/** The meadow, its tileset and its picture were exported by Tiled 1.8.2. The picture leaves out the shapes. */
export const fixture = (name: string) => readFileSync(new URL(`./fixtures/${name}`, import.meta.url))
export const tilesets = { 'sets/terrain.json': fixture('sets/terrain.json') }

export const tileset = { firstgid: 1, name: 'set', image: 'set.png', tilewidth: 16, tileheight: 16, tilecount: 4 }
export const mapOf = (layers, more = {}) => ({
  width: 2,
  height: 2,
  tilewidth: 16,
  tileheight: 16,
  tilesets: [tileset],
  layers,
  ...more,
})
export const floor = (more = {}) => ({ type: 'tilelayer', name: 'floor', data: [1, 2, 3, 4], ...more })
export const objects = (list, more = {}) => ({
  type: 'objectgroup',
  name: 'things',
  objects: list.map((object, at) => ({ id: at + 1, x: 0, y: 0, ...object })),
  ...more,
})
export const properties = (values) => ({ properties: Object.entries(values).map(([name, value]) => ({ name, value })) })
