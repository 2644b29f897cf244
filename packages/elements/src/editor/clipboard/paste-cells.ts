import { CELL, HEAT_BLOCKED } from '../../../kernel/shared/limits'
import { surveyShields } from '../../air/newtonian'
import type { Vector } from '../../field/vector'
import { Wall } from '../../field/wall'
import { clampAir, clampTemperature } from '../../limits'
import { internalsOf } from '../../simulation/internals'
import type { Simulation } from '../../simulation/simulation'
import type { Omissions } from './omissions'
import type { Piece } from './piece'

type Grid = Uint8Array | Float32Array

const SURE_TO_CONDUCT = 250
const finite = (value: number) => (Number.isFinite(value) ? value : 0)

/** The cell of the field under each cell of the piece, or -1. Cells go to the nearest whole offset. */
function targetsOf({ air }: Simulation, { columns, rows }: Piece, offset: Vector) {
  return Int32Array.from({ length: columns * rows }, (_, cell) => {
    const column = Math.round(offset.x / CELL) + (cell % columns)
    const row = Math.round(offset.y / CELL) + Math.floor(cell / columns)
    return air.cellAt(column * CELL, row * CELL)
  })
}

/** Marks what probably holds air and heat, so that nothing leaks before the particles have had a turn. */
function guessBlocking(sim: Simulation, targets: Int32Array, ids: Int32Array) {
  const { air, walls, tables, settings } = internalsOf(sim).state
  const { type, x, y } = sim.fields
  for (const cell of targets) {
    if (cell < 0) continue
    air.blocked[cell] ||= walls.airBlock[cell]
    air.heatBlocked[cell] ||= walls.heatBlock[cell]
  }
  for (const id of ids) {
    if (!sim.has(id)) continue
    const cell = sim.air.cellAt(x[id], y[id])
    if (tables.rules[type[id]].airtight) {
      air.blocked[cell] = 1
      air.heatBlocked[cell] = HEAT_BLOCKED
    } else if (settings.ambientHeat && air.heatBlocked[cell] < HEAT_BLOCKED)
      air.heatBlocked[cell] += Number(!sim.random.chance(sim.elements.get(type[id]).heatConduct / SURE_TO_CONDUCT))
  }
}

/** Places the walls, the air and the gravity of a piece whose particles have become `ids`. */
export function pasteCells(
  sim: Simulation,
  piece: Piece,
  { offset, withAir, ids }: { offset: Vector; withAir: boolean; ids: Int32Array },
  omissions: Omissions,
) {
  const { air, newtonian, settings, shape } = internalsOf(sim).state
  const { cells } = piece
  const targets = targetsOf(sim, piece, offset)

  function write(from: Grid | undefined, to: Grid, limit = finite) {
    for (let cell = 0; from && cell < targets.length; cell++)
      if (targets[cell] >= 0) to[targets[cell]] = limit(from[cell])
  }

  function placeWall(target: number, cell: number) {
    const wall = cells.wall[cell] as Wall
    if (wall === Wall.none) return
    if (target < 0) return omissions.add('wall', 'outside')
    const [column, row] = [target % shape.columns, Math.floor(target / shape.columns)]
    sim.walls.set(column, row, wall)
    sim.walls.setFan(column, row, { x: finite(cells.fanX[cell]), y: finite(cells.fanY[cell]) })
  }

  for (const [cell, target] of targets.entries()) placeWall(target, cell)
  if (withAir) {
    for (const name of ['pressure', 'vx', 'vy'] as const) write(cells[name], air[name], clampAir)
    write(cells.temperature, air.temperature, clampTemperature)
    for (const name of ['blocked', 'heatBlocked'] as const) write(cells[name], air[name])
  }
  if (!withAir || !cells.blocked) guessBlocking(sim, targets, ids)

  if (!settings.newtonianGravity) return
  // The pull is worked out anew from the masses, because it reaches beyond the piece.
  surveyShields(internalsOf(sim).state)
  newtonian.pendingShielded.set(newtonian.shielded)
  write(cells.mass, newtonian.pending)
  for (const name of ['forceX', 'forceY'] as const) write(cells[name], newtonian[name])
}
