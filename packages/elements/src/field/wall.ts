import { ENERGY, GAS, LIQUID, POWDER, SOLID } from '../registry/traits'

/** The kinds of wall, with the numbers that Powder Toy gives them. */
export const Wall = {
  none: 0,
  /** Solid, and carries a charge. */
  conductive: 1,
  /** Open while it is charged. */
  electric: 2,
  /** Charged by any particle inside it. */
  detector: 3,
  streamline: 4,
  fan: 5,
  liquidOnly: 6,
  absorbing: 7,
  solid: 8,
  airOnly: 9,
  powderOnly: 10,
  /** Lets everything through, and carries a charge. */
  conductor: 11,
  /** Traps particles until it is charged. */
  hole: 12,
  gasOnly: 13,
  /** Shields what it encloses from Newtonian gravity. */
  gravity: 14,
  energyOnly: 15,
  airBlock: 16,
  /** Freezes particles until it is charged. */
  stasis: 18,
} as const

export type Wall = (typeof Wall)[keyof typeof Wall]

export const FULL_CHARGE = 16
/** Conductors that touch a cell are sparked as its charge passes this. */
export const SPARKING_CHARGE = 12
/** Below this charge a cell can take a new pulse. */
export const READY_BELOW = 8

const CONDUCTING = [
  Wall.conductive,
  Wall.electric,
  Wall.detector,
  Wall.liquidOnly,
  Wall.conductor,
  Wall.hole,
  Wall.stasis,
].reduce((bits: number, wall) => bits | (1 << wall), 0)

export const conductsCharge = (wall: number) => ((CONDUCTING >> wall) & 1) !== 0

export const blocksAir = (wall: number, charge: number) =>
  wall === Wall.solid || wall === Wall.conductive || wall === Wall.airBlock || (wall === Wall.electric && charge === 0)

/** Whether a wall keeps out an element with these traits. */
export function bars(wall: number, charge: number, traits: number) {
  switch (wall) {
    case Wall.solid:
    case Wall.conductive:
    case Wall.airOnly:
      return true
    case Wall.liquidOnly:
      return (traits & LIQUID) === 0
    case Wall.powderOnly:
      return (traits & POWDER) === 0
    case Wall.gasOnly:
      return (traits & GAS) === 0
    case Wall.energyOnly:
      return (traits & ENERGY) === 0
    case Wall.electric:
      return charge === 0
    case Wall.detector:
      return (traits & SOLID) !== 0
    default:
      return false
  }
}
