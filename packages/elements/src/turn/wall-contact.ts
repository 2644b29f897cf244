import { cellOf, isLive } from '../field/shape'
import { bars, READY_BELOW, SPARKING_CHARGE, Wall } from '../field/wall'
import { CONDUCTS } from '../registry/traits'
import type { Kernel } from '../simulation/engine'

/** A pixel on the rim of its cell touches the next cell on that side. */
const contact = (coordinate: number) =>
  (coordinate >> 2) + ((coordinate & 3) === 0 ? -1 : (coordinate & 3) === 3 ? 1 : 0)

/** The one cell with which a particle trades sparks. */
export const contactCell = (columns: number, x: number, y: number) => contact(y) * columns + contact(x)

/** What walls and the border do to a particle in its turn. */
export function createWallContact({ state, lifecycle, pulse }: Kernel) {
  const { shape } = state
  const { kind, charge } = state.walls
  const { type: types, life } = state.stores.fields
  const { traits, rules, roles } = state.tables

  return {
    /** For a particle in a wall or the border. Returns whether its turn goes on. */
    endure(id: number, x: number, y: number) {
      const cell = cellOf(shape.columns, x, y)
      const wall = kind[cell]
      const isCrushed = wall !== Wall.detector && bars(wall, charge[cell], traits[types[id]])
      const isFatal = (isCrushed || wall === Wall.absorbing) && !rules[types[id]].survivesWalls
      if (isFatal || !isLive(shape, x, y)) {
        lifecycle.kill(id)
        return false
      }
      if (wall === Wall.detector) pulse(x >> 2, y >> 2)
      return wall !== Wall.stasis || charge[cell] >= READY_BELOW
    },

    tradeSparks(id: number, x: number, y: number) {
      const cell = contactCell(shape.columns, x, y)
      if (kind[cell] === Wall.stasis) return
      if (types[id] === roles.spark) pulse(contact(x), contact(y))
      else if (traits[types[id]] & CONDUCTS && life[id] === 0 && charge[cell] === SPARKING_CHARGE) lifecycle.spark(id)
    },
  }
}
