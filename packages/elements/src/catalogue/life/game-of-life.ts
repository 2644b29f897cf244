import type { Simulation } from '../../index'
import { Type } from '../type'
import { BUILT_IN_RULES, isBuiltIn, type LifeRule } from './built-in-rules'
import { CODE_BITS, codeOf, notationOf } from './notation'

/** A rule of one's own. */
export interface LifeRuleDefinition {
  /** Letters, digits and hyphens. */
  readonly name: string
  /** A notation such as `B36/S23`, or a code. */
  readonly rule: string | number
  readonly color: number
  /** The same as `color` unless told. */
  readonly fadedColor?: number
}

/** What is `taken` belongs to another custom rule. */
export type LifeRuleFault = 'badName' | 'badRule' | 'takenRule' | 'takenName'

/** The rules and the pace of a simulation's LIFE. Clears and snapshots leave them as they are. */
export interface GameOfLife {
  readonly builtInRules: readonly LifeRule[]
  /** Oldest first. Each change makes a new list. */
  readonly customRules: readonly LifeRule[]
  /** Why `addRule` would refuse a name or a rule, if it would. */
  faultOf(definition: LifeRuleDefinition): LifeRuleFault | undefined
  /** Gives a rule a name and colours, which its new cells take. A fault is an error. */
  addRule(definition: LifeRuleDefinition): LifeRule
  /** Returns whether there was such a custom rule. Its cells live on. */
  removeRule(name: string): boolean
  /** A whole number from 1, which it is at first. */
  framesPerGeneration: number
}

const NAME = /^[a-z\d-]+$/i

function expectColour(name: string, color: number) {
  if (!Number.isInteger(color) || color < 0 || color > 0xffffff)
    throw new RangeError(`A Life rule's ${name} must be from 0x000000 to 0xffffff, not ${color}.`)
}

function readCode(rule: string | number) {
  const isCode = typeof rule === 'number' && (rule & CODE_BITS) === rule
  return codeOf(isCode ? notationOf(rule) : String(rule).trim())
}

function faultAmong(others: readonly LifeRule[], { name, rule }: LifeRuleDefinition): LifeRuleFault | undefined {
  const code = readCode(rule)
  if (typeof name !== 'string' || !NAME.test(name)) return 'badName'
  if (code === undefined) return 'badRule'
  if (others.some((other) => other.code === code)) return 'takenRule'
  return others.some((other) => other.name === name) ? 'takenName' : undefined
}

const COMPLAINTS: Readonly<Record<LifeRuleFault, (definition: LifeRuleDefinition) => string>> = {
  badName: ({ name }) => `A Life rule's name must be letters, digits and hyphens, not '${name}'.`,
  badRule: ({ rule }) => `A Life rule must read like B3/S23, or like B2/S/4 for 2 to 17 states, not '${rule}'.`,
  takenRule: ({ rule }) => `There is a custom Life rule for ${rule} already.`,
  takenName: ({ name }) => `There is a custom Life rule named ${name} already.`,
}

function customRule({ name, rule, color, fadedColor = color }: LifeRuleDefinition): LifeRule {
  expectColour('color', color)
  expectColour('fadedColor', fadedColor)
  const code = readCode(rule) ?? 0
  const notation = notationOf(code)
  const description = `A rule of your own: ${notation}.`
  return Object.freeze({ name, description, notation, code, variant: code, color, fadedColor })
}

function createGameOfLife(sim: Simulation): GameOfLife {
  let customRules: readonly LifeRule[] = Object.freeze([])
  let framesPerGeneration = 1

  function setRules(rules: readonly LifeRule[]) {
    customRules = Object.freeze(rules)
    // An editor looks at an element's variants again when it hears of a change.
    if (sim.elements.exists(Type.LIFE)) sim.elements.set(Type.LIFE, {})
  }

  return {
    builtInRules: BUILT_IN_RULES,
    get customRules() {
      return customRules
    },
    faultOf: (definition) => faultAmong(customRules, definition),
    addRule(definition) {
      const fault = faultAmong(customRules, definition)
      if (fault) throw new Error(COMPLAINTS[fault](definition))
      const added = customRule(definition)
      setRules([...customRules, added])
      return added
    },
    removeRule(unwanted) {
      const isThere = customRules.some(({ name }) => name === unwanted)
      if (isThere) setRules(customRules.filter(({ name }) => name !== unwanted))
      return isThere
    },
    get framesPerGeneration() {
      return framesPerGeneration
    },
    set framesPerGeneration(frames) {
      if (!Number.isInteger(frames) || frames < 1)
        throw new RangeError(`framesPerGeneration must be a whole number from 1, not ${frames}.`)
      framesPerGeneration = frames
    },
  }
}

/** The rules by which a simulation's LIFE can be drawn, and its pace. */
export const gameOfLife = (sim: Simulation): GameOfLife => sim.attachment('gameOfLife', () => createGameOfLife(sim))

/** Nothing, for a rule that has no name. */
export function ruleFor(sim: Simulation, variant: number) {
  if (isBuiltIn(variant)) return BUILT_IN_RULES[variant]
  for (const rule of gameOfLife(sim).customRules) if (rule.variant === variant) return rule
  return undefined
}

export const toolsOfRules = (sim: Simulation) => [
  ...BUILT_IN_RULES.map((rule) => ({ ...rule, identifier: `DEFAULT_PT_LIFE_${rule.name}` })),
  ...gameOfLife(sim).customRules.map((rule) => ({ ...rule, identifier: `DEFAULT_PT_LIFECUST_${rule.name}` })),
]
