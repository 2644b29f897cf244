export { createMap } from './create-map'
export {
  type CharacterData,
  type EventData,
  Flip,
  type MapData,
  type Picture,
  type Properties,
  type Property,
  type TileData,
  type TileLayer,
  type Tileset,
} from './data'
export { type ReadTiledOptions, readTiled, type TiledFile } from './tiled/read-tiled'
export {
  type Camera,
  type Character,
  Direction,
  type GameMap,
  Hero,
  type MapOptions,
  type MapPointer,
  type MapScenery,
  type Place,
  type Point,
  type ScreenPicture,
  type Steering,
  type Targets,
  type Value,
  type Who,
} from './types'
