import type { Settings } from '@siltkit/elements'
import type { Omission, Piece } from '@siltkit/elements/editor'

/** Silt's own format, Powder Toy's, or one of Powder Toy's two old ones. */
export type SaveFormat = 'silt' | 'OPS1' | 'PSv' | 'fuC'

/** What came of reading a file. */
export interface SaveReport {
  readonly format: SaveFormat
  /** Of the Powder Toy that wrote it, such as '96.2', or of Silt's format. */
  readonly version: string
  /** It is from a later Powder Toy than this package knows, so it may not work as it did there. */
  readonly isNewer: boolean
  readonly paused: boolean
  readonly leftOut: Omission[]
}

/** A file as a piece, with the settings that it was saved under. */
export interface PieceFile extends SaveReport {
  readonly piece: Piece
  readonly settings: Partial<Settings>
}

/** The bytes of a file, and what its format had no room for. */
export interface WrittenFile {
  readonly bytes: Uint8Array<ArrayBuffer>
  readonly leftOut: Omission[]
}
