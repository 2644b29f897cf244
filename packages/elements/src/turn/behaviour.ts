import { cellOf, pixelOf } from '../field/shape'
import type { Rule } from '../registry/rules'
import { HAS_ADDED_HOOKS } from '../registry/traits'
import type { Kernel } from '../simulation/engine'
import { createReactions } from './reactions'

/** An element's reactions and update hooks. */
export function createBehaviour(kernel: Kernel) {
  const { state, sim, waking } = kernel
  const { settings, subject, partnersPresent } = state
  const { type: types, x: xs, y: ys, life, ctype, temp } = state.stores.fields
  const { rules, traits, updatesUpToLife, updatesAboveTemp, updatesAboveCtype, updatesFromPressure } = state.tables
  const { pressure } = state.air
  const { columns } = state.shape
  const { mayHavePartner, react } = createReactions(kernel)

  const isCtypeDue = (id: number, type: number) =>
    ctype[id] > updatesAboveCtype[type] ||
    pressure[cellOf(columns, pixelOf(xs[id]), pixelOf(ys[id]))] >= updatesFromPressure[type]

  const isUpdateDue = (id: number, type: number) =>
    life[id] <= updatesUpToLife[type] && temp[id] > updatesAboveTemp[type] && isCtypeDue(id, type)

  function run(rule: Rule | undefined, id: number) {
    return rule !== undefined && (rule(sim, id, pixelOf(xs[id]), pixelOf(ys[id])) === true || types[id] === 0)
  }

  function runOwnRules(id: number, type: number, at: number) {
    const typeBefore = types[id]
    if (typeBefore === type && partnersPresent[type] > 0 && react(id, type, at)) return true
    if (types[id] !== typeBefore) return types[id] === 0
    return isUpdateDue(id, type) && run(rules[type].update, id)
  }

  function runAll(id: number, type: number, at: number) {
    const { beforeUpdate, insteadOfUpdate } = rules[type]
    // Counted now, so that each hook learns how things stood before any of them ran.
    void sim.neighbours.empty
    if (run(beforeUpdate, id)) return true
    if (insteadOfUpdate ? run(insteadOfUpdate, id) : runOwnRules(id, type, at)) return true
    return run(rules[types[id]].afterUpdate, id) || (!settings.heat && run(rules[types[id]].withoutHeat, id))
  }

  const hasOnlyOwnRules = (type: number) => settings.heat && (traits[type] & HAS_ADDED_HOOKS) === 0

  return {
    /** A quick test that spares most particles `behave`. */
    hasWork: (id: number, type: number, at: number) =>
      !hasOnlyOwnRules(type) || isUpdateDue(id, type) || (partnersPresent[type] > 0 && mayHavePartner(type, at)),

    /** Returns whether the turn is over. */
    behave(id: number, type: number, at: number) {
      const warmth = temp[id]
      subject.type = type
      subject.at = at
      subject.isCounted = false
      const isOver = hasOnlyOwnRules(type) ? runOwnRules(id, type, at) : runAll(id, type, at)
      if (temp[id] !== warmth) waking.stir(at)
      return isOver
    },
  }
}
