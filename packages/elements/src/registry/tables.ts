import { GROUND_MASK, TYPE_COUNT } from '../field/entry'
import type { StartingFields, TransitionName } from './properties'
import type { ElementRules, Meeting, Reaction, Rule } from './rules'
import { RULE_NAMES } from './validate'

/** Stands for "no change" where a type is expected. */
export const UNCHANGED = -1

export interface CompiledReaction {
  readonly source: Reaction
  /** 1 for each type that it is with. */
  readonly isPartner: Uint8Array
  readonly reach: number
  readonly chance: number
  readonly when: Meeting<boolean> | undefined
  readonly becomes: number
  readonly otherBecomes: number
  readonly effect: Meeting | undefined
}

/** What a transition gives: a type, `UNCHANGED`, or the rule that decides. */
export type Outcome = number | Rule<number | undefined>

export type Start = Record<keyof StartingFields, number>

export const noStart = (): Start => ({
  life: 0,
  ctype: 0,
  vx: 0,
  vy: 0,
  temp: 0,
  flags: 0,
  tmp: 0,
  tmp2: 0,
  tmp3: 0,
  tmp4: 0,
  dcolour: 0,
})

/** Every element's rules have every key, in one order, so that the engine meets a single shape of object. */
export const rulesFrom = (pick: (name: keyof ElementRules) => unknown) =>
  Object.fromEntries(RULE_NAMES.map((name) => [name, pick(name)])) as ElementRules

export type Tables = ReturnType<typeof createTables>

/** The registry as the engine reads it: flat arrays, indexed by type. They are rewritten in place. */
export function createTables() {
  const numbers = () => new Float32Array(TYPE_COUNT)
  const each = <Item>(item: Item) => Array.from({ length: TYPE_COUNT }, () => item)
  const transition = () => ({ limit: numbers(), outcome: each<Outcome>(UNCHANGED) })

  const transitions: Record<TransitionName, ReturnType<typeof transition>> = {
    lowTemperature: transition(),
    highTemperature: transition(),
    lowPressure: transition(),
    highPressure: transition(),
  }

  return {
    traits: new Int32Array(TYPE_COUNT),
    advection: numbers(),
    airDrag: numbers(),
    airLoss: numbers(),
    loss: numbers(),
    /** The bit of a particle's `flags` that spares it the `loss`, or 0. */
    glideFlag: new Uint8Array(TYPE_COUNT),
    collision: numbers(),
    /** The two gravities are 0 for a solid. */
    gravity: numbers(),
    newtonianGravity: numbers(),
    diffusion: numbers(),
    /** The pressure added in a frame. */
    pressureMade: numbers(),
    pressureCeiling: numbers(),
    falldown: new Uint8Array(TYPE_COUNT),
    /** Out of 65,536. */
    conductionOdds: new Int32Array(TYPE_COUNT),
    /** The heat capacity: 0 for an insulator and for no particle, and NaN where a hook must be asked. */
    heatWeight: numbers(),
    transitions,
    /** The pressure above which it explodes. */
    explodesAbove: numbers(),
    /** Pressure up to this neither crushes it nor sets it off. */
    safePressure: numbers(),
    /** The temperature of the fire that it gives, above fire's own. */
    blastHeat: numbers(),
    /** By `mover << 10 | the low ten bits of an entry`. */
    passage: new Uint8Array(TYPE_COUNT * (GROUND_MASK + 1)),
    /** By `type * 512 + other`: the longest reach of its reactions with the other. */
    partners: new Uint8Array(TYPE_COUNT * TYPE_COUNT),
    reactions: each<readonly CompiledReaction[]>([]),
    reactionReach: new Uint8Array(TYPE_COUNT),
    /** The limits of `updatesOnly`. No `life` is low enough where there is no `update`. */
    updatesUpToLife: new Float64Array(TYPE_COUNT),
    updatesAboveTemp: numbers(),
    updatesAboveCtype: new Float64Array(TYPE_COUNT),
    updatesFromPressure: numbers(),
    /** With their hooks guarded. */
    rules: each(rulesFrom(() => undefined)),
    starts: each(noStart()),
    roles: { fire: 0, spark: 0, collapse: 0 },
  }
}
