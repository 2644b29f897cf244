import { TYPE_MASK } from '../field/entry'
import { pixelOf } from '../field/shape'
import type { Rule } from '../registry/rules'
import type { Kernel } from '../simulation/engine'
import { createReactions } from './reactions'

/** Runs an element's reactions and update hooks on a particle. Returns whether they ended its turn. */
export function createBehaviour(kernel: Kernel) {
  const { state, sim, waking } = kernel
  const { settings, matter, neighbours, partnersPresent } = state
  const { width } = state.shape
  const { type: types, x: xs, y: ys, temp } = state.stores.fields
  const { rules } = state.tables
  const react = createReactions(kernel, noteNeighbours)
  const subject = { type: 0, at: 0, isNoted: false }

  /** Counted once in a turn, and only if a hook is about to run. */
  function noteNeighbours() {
    if (subject.isNoted) return
    const { type, at } = subject
    let empty = 0
    let unlike = 0
    for (let start = at - width - 1; start <= at + width; start += width)
      for (let near = start; near < start + 3; near++) {
        const other = matter[near] & TYPE_MASK
        if (near === at || other === type) continue
        unlike++
        if (other === 0) empty++
      }
    neighbours.empty = empty
    neighbours.unlike = unlike
    subject.isNoted = true
  }

  function run(rule: Rule | undefined, id: number) {
    if (rule === undefined) return false
    noteNeighbours()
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
    subject.isNoted = false
    const isOver = runAll(id, type, at)
    if (temp[id] !== warmth) waking.stir(at)
    return isOver
  }
}
