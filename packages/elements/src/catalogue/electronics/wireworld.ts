import type { BuiltInElement } from '../../index'
import { Type } from '../type'

export const wireworld: BuiltInElement = {
  identifier: 'WIRE',
  type: Type.WIRE,
  name: 'WWLD',
  description: 'A wire that follows the rules of the WireWorld automaton.',
  color: 0xffcc00,
  menuSection: 'electronics',
  state: 'solid',
  airLoss: 0,
  hardness: 0,
  heatConduct: 250,
}
