import type { Elements } from '@siltkit/elements'
import { createOmissions, type PieceParticles } from '@siltkit/elements/editor'
import { readBson } from '../../codecs/bson'
import type { PieceFile } from '../../piece-file'
import { damaged, newerVersion } from '../../save-error'
import { applyFixUps, clearPipeLoad, colourLife, type FixUp, moveIntoCtype, SHARED_FIX_UPS, setTo } from '../fix-ups'
import { CURRENT, unpack, versionOf } from '../header'
import { applyPalette, type Numbering } from '../palette'
import { addSigns } from '../signs'
import { Stored } from '../stored'
import { readGear } from './gear'
import { type Keys, keysOf } from './keys'
import { readCells } from './read-cells'
import { readParticles } from './read-particles'
import { readSettings } from './settings'

const { PSTN, DLAY, CRAY, TSNS, HSWC, PSNS, PUMP, LIFE, PIPE, PPIP } = Stored
const LATEST = versionOf(CURRENT.major, CURRENT.minor)
/** Credits, and the state of a random generator that is not ours. */
const NOT_NEEDED = ['authors', 'ensureDeterminism', 'frameCount', 'rngState']

function markExtendedPiston({ ctype, life }: PieceParticles, at: number) {
  if (ctype[at] !== 0) life[at] = 1
}

const FIX_UPS: readonly FixUp[] = [
  ...SHARED_FIX_UPS,
  [87, [PSTN], markExtendedPiston],
  [91, [PSTN], setTo('temp', 283.15)],
  [91, [DLAY], ({ temp }, at) => temp[at]--],
  [91, [CRAY], moveIntoCtype('tmp2')],
  [93, [TSNS, HSWC, PSNS, PUMP], setTo('tmp', 0)],
  [96, [LIFE], colourLife],
  [100, [PIPE, PPIP], clearPipeLoad],
]

function expectReadable({ isPresent, whole }: Keys) {
  const [major = Infinity, minor = Infinity] = ['major', 'minor'].map(whole)
  if (isPresent && versionOf(major, minor) > LATEST)
    throw newerVersion(`it needs Powder Toy ${major}.${minor}, and Silt reads up to ${CURRENT.major}.${CURRENT.minor}`)
}

function numberingOf(keys: Keys, version: number): Numbering {
  const typeBits = keys.whole('pmapbits') ?? 8
  if (typeBits < 0 || typeBits > 30) throw damaged(`its pmapbits is ${typeBits}`)
  const { unread, whole } = keysOf(keys.any('palette'))
  return { version, typeBits, palette: unread().map((identifier) => [identifier, whole(identifier) ?? 0]) }
}

const signsOf = ({ list }: Keys) =>
  list('signs')
    .map(keysOf)
    .filter(({ isPresent }) => isPresent)
    .map(({ text, whole }) => ({
      text: text('text') ?? '',
      x: whole('x') ?? 0,
      y: whole('y') ?? 0,
      justification: whole('justification') ?? 0,
    }))

export function readOps(file: Uint8Array, elements: Elements): PieceFile {
  const generation = String.fromCharCode(file[3])
  if (file.length > 3 && generation !== '1') throw newerVersion(`its format is ${JSON.stringify(`OPS${generation}`)}`)
  const { columns, rows, body } = unpack(file)
  const keys = keysOf(readBson(body, { wrapNumbers: true, keyedArrays: ['palette'] }))
  expectReadable(keysOf(keys.any('minimumVersion')))
  const [major, minor] = [file[4], keysOf(keys.any('origin')).whole('minorVersion') ?? 0]
  const version = versionOf(major, minor)
  const omissions = createOmissions()

  const piece = readParticles(keys, columns, rows)
  applyFixUps(FIX_UPS, piece.particles, major)
  readGear(keys.any('stkm'), piece.particles, version)
  applyPalette(piece, numberingOf(keys, version), elements, omissions)
  readCells(keys, piece, omissions)
  addSigns(piece, signsOf(keys), version < versionOf(94, 2), omissions)
  const settings = readSettings(keys, major)
  const paused = keys.flag('paused')
  for (const key of keys.unread()) if (!NOT_NEEDED.includes(key)) omissions.add('data', 'unknown', key)
  const isNewer = version > LATEST
  return { format: 'OPS1', version: `${major}.${minor}`, isNewer, piece, settings, paused, leftOut: omissions.list() }
}
