/** A custom property's value. */
export type Property = string | number | boolean | Properties | readonly Property[]

/** Custom properties, by name. */
export interface Properties {
  readonly [name: string]: Property | undefined
}

/** A tile's number, flips included, or the name of one of the view's textures. */
export type Picture = number | string

/** Add these to a tile's number to mirror it. The diagonal flip, which swaps x and y, is applied first. */
export const Flip = { horizontal: 0x80000000, vertical: 0x40000000, diagonal: 0x20000000 } as const

/** A tile's number without its flips. */
export const withoutFlips = (tile: number): number => tile & 0x0fffffff

/** A grid of tiles. Layers are drawn in order. */
export interface TileLayer {
  name?: string
  /** A tile's number for each place, row by row. 0 is no tile. */
  tiles: ArrayLike<number>
  /** From 0 to 1. 1 unless told. */
  opacity?: number
  /** True unless told. */
  visible?: boolean
  /** Whether it is drawn over the characters. */
  above?: boolean
  /** A shift of the picture, in pixels. */
  offset?: { x: number; y: number }
}

/** What sets one tile apart from the others of its tileset. */
export interface TileData {
  /** The name of a texture of its own, in a tileset with no image. */
  image?: string
  /** The part of that texture to draw. All of it unless told. */
  frame?: { x: number; y: number; width: number; height: number }
  /** Tiles of the same tileset, counted from 0, to show in turn. Durations are in milliseconds. */
  animation?: readonly { tile: number; duration: number }[]
  properties?: Properties
}

/** Gives pictures to the tile numbers from `first` up to the next tileset's. */
export interface Tileset {
  name?: string
  /** The number of its first tile. 1 unless told. */
  first?: number
  /** The name of the texture that is cut into tiles, row by row. */
  image?: string
  /** The map's unless told. Larger tiles stand on the bottom left corner of their place. */
  tileWidth?: number
  tileHeight?: number
  /** As many as fit unless told. */
  columns?: number
  /** Pixels around the tiles, and between them. */
  margin?: number
  spacing?: number
  /** A shift of each tile's picture, in pixels. */
  offset?: { x: number; y: number }
  /** By place in the tileset, counted from 0. */
  tiles?: { readonly [index: number]: TileData | undefined }
}

/** What the hero and events have in common. */
export interface CharacterData {
  /** In tiles. */
  x: number
  y: number
  /** As on a keypad: 2 down, 4 left, 6 right, 8 up. 2 unless told. */
  direction?: 2 | 4 | 6 | 8
  picture?: Picture
  /** The drawn size, in pixels. One tile unless told. */
  width?: number
  height?: number
}

/** An event as a map places it. */
export interface EventData extends CharacterData {
  /** A whole number from 1, unique on its map. */
  id: number
  name?: string
  class?: string
  /** 0 below characters, 1 level with them and solid, 2 above. 1 unless told. */
  priority?: 0 | 1 | 2
  through?: boolean
  /** Whether it starts out not drawn. */
  transparent?: boolean
  /** From 0 to 255. */
  opacity?: number
  /** From 1 to 6. */
  speed?: number
  properties?: Properties
}

/** One map as plain data: what `readTiled` returns, and what can be written by hand. */
export interface MapData {
  /** In tiles. */
  width: number
  height: number
  /** In pixels. */
  tileWidth: number
  tileHeight: number
  layers?: readonly TileLayer[]
  tilesets?: readonly Tileset[]
  /** For each place, row by row: anything but 0 where the terrain cannot be walked on. */
  blocked?: ArrayLike<number>
  events?: readonly EventData[]
  /** Where the hero starts. */
  hero?: CharacterData
  properties?: Properties
}
