import type { BuiltInElement } from '../index'
import { electronics } from './electronics/index'
import { explosives } from './explosives/index'
import { force } from './force/index'
import { gases } from './gases/index'
import { life } from './life/index'
import { liquids } from './liquids/index'
import { nuclear } from './nuclear/index'
import { powders } from './powders/index'
import { powered } from './powered/index'
import { sensors } from './sensors/index'
import { solids } from './solids/index'
import { special } from './special/index'

export type { LifeRule } from './life/built-in-rules'
export { type GameOfLife, gameOfLife, type LifeRuleDefinition, type LifeRuleFault } from './life/game-of-life'
export { type Player, type PlayerCommand, playerOf } from './special/figures/player'

/** The built-in elements, with the numbers and properties that Powder Toy gives them. Pass it to `createSimulation`. */
export const catalogue: readonly BuiltInElement[] = [
  ...electronics,
  ...powered,
  ...sensors,
  ...force,
  ...explosives,
  ...gases,
  ...liquids,
  ...powders,
  ...solids,
  ...nuclear,
  ...special,
  ...life,
]
