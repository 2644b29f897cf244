import type { Piece, PieceParticles } from '@siltkit/elements/editor'
import { clamp } from '../../numbers'
import { CELL } from '../header'
import { BUILT_IN, KEEP_PRESSURE, SoapLink } from '../stored'
import { COUNT_SIZE, Has, LONGEST_RECORD, MILD } from './record'

const LIFE = `${BUILT_IN}LIFE`
const SOAP = `${BUILT_IN}SOAP`
const KEEPERS_OF_PRESSURE = KEEP_PRESSURE.map((name) => BUILT_IN + name)

function createByteWriter(room: number) {
  const bytes = new Uint8Array(room)
  let at = 0
  const byte = (value: number) => {
    bytes[at++] = value
  }
  return {
    byte,
    little(value: number, size: number) {
      for (let shift = 0; shift < size * 8; shift += 8) byte(value >> shift)
    },
    big(value: number, size: number) {
      for (let shift = size * 8 - 8; shift >= 0; shift -= 8) byte(value >> shift)
    },
    written: () => bytes.subarray(0, at),
  }
}

const lifeOf = (from: PieceParticles, at: number) => clamp(from.life[at], 0, 0xffff)
const speedByte = (speed: number) => clamp(16 * speed + 127.5, 0, 255)

function describe({ particles: from, palette, cells }: Piece, at: number) {
  const identifier = palette[from.type[at]]
  const extras = from.tmp3[at] | from.tmp4[at]
  const keepsPressure = extras !== 0 && KEEPERS_OF_PRESSURE.includes(identifier)
  let has = 0
  if (from.type[at] > 255) has |= Has.wideType
  if (Math.abs(from.temp[at] - MILD) >= 127) has |= Has.wideTemp
  if (from.life[at] !== 0) has |= Has.life | (lifeOf(from, at) > 255 ? Has.wideLife : 0)
  if (from.tmp[at] !== 0) has |= Has.tmp | (from.tmp[at] >> 8 && Has.wideTmp) | (from.tmp[at] >> 16 && Has.fullTmp)
  if (from.ctype[at] !== 0) has |= Has.ctype | (from.ctype[at] >> 8 && Has.fullCtype)
  if (identifier === LIFE ? from.dcolour[at] : from.dcolour[at] >>> 24) has |= Has.dcolour
  if (Math.abs(from.vx[at]) > 0.001) has |= Has.vx
  if (Math.abs(from.vy[at]) > 0.001) has |= Has.vy
  if (from.tmp2[at] !== 0) has |= Has.tmp2 | (from.tmp2[at] & 0xff00 && Has.wideTmp2)
  if (extras !== 0 && (!keepsPressure || cells.pressure)) has |= Has.tmp3And4
  if (extras >> 16 && !keepsPressure) has |= Has.moreBits | Has.fullTmp3And4
  return has
}

function writeRecords(piece: Piece, places: readonly number[]) {
  const { byte, little, big, written } = createByteWriter(places.length * LONGEST_RECORD)
  const from = piece.particles
  for (const at of places) {
    const has = describe(piece, at)
    byte(from.type[at])
    little(has, 2)
    if (has & Has.wideType) byte(from.type[at] >> 8)
    if (has & Has.wideTemp) little(Math.round(from.temp[at]), 2)
    else byte(Math.round(from.temp[at] - MILD))
    if (has & Has.moreBits) byte(has >> 16)
    if (has & Has.life) little(lifeOf(from, at), has & Has.wideLife ? 2 : 1)
    if (has & Has.tmp) little(from.tmp[at], has & Has.wideTmp ? 2 : 1)
    if (has & Has.fullTmp) big(from.tmp[at] >> 16, 2)
    if (has & Has.ctype) byte(from.ctype[at])
    if (has & Has.fullCtype) big(from.ctype[at] >> 8, 3)
    if (has & Has.dcolour) big(from.dcolour[at], 4)
    if (has & Has.vx) byte(speedByte(from.vx[at]))
    if (has & Has.vy) byte(speedByte(from.vy[at]))
    if (has & Has.tmp2) little(from.tmp2[at], has & Has.wideTmp2 ? 2 : 1)
    if (has & Has.tmp3And4) little((from.tmp3[at] & 0xffff) | (from.tmp4[at] << 16), 4)
    if (has & Has.fullTmp3And4) little((from.tmp3[at] >>> 16) | (from.tmp4[at] & 0xffff0000), 4)
  }
  return written()
}

function threeBytesEach(values: readonly number[] | Int32Array) {
  const { big, written } = createByteWriter(values.length * COUNT_SIZE)
  for (const value of values) big(value, COUNT_SIZE)
  return written()
}

function linksOf({ particles: { type, ctype, tmp }, palette }: Piece, places: readonly number[]) {
  /** From 1, so that 0 is no link. */
  const recordOf = new Int32Array(type.length)
  for (const [record, at] of places.entries()) recordOf[at] = record + 1
  const soap = places.filter((at) => palette[type[at]] === SOAP)
  return soap.map((at) => (ctype[at] & SoapLink.forward ? (recordOf[tmp[at]] ?? 0) : 0))
}

/** The particles at these places, for a file of this many cells. */
export function writeParticles(piece: Piece, chosen: readonly number[], columns: number, rows: number) {
  const { x, y } = piece.particles
  const pixelOf = (at: number) => y[at] * columns * CELL + x[at]
  const places = chosen.toSorted((a, b) => pixelOf(a) - pixelOf(b))
  const counts = new Int32Array(columns * rows * CELL * CELL)
  for (const at of places) counts[pixelOf(at)]++
  return {
    parts: writeRecords(piece, places),
    partsPos: threeBytesEach(counts),
    soapLinks: threeBytesEach(linksOf(piece, places)),
  }
}
