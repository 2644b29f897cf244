import { AFTER_UPDATE, BEFORE_UPDATE, INSTEAD_OF_UPDATE } from '../../kernel/shared/hooks'
import type { Simulation } from '../simulation/simulation'
import type { State } from '../simulation/state'

/** The hooks of a particle's turn, before it moves. The kernel calls one only for a type that has it. */
export function createTurnHooks({ stores, tables: { rules } }: State, sim: Simulation) {
  const { type: types } = stores.fields

  function addedRule(hook: number, type: number) {
    if (hook === BEFORE_UPDATE) return rules[type].beforeUpdate
    if (hook === INSTEAD_OF_UPDATE) return rules[type].insteadOfUpdate
    return hook === AFTER_UPDATE ? rules[type].afterUpdate : rules[type].withoutHeat
  }

  return {
    update: (type: number, id: number, x: number, y: number) => rules[type].update?.(sim, id, x, y) === true,
    addedUpdate: (hook: number, type: number, id: number, x: number, y: number) =>
      addedRule(hook, type)?.(sim, id, x, y) === true,
    convectsNow: (type: number, id: number) => rules[type].convectsNow?.(sim, id) !== false,
    conductsNow: (type: number, id: number) => rules[type].conductsNow?.(sim, id) !== false,
    keepsHeatFrom: (type: number, id: number, other: number) =>
      rules[type].keepsHeatFrom?.when?.(sim, id, other) === true,
    afterConduction: (id: number, x: number, y: number) => void rules[types[id]].afterConduction?.(sim, id, x, y),
    restsNow: (type: number, id: number, x: number, y: number) => rules[type].rest?.when?.(sim, id, x, y) === true,

    heatCapacityNow(type: number, id: number) {
      const answer = rules[type].heatCapacityNow?.(sim, id)
      return answer !== undefined && answer > 0 && answer < Number.POSITIVE_INFINITY ? answer : 0
    },
    airtightNow(type: number, id: number, x: number, y: number) {
      const { airtight } = rules[type]
      return typeof airtight === 'function' && airtight(sim, id, x, y) === true
    },
  }
}
