import type { PieceParticles } from '@siltkit/elements/editor'
import { LIFE_RULES } from './life-rules'
import { placesOf, Stored } from './stored'

type Change = (particles: PieceParticles, at: number) => void
/** A change to the particles of some elements, in files before a major version. */
export type FixUp = readonly [before: number, types: readonly number[], change: Change]

const { BOMB, DUST, FIRW, EMBR, FILT, QRTZ, PQRT, PHOT, VINE, CONV, PIPE, PPIP } = Stored
const FIREWORK_STOPS = [0xff00ff, 0x0000ff, 0x00ffff, 0x00ff00, 0xffff00, 0xff0000]
const COLOURS_PER_STOP = 40
const DECORATED_LIGHT = 8
const PIPE_IS_WAITING = 0x20000

function fireworkColour(number: number) {
  const held = Math.min(Math.max(number, 0), 199)
  const [left, right] = FIREWORK_STOPS.slice(Math.floor(held / COLOURS_PER_STOP))
  const share = Math.trunc((255 * (held % COLOURS_PER_STOP)) / COLOURS_PER_STOP)
  const channel = (shift: number) =>
    Math.floor((share * ((right >> shift) & 255) + (255 - share) * ((left >> shift) & 255)) / 255) << shift
  return channel(16) | channel(8) | channel(0)
}

function becomeEmber(particles: PieceParticles, at: number, colour: number, kind: number) {
  particles.type[at] = EMBR
  particles.ctype[at] = colour
  particles.tmp[at] = kind
}

export const setTo =
  (field: keyof PieceParticles, value: number): Change =>
  (particles, at) => {
    particles[field][at] = value
  }

export const moveIntoCtype =
  (field: keyof PieceParticles): Change =>
  (particles, at) => {
    particles.ctype[at] |= particles[field][at] << 8
    particles[field][at] = 0
  }

/** Gives a cell of a built-in rule its colours. */
export function colourLife({ ctype, tmp, tmp2, dcolour }: PieceParticles, at: number) {
  if (!LIFE_RULES[ctype[at]]) return
  const [, first, second = first] = LIFE_RULES[ctype[at]]
  tmp2[at] = tmp[at]
  tmp[at] = second
  dcolour[at] ||= first
}

function splitOffFlash(particles: PieceParticles, at: number) {
  const kind = particles.tmp[at]
  if (kind !== 0) becomeEmber(particles, at, 0, kind === 1 ? 0 : kind)
}

function splitOffDustSpark(particles: PieceParticles, at: number) {
  const { life, ctype, tmp, tmp2 } = particles
  if (life[at] > 0) becomeEmber(particles, at, (tmp2[at] << 16) | (tmp[at] << 8) | ctype[at], 1)
}

function splitOffFireworkSpark(particles: PieceParticles, at: number) {
  if (particles.tmp[at] >= 2) becomeEmber(particles, at, fireworkColour(particles.tmp[at] - 4), 1)
}

function resetFilter({ tmp, ctype }: PieceParticles, at: number) {
  if (tmp[at] < 0 || tmp[at] > 3) tmp[at] = 6
  ctype[at] = 0
}

function shiftQuartzFields({ tmp, tmp2, ctype }: PieceParticles, at: number) {
  tmp2[at] = tmp[at]
  tmp[at] = ctype[at]
  ctype[at] = 0
}

function swapPipePhaseAndLoad({ tmp, ctype }: PieceParticles, at: number) {
  if (ctype[at] === 1) tmp[at] |= PIPE_IS_WAITING
  tmp[at] |= (ctype[at] - 1) << 18
  ctype[at] = tmp[at] & 0xff
}

export function clearPipeLoad({ tmp }: PieceParticles, at: number) {
  tmp[at] &= ~0xff
}

/** Those that both generations of the format need. */
export const SHARED_FIX_UPS: readonly FixUp[] = [
  [81, [BOMB], splitOffFlash],
  [81, [DUST], splitOffDustSpark],
  [81, [FIRW], splitOffFireworkSpark],
  [89, [FILT], resetFilter],
  [89, [QRTZ, PQRT], shiftQuartzFields],
  [90, [PHOT], setTo('flags', DECORATED_LIGHT)],
  [91, [VINE], setTo('tmp', 1)],
  [91, [CONV], moveIntoCtype('tmp')],
  [93, [PIPE, PPIP], swapPipePhaseAndLoad],
]

export function applyFixUps(fixUps: readonly FixUp[], particles: PieceParticles, major: number) {
  for (const [before, types, change] of fixUps)
    if (major < before) for (const at of placesOf(particles, types)) change(particles, at)
}
