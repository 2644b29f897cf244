import type { BuiltInElement, Rule, Simulation } from '../../index'
import { tint } from '../rules/colour'
import { flickerOf } from '../rules/flicker'
import { conductFromAfar, isOutOfSparksRange, LONG_RANGE } from '../rules/long-range'
import { Type } from '../type'

const TRIES = 8
const SPAN = 2 * LONG_RANGE + 1

function rustAt(sim: Simulation, x: number, y: number) {
  const metal = sim.typeAt(x, y) === Type.BMTL ? sim.matterAt(x, y) : undefined
  return metal !== undefined && sim.fields.tmp[metal] !== 0 ? metal : undefined
}

function isInLineWithRust(sim: Simulation, x: number, y: number) {
  if (sim.count(Type.BMTL) === 0) return false
  for (let offset = -LONG_RANGE; offset <= LONG_RANGE; offset++)
    if ((rustAt(sim, x + offset, y) ?? rustAt(sim, x, y + offset)) !== undefined) return true
  return false
}

function undoRust(sim: Simulation, x: number, y: number) {
  for (let tries = 0; tries < TRIES; tries++) {
    const draw = sim.random.bits() >>> 1
    const dx = (draw % SPAN) - LONG_RANGE
    const dy = ((draw >> 4) % SPAN) - LONG_RANGE
    const rust = (dx === 0) !== (dy === 0) ? rustAt(sim, x + dx, y + dy) : undefined
    if (rust !== undefined && sim.changeType(rust, Type.IRON)) sim.fields.tmp[rust] = 0
  }
}

function neutronAt(sim: Simulation, x: number, y: number) {
  const energy = sim.energyAt(x, y)
  return energy !== undefined && sim.fields.type[energy] === Type.NEUT ? energy : undefined
}

const isLeftAlone: Rule<boolean> = (sim, _id, x, y) =>
  isOutOfSparksRange(sim, x, y) && neutronAt(sim, x, y) === undefined && !isInLineWithRust(sim, x, y)

export const gold: BuiltInElement = {
  identifier: 'GOLD',
  type: Type.GOLD,
  description: 'A conductor that carries sparks over gaps, undoes rust and soaks up neutrons.',
  color: 0xdcad2c,
  state: 'solid',
  flags: ['conducts', 'passesNeutrons', 'glowsHot', 'lifeCountsDown'],
  meltable: 1,
  hardness: 0,
  photonReflectWavelengths: 0x3c038100,
  heatConduct: 251,
  highTemperature: { limit: 1337, becomes: 'LAVA' },

  update(sim, id, x, y) {
    if (sim.count(Type.BMTL) > 0) undoRust(sim, x, y)
    conductFromAfar(sim, id, x, y)
    const neutron = neutronAt(sim, x, y)
    if (neutron !== undefined && sim.random.chance(1 / 7)) sim.kill(neutron)
  },
  rest: { when: isLeftAlone, reach: LONG_RANGE, watchesEnergy: true },
  graphics(sim, id, look) {
    const digits = flickerOf(sim, id, 0, 999)
    tint(look, (digits % 10) - 5, (Math.floor(digits / 10) % 10) - 5, Math.floor(digits / 100) - 5)
  },
}
