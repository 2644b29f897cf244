import { createLoop } from '@siltkit/core'
import { createWorld } from 'bitecs'
import { Container, RenderTexture } from 'pixi.js'

const tile = { tilewidth: 16, tileheight: 16 }
const ground = { type: 'tilelayer', name: 'ground', width: 2, height: 1, data: [1, 1] }
const people = {
  type: 'objectgroup',
  name: 'people',
  objects: [{ id: 1, name: 'hero', x: 0, y: 0, width: 16, height: 16 }],
}

export const world = createWorld()
export const loop = createLoop(world)
export const stage = new Container()
export const terrainJson = {
  ...tile,
  type: 'tileset',
  name: 'terrain',
  image: 'terrain.png',
  imagewidth: 16,
  imageheight: 16,
  columns: 1,
  tilecount: 1,
}
export const meadowJson = {
  ...tile,
  type: 'map',
  orientation: 'orthogonal',
  width: 2,
  height: 1,
  layers: [ground, people],
  tilesets: [{ firstgid: 1, source: 'terrain.tsj' }],
}
export const terrainTexture = RenderTexture.create({ width: 16, height: 16 })
export const heroTexture = RenderTexture.create({ width: 48, height: 64 })
