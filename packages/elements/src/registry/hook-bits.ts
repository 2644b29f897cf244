import * as Hook from '../../kernel/shared/hooks'
import type { ElementRules } from './rules'

const BITS = Object.entries({
  beforeUpdate: Hook.BEFORE_UPDATE,
  insteadOfUpdate: Hook.INSTEAD_OF_UPDATE,
  afterUpdate: Hook.AFTER_UPDATE,
  withoutHeat: Hook.WITHOUT_HEAT,
  convectsNow: Hook.CONVECTS_NOW,
  conductsNow: Hook.CONDUCTS_NOW,
  keepsHeatFrom: Hook.KEEPS_HEAT_FROM,
  afterConduction: Hook.AFTER_CONDUCTION,
  survivesWalls: Hook.SURVIVES_WALLS,
  stopsAtMatter: Hook.STOPS_AT_MATTER,
  slipsInto: Hook.SLIPS_INTO,
  onStruck: Hook.ON_STRUCK,
  onBlocked: Hook.ON_BLOCKED,
  onEnter: Hook.ON_ENTER,
  swallows: Hook.SWALLOWS,
  refusesMove: Hook.REFUSES_MOVE,
  flowReach: Hook.FLOW_REACH,
  move: Hook.MOVE,
  steer: Hook.STEER,
}) as [keyof ElementRules, number][]

/** The word that tells the kernel which of its rules an element has. */
export function hookBitsOf(rules: ElementRules) {
  let bits = typeof rules.airtight === 'function' ? Hook.AIRTIGHT_NOW : 0
  if (rules.rest?.when) bits |= Hook.RESTS_WHEN
  if (rules.rest?.watchesEnergy) bits |= Hook.WATCHES_ENERGY
  for (const [name, bit] of BITS) if (rules[name]) bits |= bit
  return bits
}
