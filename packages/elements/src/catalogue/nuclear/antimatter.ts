import type { BuiltInElement, Meeting } from '../../index'
import { addPressureOn, vanish } from '../rules/particle'
import { Type } from '../type'

const SPENT_AT = 4
const SPARED: readonly number[] = [
  Type.AMTR,
  Type.DMND,
  Type.CLNE,
  Type.PCLN,
  Type.VOID,
  Type.BHOL,
  Type.NBHL,
  Type.PRTI,
  Type.PRTO,
]

const annihilate: Meeting<boolean> = (sim, id, other) => {
  if (++sim.fields.life[id] === SPENT_AT) return vanish(sim, id)
  if (sim.random.chance(1 / 10)) sim.replace(other, Type.PHOT)
  else sim.kill(other)
  addPressureOn(sim, id, -2)
  return false
}

/** `life` counts its hits. */
export const antimatter: BuiltInElement = {
  identifier: 'AMTR',
  type: Type.AMTR,
  description: 'Destroys most matter that it touches, and wears out doing so.',
  color: 0x808080,
  menuSection: 'nuclear',
  state: 'gas',
  advection: 0.7,
  airDrag: 0.02,
  airLoss: 0.96,
  loss: 0.8,
  collision: 0,
  gravity: 0.1,
  diffusion: 1,
  weight: 100,
  hardness: 0,
  heatConduct: 70,

  reactions: [{ with: ({ type }) => !SPARED.includes(type), effect: annihilate }],
  // A plain pixel, and not the cloud of a gas.
  graphics: () => true,
}
