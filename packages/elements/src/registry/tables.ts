import { GROUND_MASK, TYPE_COUNT } from '../../kernel/shared/entry'
import type { Space } from '../kernel/space'
import type { Element } from './element'
import type { StartingFields, TransitionName } from './properties'
import type { ElementRules, Meeting, Rule } from './rules'
import { RULE_NAMES } from './validate'

/** Stands for "no change" where a type is expected. */
export const UNCHANGED = -1

export interface CompiledReaction {
  readonly isWith: (other: Element) => boolean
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
export function createTables({ floats, ints, bytes }: Space) {
  const numbers = (name: string) => floats(name, TYPE_COUNT)
  const each = <Item>(item: Item) => Array.from({ length: TYPE_COUNT }, () => item)
  const transition = (name: TransitionName) => ({ limit: numbers(name), outcome: each<Outcome>(UNCHANGED) })

  const transitions: Record<TransitionName, ReturnType<typeof transition>> = {
    lowTemperature: transition('lowTemperature'),
    highTemperature: transition('highTemperature'),
    lowPressure: transition('lowPressure'),
    highPressure: transition('highPressure'),
  }

  return {
    traits: ints('traits', TYPE_COUNT),
    /** The bits of `kernel/shared/hooks.ts`. */
    hooks: ints('hooks', TYPE_COUNT),
    advection: numbers('advection'),
    airDrag: numbers('airDrag'),
    airLoss: numbers('airLoss'),
    loss: numbers('loss'),
    /** The bit of a particle's `flags` that spares it the `loss`, or 0. */
    glideFlag: bytes('glideFlag', TYPE_COUNT),
    collision: numbers('collision'),
    /** The two gravities are 0 for a solid. */
    gravity: numbers('gravity'),
    newtonianGravity: numbers('newtonianGravity'),
    diffusion: numbers('diffusion'),
    /** The pressure added in a frame. */
    pressureMade: numbers('pressureMade'),
    pressureCeiling: numbers('pressureCeiling'),
    falldown: bytes('falldown', TYPE_COUNT),
    /** Out of 65,536. */
    conductionOdds: ints('conductionOdds', TYPE_COUNT),
    /** The heat capacity: 0 for an insulator and for no particle, and NaN where a hook must be asked. */
    heatWeight: numbers('heatWeight'),
    transitions,
    /** The pressure above which it explodes. */
    explodesAbove: numbers('explodesAbove'),
    /** Pressure up to this neither crushes it nor sets it off. */
    safePressure: numbers('safePressure'),
    /** The temperature of the fire that it gives, above fire's own. */
    blastHeat: new Float32Array(TYPE_COUNT),
    /** By `mover << 10 | the low ten bits of an entry`. */
    passage: bytes('passage', TYPE_COUNT * (GROUND_MASK + 1)),
    /** By `type * 512 + other`: the longest reach of its reactions with the other. */
    partners: bytes('partners', TYPE_COUNT * TYPE_COUNT),
    /** By the same pair: the chance of their reaction if there is only one, which the kernel then draws. Else 1. */
    reactionChance: floats('reactionChance', TYPE_COUNT * TYPE_COUNT),
    /** By the same pair: 0, or `ALWAYS` or `IF_ASKED` where the one keeps its heat from the other. */
    heatKept: bytes('heatKept', TYPE_COUNT * TYPE_COUNT),
    reactions: each<readonly CompiledReaction[]>([]),
    reactionReach: bytes('reactionReach', TYPE_COUNT),
    /** The limits of `updatesOnly`. No `life` is low enough where there is no `update`. */
    updatesUpToLife: numbers('updatesUpToLife'),
    updatesAboveTemp: numbers('updatesAboveTemp'),
    updatesAboveCtype: numbers('updatesAboveCtype'),
    updatesFromPressure: numbers('updatesFromPressure'),
    /** From its `rest`. */
    restReach: bytes('restReach', TYPE_COUNT),
    pressureDrift: numbers('pressureDrift'),
    /** With their hooks guarded. */
    rules: each(rulesFrom(() => undefined)),
    starts: each(noStart()),
    roles: { fire: 0, spark: 0, collapse: 0 },
  }
}
