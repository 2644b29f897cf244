import type { BuiltInElement, Simulation } from '../../index'
import { dealPulseDamage, pulsesOf } from '../rules/pulse-damage'
import { Type } from '../type'

function fadeFlash(sim: Simulation) {
  const pulses = pulsesOf(sim)
  pulses.flash = Math.max(0, pulses.flash - Math.trunc(pulses.flash / 25) - 2)
}

/** A spark fires it, and its `life` is the time that it then needs to recharge. */
export const electromagneticPulse: BuiltInElement = {
  identifier: 'EMP',
  type: Type.EMP,
  description: 'When sparked, damages all electronics that are at work.',
  color: 0x66aaff,
  menuSection: 'electronics',
  state: 'solid',
  flags: ['lifeCountsDown'],
  hardness: 3,
  heatConduct: 121,

  beforePass: fadeFlash,
  afterPass: dealPulseDamage,
  graphics({ fields: { life } }, id, look) {
    if (life[id] === 0) return
    look.red = look.green = Math.trunc(1.5 * life[id])
    look.blue = 200 - life[id]
  },
}
