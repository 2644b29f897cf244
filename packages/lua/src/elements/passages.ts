import type { ElementRules, Passage } from '@siltkit/elements'
import type { Host } from '../host/host'
import { numbered } from '../host/natives'
import type { Args } from '../vm/args'
import type { Native } from '../vm/values'
import { TYPE_COUNT } from './constants'

const PASSAGES: readonly Passage[] = ['blocked', 'swap', 'share', 'depends']

/** An argument that is the number of an element, whether or not there is one. */
export function typeNumber(args: Args, position: number) {
  const type = args.integer(position)
  if (type < 0 || type >= TYPE_COUNT) throw new RangeError(`Invalid element ID (${type})`)
  return type
}

/** `sim.canMove`, whose answers are laid over the `enters` rule of the mover. */
export function installPassages({ sim: { elements }, define, override, forgetOverrides }: Host) {
  const answers = new Map<number, number>()
  const ownRules = new Map<number, ElementRules['enters']>()
  const slotOf = (mover: number, occupant: number) => mover * TYPE_COUNT + occupant

  function refresh(mover: number) {
    if (!elements.exists(mover)) return
    if (!ownRules.has(mover)) ownRules.set(mover, elements.get(mover, 'enters'))
    const own = ownRules.get(mover)
    elements.set(mover, {
      enters: (occupant, usual) =>
        PASSAGES[answers.get(slotOf(mover, occupant.type)) ?? -1] ?? own?.(occupant, usual) ?? usual,
    })
  }

  function put(mover: number, occupant: number, answer: number | undefined) {
    if (answer === undefined) answers.delete(slotOf(mover, occupant))
    else answers.set(slotOf(mover, occupant), answer)
    if (read(mover, occupant) !== answer) refresh(mover)
  }

  function read(mover: number, occupant: number) {
    if (!elements.exists(mover)) return Number(mover !== 0 && occupant === 0)
    return occupant === 0 || elements.exists(occupant) ? PASSAGES.indexOf(elements.passage(mover, occupant)) : 0
  }

  const canMove: Native = (args) => {
    const mover = typeNumber(args, 1)
    const occupant = typeNumber(args, 2)
    const before = answers.get(slotOf(mover, occupant))
    if (args.count() < 3) return before ?? read(mover, occupant)
    const answer = args.integer(3) & 0x7f
    override(`passage ${mover} ${occupant} `, () => put(mover, occupant, before))
    put(mover, occupant, answer)
    // An answer that agrees with the weights must still outlive a change of weight.
    if (!ownRules.has(mover)) refresh(mover)
    return undefined
  }

  define('sim', { canMove, can_move: canMove, ...numbered('CANMOVE_', ['BOUNCE', 'SWAP', 'ENTER', 'BUILTIN']) })

  /** Drops the answers that concern one number, or all of them. */
  return function clear(type?: number) {
    const movers = new Set<number>()
    for (const slot of answers.keys()) {
      const mover = Math.floor(slot / TYPE_COUNT)
      if (type !== undefined && mover !== type && slot % TYPE_COUNT !== type) continue
      answers.delete(slot)
      forgetOverrides(`passage ${mover} ${slot % TYPE_COUNT} `)
      movers.add(mover)
    }
    for (const mover of movers) refresh(mover)
    if (type !== undefined) ownRules.delete(type)
  }
}
