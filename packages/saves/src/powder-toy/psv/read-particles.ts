import type { Elements } from '@siltkit/elements'
import type { PieceParticles } from '@siltkit/elements/editor'
import type { ByteReader } from '../../codecs/byte-reader'
import { unnamedSettings } from '../modes'
import { Stored } from '../stored'
import { speedOf } from '../walls'

const { CLNE, SPRK, LAVA, PCLN, PIPE, BCLN, LIFE, PBCN, WIRE, STOR, CONV, TRON, PUMP } = Stored
const { COAL, FUSE, PHOT, BIZR, BIZRG, BIZRS } = Stored

type ByType = Readonly<Record<number, number>>

/** The version from which each element has a byte for the field. */
const CTYPE_FROM: ByType = {
  [CLNE]: 0,
  [SPRK]: 21,
  [LAVA]: 34,
  [PCLN]: 43,
  [PIPE]: 43,
  [BCLN]: 44,
  [LIFE]: 51,
  [PBCN]: 52,
  [WIRE]: 55,
  [STOR]: 59,
  [CONV]: 60,
}
const TMP2_FROM: ByType = { [PBCN]: 53, [TRON]: 77 }
const FIRST_TMP: ByType = { [COAL]: 50, [FUSE]: 50 }
const FIRST_CTYPE: ByType = { [PHOT]: 0x3fffffff, [BIZR]: 0x47ffff, [BIZRG]: 0x47ffff, [BIZRS]: 0x47ffff }

/** What decides the layout of an old file. */
export interface Layout {
  version: number
  format: 'PSv' | 'fuC'
  hasTemperatures: boolean
}

function temperatureReader(
  { byte, big16 }: ByteReader,
  { version, format, hasTemperatures }: Layout,
  elements: Elements,
) {
  const room = unnamedSettings().ambientTemperature
  if (!hasTemperatures) return (type: number) => (elements.exists(type) ? elements.get(type).starts.temp : room) ?? room
  if (version < 42) return () => (byte() * 3773) / 255
  if (format === 'fuC') return () => (byte() * 9999) / 255
  return (type: number) => big16() + (type === PUMP ? 0.15 : 0)
}

/** Reads the fields of particles whose types are known. Each field is stored for all of them before the next. */
export function readFields(reader: ByteReader, particles: PieceParticles, layout: Layout, elements: Elements) {
  const { byte, big16 } = reader
  const { version } = layout
  const types = particles.type

  function fill(name: keyof PieceParticles, read: (type: number, at: number) => number) {
    for (let at = 0; at < types.length; at++) particles[name][at] = read(types[at], at)
  }

  for (let at = 0; at < types.length; at++) {
    particles.vx[at] = speedOf(byte())
    particles.vy[at] = speedOf(byte())
  }
  fill('life', () => (version >= 44 ? big16() : byte() * 4))
  fill('tmp', (type) => (version >= 44 ? big16() : (FIRST_TMP[type] ?? 0)))
  fill('tmp2', (type) => (version >= TMP2_FROM[type] ? byte() : 0))
  if (version >= 49)
    for (const shift of [24, 16, 8, 0]) fill('dcolour', (_, at) => particles.dcolour[at] | (byte() << shift))
  fill('temp', temperatureReader(reader, layout, elements))
  fill('ctype', (type) => (version >= CTYPE_FROM[type] ? byte() : (FIRST_CTYPE[type] ?? 0)))
}
