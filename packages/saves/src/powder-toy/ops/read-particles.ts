import { createPiece, type Piece, type PieceParticles } from '@siltkit/elements/editor'
import { type ByteReader, createByteReader } from '../../codecs/byte-reader'
import { damaged, tooLarge } from '../../save-error'
import { CELL, FIELD } from '../header'
import { KEEP_PRESSURE, placesOf, SoapLink, Stored } from '../stored'
import { speedOf } from '../walls'
import type { Keys } from './keys'
import { COUNT_SIZE, Has, MILD, SHORTEST_RECORD } from './record'

const KEEPERS_OF_PRESSURE: readonly number[] = KEEP_PRESSURE.map((name) => Stored[name])

function readRecord({ byte, little16, big16, big24 }: ByteReader, to: PieceParticles, at: number) {
  to.type[at] = byte()
  let has = little16()
  if (has & Has.wideType) to.type[at] |= byte() << 8
  to.temp[at] = has & Has.wideTemp ? little16() : MILD + ((byte() << 24) >> 24)
  if (has & Has.moreBits) has |= byte() << 16
  if (has & Has.life) to.life[at] = has & Has.wideLife ? little16() : byte()
  if (has & Has.tmp) {
    to.tmp[at] = has & Has.wideTmp ? little16() : byte()
    if (has & Has.wideTmp && has & Has.fullTmp) to.tmp[at] |= big16() << 16
  }
  if (has & Has.ctype) to.ctype[at] = byte() | (has & Has.fullCtype ? big24() << 8 : 0)
  if (has & Has.dcolour) to.dcolour[at] = (big16() << 16) | big16()
  if (has & Has.vx) to.vx[at] = speedOf(byte())
  if (has & Has.vy) to.vy[at] = speedOf(byte())
  if (has & Has.tmp2) to.tmp2[at] = has & Has.wideTmp2 ? little16() : byte()
  if (has & Has.tmp3And4) {
    to.tmp3[at] = little16()
    to.tmp4[at] = little16()
    if (has & Has.fullTmp3And4) {
      to.tmp3[at] |= little16() << 16
      to.tmp4[at] |= little16() << 16
    }
    if (to.tmp3[at] & 0x8000 && KEEPERS_OF_PRESSURE.includes(to.type[at])) to.tmp3[at] |= 0xffff0000
  }
}

function linkSoap(particles: PieceParticles, links: Uint8Array = new Uint8Array()) {
  const { type, ctype, tmp, tmp2 } = particles
  const reader = createByteReader(links, 'its soap data')
  const soap = placesOf(particles, [Stored.SOAP])
  for (const at of soap) ctype[at] &= ~(SoapLink.forward | SoapLink.backward)
  for (const at of soap.slice(0, Math.floor(links.length / COUNT_SIZE))) {
    const next = reader.big24() - 1
    if (type[next] !== Stored.SOAP) continue
    ctype[at] |= SoapLink.forward
    tmp[at] = next
    ctype[next] |= SoapLink.backward
    tmp2[next] = at
  }
}

/** A piece with the particles as the file has them, before any fix-up or palette. */
export function readParticles({ bytes }: Keys, columns: number, rows: number): Piece {
  const [records, positions, links] = ['parts', 'partsPos', 'soapLinks'].map(bytes)
  if (!records || !positions) return createPiece(columns, rows)
  const width = columns * CELL
  const counts = new Int32Array(width * rows * CELL).map(createByteReader(positions, 'its map of particles').big24)
  const total = counts.reduce((sum, count) => sum + count, 0)
  const most = Math.max(FIELD.particles, counts.length)
  if (total > most) throw tooLarge(`it has ${total} particles, and ${most} is the most for its size`)
  if (total * SHORTEST_RECORD > records.length) throw damaged('its particle data ends early')

  const piece = createPiece(columns, rows, total)
  const reader = createByteReader(records, 'its particle data')
  for (let pixel = 0, at = 0; pixel < counts.length; pixel++)
    for (const end = at + counts[pixel]; at < end; at++) {
      piece.particles.x[at] = pixel % width
      piece.particles.y[at] = Math.floor(pixel / width)
      readRecord(reader, piece.particles, at)
    }
  if (reader.remaining() > 0) throw damaged('its particle data goes on after the last particle')
  linkSoap(piece.particles, links)
  return piece
}
