import { CONDUCTING_WALLS } from '../../kernel/shared/codes'

import * as kinds from '../../kernel/shared/wall-kinds'

/** The kinds of wall, with the numbers that Powder Toy gives them. */
export const Wall = { ...kinds } as const

/** A kind of wall. */
export type Wall = (typeof Wall)[keyof typeof Wall]

export const FULL_CHARGE = 16

export const conductsCharge = (wall: number) => ((CONDUCTING_WALLS >> wall) & 1) !== 0

export const blocksAir = (wall: number, charge: number) =>
  wall === Wall.solid || wall === Wall.conductive || wall === Wall.airBlock || (wall === Wall.electric && charge === 0)
