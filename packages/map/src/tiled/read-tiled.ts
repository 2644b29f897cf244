import type { MapData } from '../data'

/** One of Tiled's JSON files: parsed, as text, or as bytes. */
export type TiledFile = object | string | Uint8Array | ArrayBuffer

/** What `readTiled` needs besides the map. */
export interface ReadTiledOptions {
  /** External tilesets, by the path that the map gives for each, or by file name. */
  tilesets?: Readonly<Record<string, TiledFile>>
}

/** Reads a map that Tiled saved as JSON. */
export declare function readTiled(file: TiledFile, options?: ReadTiledOptions): MapData
