import { BLOCKED, CAREFUL, DEPENDS, SHARE, SWAP } from '../../kernel/shared/answers'
import { ALWAYS, IF_ASKED } from '../../kernel/shared/codes'
import { FENCED, ID_SHIFT, TYPE_COUNT } from '../../kernel/shared/entry'
import { BOILS, CONDENSES, ENERGY, GAS, LIQUID } from '../../kernel/shared/traits'
import type { Element } from './element'
import { answerOf, passageOf } from './passage'
import type { Tables } from './tables'

/** Writes the tables that concern two elements at once. Both must have been compiled on their own. */
export function createPairCompiler(tables: Tables) {
  const { traits, rules, passage, partners, reactions, reactionChance, transitions } = tables

  function answerFor(mover: Element, occupant: Element) {
    let answer = occupant.type === 0 || mover.weight > occupant.weight ? SWAP : BLOCKED
    if (traits[mover.type] & traits[occupant.type] & ENERGY) answer = SHARE
    answer = answerOf(rules[occupant.type].admits?.(mover, passageOf(answer)), answer)
    return answerOf(rules[mover.type].enters?.(occupant, passageOf(answer)), answer)
  }

  function needsCare(mover: Element, occupant: Element, answer: number) {
    if (answer === BLOCKED) return mover.slipsInto || (occupant.type !== 0 && (mover.onBlocked || occupant.onStruck))
    return answer === DEPENDS || answer === SHARE || occupant.swallows || mover.refusesMove
  }

  function compilePassage(mover: Element, occupant: Element) {
    const answer = answerFor(mover, occupant)
    const slot = (mover.type << ID_SHIFT) | occupant.type
    passage[slot] = needsCare(mover, occupant, answer) ? answer | CAREFUL : answer
    passage[slot | FENCED] = answer | CAREFUL
  }

  function compilePartners(reactor: Element, other: Element) {
    const pair = reactor.type * TYPE_COUNT + other.type
    partners[pair] = 0
    for (let place = 0; place < reactions[reactor.type].length; place++) {
      const reaction = reactions[reactor.type][place]
      reaction.isPartner[other.type] = reaction.isWith(other) ? 1 : 0
      if (!reaction.isPartner[other.type]) continue
      reactionChance[pair] = partners[pair] === 0 ? reaction.chance : 1
      partners[pair] = Math.max(partners[pair], reaction.reach)
    }
  }

  /** Whether pressure shifts a transition depends on the state of the element that it leads to. */
  function compileShifts({ type, highTemperature, lowTemperature }: Element) {
    const leadsTo = (outcome: unknown, state: number) => typeof outcome === 'number' && (traits[outcome] & state) !== 0
    const boils = (traits[type] & LIQUID) !== 0 && leadsTo(transitions.highTemperature.outcome[type], GAS)
    const condenses = (traits[type] & GAS) !== 0 && leadsTo(transitions.lowTemperature.outcome[type], LIQUID)
    traits[type] &= ~(BOILS | CONDENSES)
    if (highTemperature.shiftsWithPressure ?? boils) traits[type] |= BOILS
    else if (lowTemperature.shiftsWithPressure ?? condenses) traits[type] |= CONDENSES
  }

  /** What `actor` does about `other`. */
  function compilePair(actor: Element, other: Element) {
    if (actor.type === 0) return
    compilePassage(actor, other)
    compilePartners(actor, other)
    const kept = rules[actor.type].keepsHeatFrom
    const isKept = typeof kept?.with === 'function' && kept.with(other)
    tables.heatKept[actor.type * TYPE_COUNT + other.type] = isKept ? (kept.when ? IF_ASKED : ALWAYS) : 0
  }

  return { compilePair, compileShifts }
}
