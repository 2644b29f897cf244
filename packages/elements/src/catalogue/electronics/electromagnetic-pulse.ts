import { type BuiltInElement, type ElementRules, PixelMode, type Simulation } from '../../index'
import { dealPulseDamage, pulsesOf } from '../rules/pulse-damage'
import { Type } from '../type'

const EFFECTS = PixelMode.orbitsIn | PixelMode.orbitsOut | PixelMode.lines | PixelMode.debugLines

const drawFlash: ElementRules['drawOver'] = (sim, canvas, { pixelModes }) => {
  // Before the first step there is no flash, and drawing must not make the memory of one.
  const flash = sim.frame > 0 && pixelModes & EFFECTS ? pulsesOf(sim).flash : 0
  if (flash === 0) return
  const colour = (Math.trunc(2.5 * flash) << 16) | (Math.trunc(100 + 1.5 * flash) << 8) | 255
  canvas.fillRect(0, 0, sim.width, sim.height, colour, Math.trunc((255 * flash) / 110))
}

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
  drawOver: drawFlash,
  graphics({ fields: { life } }, id, look) {
    if (life[id] === 0) return
    look.red = look.green = Math.trunc(1.5 * life[id])
    look.blue = 200 - life[id]
  },
}
