import type { Rule, Simulation } from '../../index'
import { Type } from '../type'
import { BRANCHES, downAt, Gene, isMild, PROGRAMS, STEP_X, STEP_Y } from './genes'

const DIES_BELOW = Math.fround(223.15)
const DIES_ABOVE = Math.fround(373.15)
const THICK_FROM_WATER = 12
/** A leaf has a direction only so that its `ctype` is never 0. */
const LEAF_DIRECTION = 7

/** Whether a plant is the growing end of a branch. Its `life` is the time until it forks. */
export const isTip = ({ fields }: Simulation, id: number) => Gene.mark.of(fields.ctype[id]) === 1

const isDiagonal = (direction: number) => (direction & 1) === 1
const coloursOnly = (ctype: number) => Gene.colours.into(0, Gene.colours.of(ctype))

/** Makes a particle some steps away from a tip, in one of the eight directions. */
function spawnAlong(sim: Simulation, id: number, direction: number, steps: number, type: number) {
  const { x, y } = sim.fields
  return sim.create(x[id] + steps * STEP_X[direction & 7], y[id] + steps * STEP_Y[direction & 7], type)
}

function bequeathPrograms({ fields }: Simulation, id: number, heir: number) {
  for (const name of PROGRAMS) fields[name][heir] = fields[name][id]
}

function stopGrowing({ fields }: Simulation, id: number, ctype: number) {
  fields.ctype[id] = ctype
  for (const name of PROGRAMS) fields[name][id] = 0
}

function spawnTip(sim: Simulation, id: number, direction: number, phase: number, water: number, life: number) {
  const tip = spawnAlong(sim, id, direction, 1, Type.PLNT)
  if (tip === undefined) return
  const genes = Gene.mark.into(coloursOnly(sim.fields.ctype[id]), 1)
  sim.fields.ctype[tip] = Gene.water.into(Gene.phase.into(Gene.direction.into(genes, direction), phase), water)
  sim.fields.life[tip] = life
  bequeathPrograms(sim, id, tip)
}

/** A branch that hangs down gets the least of the water, and one that rises the most. */
function waterFor(direction: number, down: number | undefined, water: number) {
  const turn = down === undefined ? 4 : (direction - down) & 7
  const fromDown = Math.min(turn, 8 - turn)
  if (fromDown <= 1) return Math.floor(water / 3)
  return Math.floor(fromDown === 2 && water > 4 ? water / 2 : (2 * water) / 3)
}

function fork(sim: Simulation, id: number, program: number, down: number | undefined) {
  const genes = sim.fields.ctype[id]
  for (let branch = 0; branch < BRANCHES; branch++) {
    if ((program & (1 << branch)) === 0) continue
    const direction = (Gene.direction.of(genes) + branch - 2) & 7
    const water = waterFor(direction, down, Gene.water.of(genes))
    const phase = (program >> (BRANCHES + 2 * branch)) & 3
    spawnTip(sim, id, direction, phase, water, water * (isDiagonal(direction) ? 7 : 10))
  }
}

/** A well-watered trunk is three pixels wide, with sap in the middle. */
function leaveStem(sim: Simulation, id: number) {
  const genes = sim.fields.ctype[id]
  const isThick = Gene.phase.of(genes) === 0 && Gene.water.of(genes) >= THICK_FROM_WATER
  sim.replace(id, isThick ? Type.GOO : Type.WOOD)
  if (!isThick) return
  const direction = Gene.direction.of(genes)
  const aside = isDiagonal(direction) ? 3 : 2
  spawnAlong(sim, id, direction - aside, 1, Type.WOOD)
  spawnAlong(sim, id, direction + aside, 1, Type.WOOD)
}

function endAsLeaf(sim: Simulation, id: number) {
  const genes = sim.fields.ctype[id]
  const direction = Gene.direction.of(genes)
  const seed = sim.random.chance(1 / 10) ? spawnAlong(sim, id, direction, 2, Type.SEED) : undefined
  const { ctype, life, vx, vy } = sim.fields
  if (seed !== undefined) {
    vx[seed] = STEP_X[direction]
    vy[seed] = STEP_Y[direction]
    ctype[seed] = coloursOnly(genes)
    bequeathPrograms(sim, id, seed)
  }
  life[id] = 0
  stopGrowing(sim, id, Gene.direction.into(coloursOnly(genes), LEAF_DIRECTION))
}

const advance: Rule<void> = (sim, id, x, y) => {
  const { fields } = sim
  const genes = fields.ctype[id]
  const life = fields.life[id]
  const water = Gene.water.of(genes)
  const phase = Gene.phase.of(genes)
  const program = fields[PROGRAMS[phase]][id]
  const hasBranches = (program & ((1 << BRANCHES) - 1)) !== 0
  if (water === 0 || (life === 0 && !hasBranches)) return endAsLeaf(sim, id)
  if (life === 0) fork(sim, id, program, downAt(sim, x, y))
  else spawnTip(sim, id, Gene.direction.of(genes), phase, water, life)
  leaveStem(sim, id)
}

/** The turn of a tip. Returns whether it grew. */
export const growTree: Rule<boolean> = (sim, id, x, y) => {
  const kelvin = sim.fields.temp[id]
  if (kelvin > DIES_ABOVE || kelvin < DIES_BELOW) stopGrowing(sim, id, 0)
  if (!isMild(kelvin) || !sim.random.chance(1 / 10)) return false
  advance(sim, id, x, y)
  return true
}
