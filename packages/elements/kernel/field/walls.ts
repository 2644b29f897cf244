import { charge, columns, wallKind } from '../memory/grids'
import { traits } from '../memory/tables'
import { CONDUCTING_WALLS } from '../shared/codes'
import { READY_BELOW } from '../shared/limits'
import { ENERGY, GAS, LIQUID, POWDER, SOLID } from '../shared/traits'
import * as Wall from '../shared/wall-kinds'
import { cellOf } from './places'

export function conductsCharge(wall: i32): bool {
  return ((CONDUCTING_WALLS >> wall) & 1) !== 0
}

/** Whether the wall at a pixel keeps out an element. */
export function wallBars(type: i32, x: i32, y: i32): bool {
  const cell = cellOf(x, y)
  switch (wallKind[cell]) {
    case Wall.solid:
    case Wall.conductive:
    case Wall.airOnly:
      return true
    case Wall.liquidOnly:
      return (traits[type] & LIQUID) === 0
    case Wall.powderOnly:
      return (traits[type] & POWDER) === 0
    case Wall.gasOnly:
      return (traits[type] & GAS) === 0
    case Wall.energyOnly:
      return (traits[type] & ENERGY) === 0
    case Wall.electric:
      return charge[cell] === 0
    case Wall.detector:
      return (traits[type] & SOLID) !== 0
    default:
      return false
  }
}

/** A closed hole lets particles pile up in it, and not leave. */
export function isClosedHole(x: i32, y: i32): bool {
  const cell = cellOf(x, y)
  return wallKind[cell] === Wall.hole && charge[cell] === 0
}

export function isInStasis(x: i32, y: i32): bool {
  const cell = cellOf(x, y)
  return wallKind[cell] === Wall.stasis && charge[cell] < READY_BELOW
}

/** The column or row of the one cell with which a particle trades sparks. On the rim of its own, that is the next. */
export function contactOf(coordinate: i32): i32 {
  return (coordinate >> 2) + i32((coordinate & 3) === 3) - i32((coordinate & 3) === 0)
}

export function touchesConductingWall(x: i32, y: i32): bool {
  return conductsCharge(wallKind[contactOf(y) * columns + contactOf(x)])
}
