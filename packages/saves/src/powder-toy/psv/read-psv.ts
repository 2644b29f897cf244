import { type Elements, Wall } from '@siltkit/elements'
import { createOmissions, createPiece, type Omissions } from '@siltkit/elements/editor'
import { type ByteReader, createByteReader } from '../../codecs/byte-reader'
import type { PieceFile } from '../../piece-file'
import { newerVersion } from '../../save-error'
import { CELL, unpack, versionOf } from '../header'
import { AIR_MODES, GRAVITY_MODES, unnamedSettings } from '../modes'
import { applyPalette } from '../palette'
import { addSigns } from '../signs'
import { anyWall, currentWall, fanSpeedOf } from '../walls'
import { fixOldParticles } from './fix-ups'
import { type Layout, readFields } from './read-particles'

const LAST_VERSION = 97
const [OLDEST_FAN, OLD_FAN] = [4, 127]
/** By their first codes. The later ones have kept theirs. */
const OLDEST_WALLS = [
  Wall.none,
  Wall.solid,
  Wall.absorbing,
  Wall.liquidOnly,
  Wall.fan,
  Wall.streamline,
  Wall.detector,
  Wall.electric,
  Wall.conductive,
]

function settingsOf(flags: number, version: number): PieceFile['settings'] {
  const modes = version >= 46 ? flags : 0
  return {
    ...unnamedSettings(),
    heat: version >= 44 ? (flags & 1) === 0 : version >= 34 && flags !== 1,
    gravityMode: GRAVITY_MODES[(modes >> 2) & 3],
    airMode: AIR_MODES[(modes >> 4) & 7] ?? 'on',
    newtonianGravity: version >= 49 && flags >= 128,
  }
}

function readWalls({ take, byte }: ByteReader, count: number, version: number, omissions: Omissions) {
  const codes = take(count)
  const wall = codes.map((code) => {
    const known = OLDEST_WALLS[code] ?? (version >= 44 ? anyWall(code) : currentWall(code))
    if (known === undefined) omissions.add('wall', 'unknown', `#${code}`)
    return known ?? Wall.none
  })
  const isFan = (code: number) => code === OLDEST_FAN || (version >= 44 && code === OLD_FAN)
  const speeds = () => Float32Array.from(codes, (code) => (isFan(code) ? fanSpeedOf(byte()) : 0))
  return { wall, fanX: speeds(), fanY: speeds() }
}

const readSigns = ({ remaining, byte, little16, take }: ByteReader) =>
  Array.from({ length: remaining() > 0 ? byte() : 0 }, () => ({
    x: little16(),
    y: little16(),
    justification: byte(),
    text: String.fromCharCode(...take(byte())),
  }))

export function readPsv(file: Uint8Array, format: Layout['format'], elements: Elements): PieceFile {
  const [flags, version] = file.subarray(3)
  if (version > LAST_VERSION) throw newerVersion(`${format} goes up to version ${LAST_VERSION}, not ${version}`)
  const { columns, rows, body } = unpack(file)
  const reader = createByteReader(body, 'its data')
  const omissions = createOmissions()
  const cells = readWalls(reader, columns * rows, version, omissions)

  const width = columns * CELL
  const types = reader.take(width * rows * CELL)
  const count = types.reduce((sum, type) => sum + Math.min(type, 1), 0)
  const piece = { ...createPiece(columns, rows, count), cells }
  const { particles } = piece
  for (let pixel = 0, at = 0; pixel < types.length; pixel++) {
    if (types[pixel] === 0) continue
    particles.type[at] = types[pixel]
    particles.x[at] = pixel % width
    particles.y[at++] = Math.floor(pixel / width)
  }

  const hasTemperatures = version >= 44 || (version >= 34 && flags <= 1)
  readFields(reader, particles, { version, format, hasTemperatures }, elements)
  addSigns(piece, readSigns(reader), true, omissions)
  fixOldParticles(particles, version)
  applyPalette(piece, { version: versionOf(version), palette: [], typeBits: 8 }, elements, omissions)
  const paused = version >= 44 && (flags & 2) !== 0
  return {
    format,
    version: `${version}.0`,
    isNewer: false,
    piece,
    settings: settingsOf(flags, version),
    paused,
    leftOut: omissions.list(),
  }
}
