import type { Simulation } from '../../index'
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

/** The rules and the pace of a simulation's LIFE. Clears and snapshots leave them as they are. */
export interface GameOfLife {
  readonly builtInRules: readonly LifeRule[]
  /** Oldest first. Each change makes a new list. */
  readonly customRules: readonly LifeRule[]
  /** Gives a rule a name and colours. It throws if either the name or the rule is invalid, or among the custom ones. */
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

function customRule({ name, rule, color, fadedColor = color }: LifeRuleDefinition): LifeRule {
  if (typeof name !== 'string' || !NAME.test(name))
    throw new TypeError(`A Life rule's name must be letters, digits and hyphens, not '${name}'.`)
  const isCode = typeof rule === 'number' && (rule & CODE_BITS) === rule
  const code = codeOf(isCode ? notationOf(rule) : String(rule).trim())
  if (code === undefined)
    throw new TypeError(`A Life rule must read like B3/S23, or like B2/S/4 for 2 to 17 states, not '${rule}'.`)
  expectColour('color', color)
  expectColour('fadedColor', fadedColor)
  const notation = notationOf(code)
  const description = `A rule of your own: ${notation}.`
  return Object.freeze({ name, description, notation, code, variant: code, color, fadedColor })
}

function createGameOfLife(): GameOfLife {
  let customRules: readonly LifeRule[] = Object.freeze([])
  let framesPerGeneration = 1

  return {
    builtInRules: BUILT_IN_RULES,
    get customRules() {
      return customRules
    },
    addRule(definition) {
      const added = customRule(definition)
      const twin = customRules.find(({ code }) => code === added.code)
      if (twin) throw new Error(`The Life rule ${added.notation} is there already, as ${twin.name}.`)
      if (customRules.some(({ name }) => name === added.name))
        throw new Error(`There is a Life rule named ${added.name} already.`)
      customRules = Object.freeze([...customRules, added])
      return added
    },
    removeRule(unwanted) {
      const isThere = customRules.some(({ name }) => name === unwanted)
      if (isThere) customRules = Object.freeze(customRules.filter(({ name }) => name !== unwanted))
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
export const gameOfLife = (sim: Simulation): GameOfLife => sim.attachment('gameOfLife', createGameOfLife)

/** Nothing, for a rule that has no name. */
export function ruleFor(sim: Simulation, variant: number) {
  if (isBuiltIn(variant)) return BUILT_IN_RULES[variant]
  for (const rule of gameOfLife(sim).customRules) if (rule.variant === variant) return rule
  return undefined
}
