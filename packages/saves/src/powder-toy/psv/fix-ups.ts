import type { PieceParticles } from '@siltkit/elements/editor'
import { applyFixUps, clearPipeLoad, colourLife, type FixUp, SHARED_FIX_UPS, setTo } from '../fix-ups'
import { LIFE_RULES, ruleOfOldType } from '../life-rules'
import { Stored } from '../stored'

const { PBCN, SPNG, BRAY, DMND, LIFE, CLNE, PCLN, BCLN, LCRY, PIPE, PPIP, HSWC, PUMP } = Stored
const OLD_BLACK_WALL = 147
const MOVABLE = 8
const OLD_LIFE_TYPES = LIFE_RULES.map(([oldType]) => oldType)
const TWO_STATE_RULES = 19

function startCell({ tmp }: PieceParticles, at: number) {
  tmp[at] ||= 1
}

function moveTmpToTmp2({ tmp, tmp2 }: PieceParticles, at: number) {
  tmp2[at] = tmp[at]
  tmp[at] = 0
}

function freeMovingSponge({ vx, vy, flags }: PieceParticles, at: number) {
  if (vx[at] !== 0 || vy[at] !== 0) flags[at] |= MOVABLE
}

function becomeBlackDiamond({ type, life, dcolour }: PieceParticles, at: number) {
  if (type[at] === BRAY && life[at] !== 0) return
  type[at] = DMND
  dcolour[at] = 0xff000000
}

function becomeLife({ type, ctype }: PieceParticles, at: number) {
  ctype[at] = ruleOfOldType(type[at])
  type[at] = LIFE
}

function cloneLife({ ctype, tmp }: PieceParticles, at: number) {
  const rule = ruleOfOldType(ctype[at])
  if (rule < 0) return
  ctype[at] = LIFE
  tmp[at] = rule
}

function renewLife(particles: PieceParticles, at: number) {
  if (particles.ctype[at] < LIFE_RULES.length) colourLife(particles, at)
  else moveTmpToTmp2(particles, at)
}

function stageCrystal({ life, tmp, tmp2 }: PieceParticles, at: number) {
  life[at] = Math.min(life[at], 10)
  tmp[at] = life[at] === 10 ? 3 : Math.min(life[at], 1)
  if (tmp[at] !== 1) tmp2[at] = life[at]
}

function shadeCrystal({ life, tmp2 }: PieceParticles, at: number) {
  tmp2[at] = life[at]
}

export function fixOldParticles(particles: PieceParticles, version: number) {
  const since = (first: number, fixUp: FixUp) => (version >= first ? [fixUp] : [])
  const fixUps: FixUp[] = [
    ...since(44, [53, OLD_LIFE_TYPES.slice(0, TWO_STATE_RULES), startCell]),
    ...since(51, [53, [PBCN], moveTmpToTmp2]),
    [79, [SPNG], freeMovingSponge],
    [48, [OLD_BLACK_WALL, BRAY], becomeBlackDiamond],
    [51, OLD_LIFE_TYPES, becomeLife],
    [52, [CLNE, PCLN, BCLN], cloneLife],
    [Infinity, [LIFE], renewLife],
    [67, [LCRY], stageCrystal],
    ...since(67, [Infinity, [LCRY], shadeCrystal]),
    ...SHARED_FIX_UPS,
    [93, [PIPE, PPIP], clearPipeLoad],
    [93, [HSWC, PUMP], setTo('tmp', 0)],
  ]
  applyFixUps(fixUps, particles, version)
}
