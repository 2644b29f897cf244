import { TYPE_COUNT, TYPE_MASK } from '../../../kernel/shared/entry'
import { CELL } from '../../../kernel/shared/limits'
import { isOnField, pixelOf } from '../../field/shape'
import type { Vector } from '../../field/vector'
import { clampTemperature } from '../../limits'
import { demandStackingCheck } from '../../particles/stacking'
import { internalsOf } from '../../simulation/internals'
import type { Simulation } from '../../simulation/simulation'
import type { Omissions } from './omissions'
import type { Piece, PieceParticles } from './piece'

function typesFor({ elements }: Simulation, { palette }: Piece) {
  const types = new Int32Array(TYPE_COUNT)
  for (const [number, identifier] of Object.entries(palette))
    if (elements.exists(identifier)) types[Number(number)] = elements.typeOf(identifier)
  return types
}

/** Who is under the piece before the paste, by pixel. */
function occupantsUnder(sim: Simulation, { columns, rows }: Piece, { x, y }: Vector) {
  const occupants = new Map<number, number[]>()
  for (const id of sim.inRect(x, y, x + columns * CELL, y + rows * CELL)) {
    const at = pixelOf(sim.fields.y[id]) * sim.width + pixelOf(sim.fields.x[id])
    if (!occupants.get(at)?.push(id)) occupants.set(at, [id])
  }
  return occupants
}

function copyFields({ fields }: Simulation, id: number, from: PieceParticles, place: number) {
  fields.life[id] = from.life[place]
  fields.ctype[id] = from.ctype[place]
  fields.vx[id] = from.vx[place] || 0
  fields.vy[id] = from.vy[place] || 0
  fields.temp[id] = clampTemperature(from.temp[place])
  fields.flags[id] = from.flags[place]
  fields.tmp[id] = from.tmp[place]
  fields.tmp2[id] = from.tmp2[place]
  fields.tmp3[id] = from.tmp3[place]
  fields.tmp4[id] = from.tmp4[place]
  fields.dcolour[id] = from.dcolour[place]
}

/** Makes the particles of a piece in their order. Returns their ids by place, with 0 for those left out. */
export function pasteParticles(sim: Simulation, piece: Piece, offset: Vector, withAir: boolean, omissions: Omissions) {
  const { state } = internalsOf(sim)
  const { shape, tables, pool } = state
  const { fields, elements } = sim
  const { particles, palette } = piece
  const types = typesFor(sim, piece)
  const occupants = occupantsUnder(sim, piece, offset)
  const ids = new Int32Array(particles.type.length)
  const nameOf = (number: number) => palette[number] ?? `#${number}`

  function make(type: number, x: number, y: number) {
    const former = occupants.get(y * shape.width + x)
    if (former) {
      const { createAllowed } = tables.rules[type]
      if (createAllowed && createAllowed(sim, x, y, 'force') !== true) return undefined
      for (const id of former.splice(0)) if (pixelOf(fields.x[id]) === x && pixelOf(fields.y[id]) === y) sim.kill(id)
    }
    const id = sim.create(x, y, type, 'force')
    // A `create` hook may have moved it or changed its element.
    if (id !== undefined && (fields.type[id] !== type || fields.x[id] !== x || fields.y[id] !== y))
      sim.set(id, { type, x, y })
    return id
  }

  function fill(id: number, type: number, place: number) {
    const { keptOnPaste, onPaste } = tables.rules[type]
    const kept = keptOnPaste?.map((name) => [name, fields[name][id]] as const)
    copyFields(sim, id, particles, place)
    for (const name of elements.get(type).carriesTypeIn) {
      const number = fields[name][id] & TYPE_MASK
      if (number !== 0 && types[number] === 0) omissions.add('carriedType', 'unknown', nameOf(number))
      fields[name][id] += types[number] - number
    }
    if (kept) for (const [name, value] of kept) fields[name][id] = value
    onPaste?.(sim, id, particles.note[place], withAir)
  }

  function put(place: number, number: number) {
    const x = particles.x[place] + offset.x
    const y = particles.y[place] + offset.y
    if (!types[number]) return omissions.add('particle', 'unknown', nameOf(number))
    if (!isOnField(shape, x, y)) return omissions.add('particle', 'outside')
    const id = make(types[number], x, y)
    if (id === undefined && pool.count === pool.capacity) return omissions.add('particle', 'full')
    if (id === undefined) return omissions.add('particle', 'refused', nameOf(number))
    ids[place] = id
    fill(id, types[number], place)
  }

  function relink(id: number) {
    for (const { field, flag } of tables.rules[fields.type[id]].links ?? []) {
      if (!(fields.ctype[id] & flag)) continue
      const index = sim.indexOf(ids[fields[field][id]])
      if (index === undefined) fields.ctype[id] &= ~flag
      else fields[field][id] = index
    }
  }

  for (let place = 0; place < ids.length; place++) if (particles.type[place] !== 0) put(place, particles.type[place])
  for (const id of ids) if (id !== 0) relink(id)
  demandStackingCheck(state)
  return ids
}
