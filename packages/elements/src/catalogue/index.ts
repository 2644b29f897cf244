import type { BuiltInElement } from '../index'
import { electronics } from './electronics/index'
import { explosives } from './explosives/index'
import { gases } from './gases/index'
import { liquids } from './liquids/index'
import { nuclear } from './nuclear/index'
import { powders } from './powders/index'
import { solids } from './solids/index'
import { special } from './special/index'

/** The built-in elements, with the numbers and properties that Powder Toy gives them. Pass it to `createSimulation`. */
export const catalogue: readonly BuiltInElement[] = [
  ...electronics,
  ...explosives,
  ...gases,
  ...liquids,
  ...powders,
  ...solids,
  ...nuclear,
  ...special,
]
