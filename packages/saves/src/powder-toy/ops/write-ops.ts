import { type Settings, Wall } from '@siltkit/elements'
import { createOmissions, type Omissions, type Piece } from '@siltkit/elements/editor'
import { Binary } from 'bson'
import { allKeyed, writeBson } from '../../codecs/bson'
import type { WrittenFile } from '../../piece-file'
import { CELL, CURRENT, FIELD, pack } from '../header'
import { TYPE_BITS } from '../palette'
import { cleanText, storedSignOf } from '../signs'
import { writeGear } from './gear'
import { writeSettings } from './settings'
import { writeCells } from './write-cells'
import { writeParticles } from './write-particles'

/** What a Powder Toy file can hold beside its piece. It counts when the file is opened, and not when it is pasted. */
export interface PieceExtras {
  settings?: Partial<Settings>
  paused?: boolean
}

const USER_DEFINED = 0x80
const KEYED_ARRAYS = ['palette', 'signs', 'rocketBootsFigh', 'fanFigh']

const asBinaries = (maps: Record<string, Uint8Array | undefined>) =>
  Object.fromEntries(
    Object.entries(maps).flatMap(([key, bytes]) => (bytes?.length ? [[key, new Binary(bytes, USER_DEFINED)]] : [])),
  )

/** The part of a piece that fits Powder Toy's field. */
function crop(piece: Piece, omissions: Omissions) {
  const { type, x, y } = piece.particles
  const columns = Math.min(piece.columns, FIELD.columns)
  const rows = Math.min(piece.rows, FIELD.rows)
  const holds = (x: number, y: number) => x >= 0 && y >= 0 && x < columns * CELL && y < rows * CELL

  const all = [...type.keys()].filter((at) => type[at] !== 0)
  const inside = all.filter((at) => holds(x[at], y[at]))
  const places = inside.slice(0, FIELD.particles)
  omissions.add('particle', 'outside', undefined, all.length - inside.length)
  omissions.add('particle', 'full', undefined, inside.length - places.length)

  for (const [cell, wall] of piece.cells.wall.entries())
    if (wall !== Wall.none && !holds((cell % piece.columns) * CELL, Math.floor(cell / piece.columns) * CELL))
      omissions.add('wall', 'outside')

  const signs = piece.signs.filter((sign) => holds(sign.x, sign.y))
  omissions.add('sign', 'outside', undefined, piece.signs.length - signs.length)
  omissions.add('signText', 'unknown', undefined, signs.filter(({ text }) => cleanText(text) !== text).length)
  return { columns, rows, places, signs }
}

/** Writes a piece as a save or stamp that Powder Toy 100 opens. What lies beyond 612 × 384 pixels is left out. */
export function writePiece(piece: Piece, { settings = {}, paused = false }: PieceExtras = {}): WrittenFile {
  const omissions = createOmissions()
  const { columns, rows, places, signs } = crop(piece, omissions)
  const document = {
    origin: { majorVersion: CURRENT.major, minorVersion: CURRENT.minor, releaseType: 'R', ident: 'silt' },
    minimumVersion: { major: CURRENT.major, minor: 0 },
    ...writeSettings(settings),
    paused,
    pmapbits: TYPE_BITS,
    palette: new Map(Object.entries(piece.palette).map(([number, identifier]) => [identifier, Number(number)])),
    ...asBinaries(writeParticles(piece, places, columns, rows)),
    ...asBinaries(writeCells(piece, columns, rows)),
    stkm: writeGear(piece, places),
    signs: allKeyed('sign', signs.map(storedSignOf)),
  }
  return { bytes: pack(columns, rows, writeBson(document, KEYED_ARRAYS)), leftOut: omissions.list() }
}
