import { pixelOf } from '../field/shape'
import type { Rule } from '../registry/rules'
import type { Kernel } from '../simulation/engine'
import { createReactions } from './reactions'

/** Runs an element's reactions and update hooks on a particle. Returns whether they ended its turn. */
export function createBehaviour(kernel: Kernel) {
  const { state, sim, waking } = kernel
  const { settings, subject, partnersPresent } = state
  const { type: types, x: xs, y: ys, temp } = state.stores.fields
  const { rules } = state.tables
  const react = createReactions(kernel)

  function run(rule: Rule | undefined, id: number) {
    if (rule === undefined) return false
    return rule(sim, id, pixelOf(xs[id]), pixelOf(ys[id])) === true || types[id] === 0
  }

  function runOwnRules(id: number, type: number, at: number) {
    const typeBefore = types[id]
    if (typeBefore === type && partnersPresent[type] > 0 && react(id, type, at)) return true
    return types[id] === typeBefore ? run(rules[type].update, id) : types[id] === 0
  }

  function runAll(id: number, type: number, at: number) {
    const { beforeUpdate, insteadOfUpdate } = rules[type]
    if (run(beforeUpdate, id)) return true
    if (insteadOfUpdate ? run(insteadOfUpdate, id) : runOwnRules(id, type, at)) return true
    return run(rules[types[id]].afterUpdate, id) || (!settings.heat && run(rules[types[id]].withoutHeat, id))
  }

  return (id: number, type: number, at: number) => {
    const warmth = temp[id]
    subject.type = type
    subject.at = at
    subject.isCounted = false
    const isOver = runAll(id, type, at)
    if (temp[id] !== warmth) waking.stir(at)
    return isOver
  }
}
