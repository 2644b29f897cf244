import { TYPE_MASK } from '../../../kernel/shared/entry'
import { CELL } from '../../../kernel/shared/limits'
import { pixelOf } from '../../field/shape'
import { Wall } from '../../field/wall'
import { FIELD_NAMES } from '../../particles/fields'
import type { Rect } from '../../picture/canvas'
import { internalsOf } from '../../simulation/internals'
import type { Simulation } from '../../simulation/simulation'
import { createPiece, type Piece } from './piece'
import { type Region, regionOf } from './region'

/** The options of `copyPiece` and `cutPiece`. */
export interface CopyOptions {
  /** In pixels. The whole field unless told. */
  area?: Rect
  /** Whether to take the air too. True unless told. */
  air?: boolean
}

function copyParticles(sim: Simulation, ids: readonly number[], { particles, palette }: Piece, region: Region) {
  const { rules } = internalsOf(sim).state.tables
  const { fields, elements } = sim
  const placeOf = new Map(ids.map((id, place) => [id, place]))

  function list(type: number) {
    if (palette[type] === undefined && elements.exists(type)) palette[type] = elements.get(type).identifier
    return palette[type] !== undefined
  }

  for (const name of FIELD_NAMES) {
    const [from, to] = [fields[name], particles[name]]
    for (let place = 0; place < ids.length; place++) to[place] = from[ids[place]]
  }
  ids.forEach((id, place) => {
    const type = particles.type[place]
    particles.x[place] = pixelOf(fields.x[id]) - region.column * CELL
    particles.y[place] = pixelOf(fields.y[id]) - region.row * CELL
    if (!list(type)) {
      particles.type[place] = 0
      return
    }
    for (const name of elements.get(type).carriesTypeIn)
      if (!list(particles[name][place] & TYPE_MASK)) particles[name][place] &= ~TYPE_MASK
    for (const { field, flag } of rules[type].links ?? []) {
      if (!(particles.ctype[place] & flag)) continue
      const partner = placeOf.get(sim.idAt(particles[field][place]) ?? 0)
      if (partner === undefined) particles.ctype[place] &= ~flag
      else particles[field][place] = partner
    }
    particles.note[place] = rules[type].onCopy?.(sim, id) ?? 0
  })
}

function copyCells(sim: Simulation, { cells }: Piece, { column, row, columns, rows }: Region, withAir: boolean) {
  const { walls, air, newtonian, settings, shape } = internalsOf(sim).state

  function cut<Grid extends Uint8Array | Float32Array>(grid: Grid) {
    const part = grid.slice(0, columns * rows) as Grid
    for (let down = 0; down < rows; down++) {
      const start = (row + down) * shape.columns + column
      part.set(grid.subarray(start, start + columns), down * columns)
    }
    return part
  }

  Object.assign(cells, { wall: cut(walls.kind), fanX: cut(walls.fanX), fanY: cut(walls.fanY) })
  if (withAir) for (const name of ['pressure', 'vx', 'vy'] as const) cells[name] = cut(air[name])
  if (withAir) for (const name of ['blocked', 'heatBlocked'] as const) cells[name] = cut(air[name])
  if (withAir && settings.ambientHeat) cells.temperature = cut(air.temperature)
  if (settings.newtonianGravity)
    Object.assign(cells, { mass: cut(newtonian.felt), forceX: cut(newtonian.forceX), forceY: cut(newtonian.forceY) })
}

/**
 * The particles and signs of an area, with the walls and air of every cell that it touches. The piece's corner is that
 * of the first such cell, and its particles keep their order of turns.
 */
export function copyPiece(sim: Simulation, { area, air = true }: CopyOptions = {}): Piece {
  const region = regionOf(sim, area)
  const { indexOf } = internalsOf(sim).state.stores
  const ids = region.particles().sort((a, b) => indexOf[a] - indexOf[b])
  const piece = createPiece(region.columns, region.rows, ids.length)
  copyParticles(sim, ids, piece, region)
  copyCells(sim, piece, region, air)
  for (const sign of sim.signs.all().filter(region.holds))
    piece.signs.push({ ...sign, x: sign.x - region.column * CELL, y: sign.y - region.row * CELL })
  return piece
}

/** Copies an area, and then removes its particles, walls and signs. */
export function cutPiece(sim: Simulation, options: CopyOptions = {}): Piece {
  const piece = copyPiece(sim, options)
  const { particles, holds, column, row, columns, rows } = regionOf(sim, options.area)
  for (const id of particles()) sim.kill(id)
  for (let cell = 0; cell < columns * rows; cell++)
    if (piece.cells.wall[cell] !== Wall.none)
      sim.walls.set(column + (cell % columns), row + Math.floor(cell / columns), Wall.none)
  for (const [place, sign] of [...sim.signs.all().entries()].reverse()) if (holds(sign)) sim.signs.remove(place)
  return piece
}
