import type { ErrorHandler, Feature } from '@siltkit/core'
import type { Container, Texture } from 'pixi.js'
import type { MapScenery } from '../types'

/** A character's frames, as a grid on one texture. */
export interface CharacterSheet {
  texture: Texture
  /** Frames in a row. It stands on the first and walks through all, or with 3, stands on the middle one. */
  columns: number
  /** 4 rows face down, left, right and up. 1 row serves all directions. 4 unless told. */
  rows?: 1 | 4
  /** Milliseconds for each frame, to loop whether it walks or not, as a flame does. */
  duration?: number
}

/** What `createMapView` needs. */
export interface MapViewOptions {
  map: MapScenery
  /** By the names that pictures use. A tileset's image is also found by its file name, with or without extension. */
  textures: Readonly<Record<string, Texture | CharacterSheet>>
  /** Blends the pixels of the textures when they are scaled. They stay crisp unless told. */
  smooth?: boolean
  /** Told once of each picture that cannot be drawn. A magenta block takes its place. */
  onError?: ErrorHandler
}

/** A map as one Pixi object. */
export interface MapView extends Feature {
  /** Add it to the stage. Its units are the pixels of the camera's view, to which it is clipped. */
  readonly container: Container
  /** For your own objects, in pixels of the map: over the ground and under all characters. */
  readonly underlay: Container
  /** The same, over all characters and layers, and under the screen pictures. */
  readonly overlay: Container
  /** `update` runs the clock of animations. `draw` must run before the stage is rendered. */
  readonly systems: { readonly update: () => void; readonly draw: () => void }
}

/** A rectangle, in pixels. */
export interface Area {
  x: number
  y: number
  width: number
  height: number
}
