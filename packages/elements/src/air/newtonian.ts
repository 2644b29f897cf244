import type { Shape } from '../field/shape'
import type { Space } from '../kernel/space'
import { clamp } from '../limits'
import type { State } from '../simulation/state'
import { createConvolution } from './pull/convolution'
import { createDirectSum } from './pull/direct-sum'
import type { PullSolver } from './pull/law'
import { findShieldedCells } from './pull/shielding'

/** With more masses than this, a convolution is quicker than adding up their pulls. */
const MOST_TO_SUM = 150
/** Far past any mass that an element has, and far short of overflowing a velocity. */
const HEAVIEST = 1e9

/** Masses and shields go through three stages, a frame apart: as written, pending, and felt. */
export function createNewtonianState({ columns, rows }: Shape, { floats }: Space) {
  const grid = () => new Float32Array(columns * rows)
  const marks = () => new Uint8Array(columns * rows)
  return {
    mass: grid(),
    pending: grid(),
    felt: grid(),
    shielded: marks(),
    pendingShielded: marks(),
    feltShielded: marks(),
    forceX: floats('forceX', columns * rows),
    forceY: floats('forceY', columns * rows),
  }
}

/** Brings the shielded cells up to date, if gravity walls have come or gone. */
export function surveyShields({ shape, walls, newtonian }: State) {
  if (!walls.haveShieldsChanged) return
  walls.haveShieldsChanged = false
  findShieldedCells(shape, walls.kind, newtonian.shielded)
}

/** The pull of masses on each other cell. It is felt two frames after a mass is written. */
export function createNewtonian({ shape, walls, newtonian }: State) {
  const { mass, pending, felt, shielded, pendingShielded, feltShielded, forceX, forceY } = newtonian
  const exposedMass = new Float32Array(mass.length)
  // Each has tables that most simulations never need.
  let directSum: PullSolver | undefined
  let convolution: PullSolver | undefined

  function solverFor(masses: number) {
    if (masses > MOST_TO_SUM) {
      convolution ??= createConvolution(shape)
      return convolution
    }
    directSum ??= createDirectSum(shape)
    return directSum
  }

  function solve() {
    let masses = 0
    for (let cell = 0; cell < felt.length; cell++) {
      exposedMass[cell] = feltShielded[cell] ? 0 : felt[cell]
      if (exposedMass[cell] !== 0) masses++
    }
    solverFor(masses)(exposedMass, forceX, forceY)
    for (let cell = 0; cell < felt.length; cell++) if (feltShielded[cell]) forceX[cell] = forceY[cell] = 0
  }

  function isStale() {
    for (let cell = 0; cell < felt.length; cell++)
      if (pending[cell] !== felt[cell] || pendingShielded[cell] !== feltShielded[cell]) return true
    return false
  }

  return {
    /** Returns whether the pull has changed. */
    exchange() {
      const hasChanged = isStale()
      if (hasChanged) {
        felt.set(pending)
        feltShielded.set(pendingShielded)
        solve()
      }
      for (let cell = 0; cell < mass.length; cell++)
        pending[cell] = Number.isFinite(mass[cell]) ? clamp(mass[cell], -HEAVIEST, HEAVIEST) : 0
      pendingShielded.set(shielded)
      return hasChanged
    },
    isCurrent: () => !walls.haveShieldsChanged,
    /** For when the walls and the grids have been overwritten. */
    resume(isCurrent: boolean) {
      walls.haveShieldsChanged = !isCurrent
    },
    /** Ends all pull at once. The shields stay. */
    stop() {
      for (const grid of [mass, pending, felt, forceX, forceY]) grid.fill(0)
    },
    clear() {
      for (const grid of Object.values(newtonian)) grid.fill(0)
    },
  }
}
