import type { ElementRules, Simulation } from '../../index'
import { Type } from '../type'
import { becomeFor } from './particle'
import { AROUND, AROUND_X, AROUND_Y, isBeside, spawnIfEmpty, spawnOnSide } from './surroundings'

/** The `life` of a shield that has just grown. It takes no notice of sparks until that has run out. */
export const COOLDOWN = 7
/** Until its `life` is down to this, a strong shield pulls the weak ones beside it up. */
export const PULLS_UP_ABOVE = 3

/** One of the four grades of shield, whose types follow each other. */
export interface Grade {
  readonly type: number
  /** The chance that a spark raises it to the next grade. */
  readonly promotionChance: number
  /** The `life` of the shield that it wraps a spark in. */
  readonly wrapLife: number
  /** What it does about a pixel beside it that holds no spark. */
  readonly meet: (sim: Simulation, id: number, type: number, x: number, y: number) => unknown
  /** Whether `meet` has work with a type while the shield has no `life`. */
  readonly isBusyWith: (type: number) => boolean
}

export const promote = (sim: Simulation, id: number, from: number) => becomeFor(sim, id, from + 1, COOLDOWN)

export function promoteAt(sim: Simulation, x: number, y: number) {
  const other = sim.matterAt(x, y)
  if (other !== undefined) promote(sim, other, sim.fields.type[other])
}

/** A strong shield that is laid bare now and then gives up its grade to cover itself. */
export function mend(sim: Simulation, id: number, x: number, y: number, chance: number) {
  const patch = sim.random.chance(chance) ? spawnIfEmpty(sim, x, y, Type.SHLD1) : undefined
  if (patch === undefined) return
  sim.fields.life[patch] = COOLDOWN
  sim.changeType(id, Type.SHLD2)
}

export function shielding({ type, promotionChance, wrapLife, meet, isBusyWith }: Grade): ElementRules {
  function wrapSpark(sim: Simulation, id: number, x: number, y: number) {
    if (sim.random.chance(promotionChance)) promote(sim, id, type)
    for (let side = 0; side < AROUND; side++) {
      const wrap = spawnOnSide(sim, x, y, side, Type.SHLD1)
      if (wrap !== undefined) sim.fields.life[wrap] = wrapLife
    }
  }

  const keepsAwake = (other: number) => other === Type.SPRK || isBusyWith(other)

  return {
    update(sim, id, x, y) {
      if (sim.neighbours.unlike === 0) return
      for (let side = 0; side < AROUND; side++) {
        const column = x + AROUND_X[side]
        const row = y + AROUND_Y[side]
        const other = sim.typeAt(column, row)
        if (other !== Type.SPRK) meet(sim, id, other, column, row)
        else if (sim.fields.life[id] === 0) wrapSpark(sim, id, column, row)
      }
    },
    rest: { when: (sim, _id, x, y) => !isBeside(sim, x, y, keepsAwake) },
  }
}
