import type { BuiltInElement, Reaction, Rule, Simulation } from '../../index'
import { tint } from '../rules/colour'
import { cross, mayCross } from '../rules/crossing'
import { downAt, Gene, isMild, opposite, PROGRAMS, STEP_X, STEP_Y } from '../rules/genes'
import { becomeFor } from '../rules/particle'
import { Type } from '../type'

const FIRST_COLOURS = 0b111011
const SPROUTS_ABOVE_WATER = 3
const FRAMES_TO_SPROUT = 200
const TRUNK_LIFE_PER_WATER = 15
const STRAIGHT_DOWN = 4
const GIVES_WAX_ABOVE = { temp: 320, pressure: 50 }

const waterOf = ({ fields }: Simulation, id: number) => Gene.water.of(fields.ctype[id])
const isThirsty = (sim: Simulation, id: number, most: number) => waterOf(sim, id) < most && isMild(sim.fields.temp[id])

function addWater(sim: Simulation, id: number, amount: number) {
  const { ctype, life } = sim.fields
  ctype[id] = Gene.water.into(ctype[id], waterOf(sim, id) + amount)
  life[id] = 0
}

const drinking = (most: number): Omit<Reaction, 'with'> => ({
  when: (sim, id) => isThirsty(sim, id, most),
  effect: (sim, id) => addWater(sim, id, 1),
})

/** `life` counts the frames for which it has lain on soil, with nothing above it. */
const sprout: Rule<boolean> = (sim, id, x, y) => {
  const { ctype, life } = sim.fields
  const down = downAt(sim, x, y) ?? STRAIGHT_DOWN
  const soil = sim.typeAt(x + STEP_X[down], y + STEP_Y[down])
  const isPlanted =
    (soil === Type.SAND || soil === Type.SPNG) && sim.typeAt(x - STEP_X[down], y - STEP_Y[down]) === Type.NONE
  if (!isPlanted || life[id] <= FRAMES_TO_SPROUT) {
    life[id] = isPlanted ? life[id] + 1 : 0
    return false
  }
  ctype[id] = Gene.direction.into(Gene.phase.into(Gene.mark.into(ctype[id], 1), 0), opposite(down))
  becomeFor(sim, id, Type.PLNT, TRUNK_LIFE_PER_WATER * waterOf(sim, id))
  return true
}

export const seed: BuiltInElement = {
  identifier: 'SEED',
  type: Type.SEED,
  description: 'Grows into a tree when it lies watered on sand.',
  color: 0x88e788,
  state: 'powder',
  flags: ['passesNeutrons'],
  advection: 0.95,
  airDrag: 0.005,
  airLoss: 0.98,
  loss: 0.8,
  collision: -0.01,
  gravity: 0.05,
  weight: 36,
  hardness: 19,
  photonReflectWavelengths: 0x00000e00,
  heatConduct: 32,
  highTemperature: { limit: 673.15, becomes: 'FIRE' },

  create(sim, id, x, y) {
    const { fields, random } = sim
    const down = downAt(sim, x, y)
    const up = down === undefined ? random.between(0, 7) : opposite(down)
    fields.ctype[id] = Gene.direction.into(Gene.colours.into(0, FIRST_COLOURS), up)
    for (const name of PROGRAMS) fields[name][id] = random.between(0, 0x7fff)
  },
  reactions: [
    { ...drinking(31), with: 'WATR', otherBecomes: 'NONE' },
    { ...drinking(255), with: 'DEUT', otherBecomes: 'NONE' },
    { ...drinking(SPROUTS_ABOVE_WATER), with: ['DSTW', 'CBNW'], otherBecomes: 'NONE' },
    {
      with: 'SLTW',
      when: (sim, id) => waterOf(sim, id) > 0 && isMild(sim.fields.temp[id]),
      otherBecomes: 'NONE',
      effect: (sim, id) => addWater(sim, id, -1),
    },
    {
      with: 'SPNG',
      when: (sim, id, sponge) => isThirsty(sim, id, 15) && sim.fields.life[sponge] > 0,
      effect(sim, id, sponge) {
        sim.fields.life[sponge]--
        addWater(sim, id, 1)
      },
    },
    {
      with: 'SEED',
      chance: 1 / 10,
      when: (sim, id, other) => isMild(sim.fields.temp[id]) && mayCross(sim, id, other),
      effect: cross,
    },
  ],
  update(sim, id, x, y) {
    const { temp } = sim.fields
    if (
      temp[id] > GIVES_WAX_ABOVE.temp &&
      sim.air.pressureAt(x, y) > GIVES_WAX_ABOVE.pressure &&
      sim.random.chance(1 / 150)
    )
      sim.replace(id, Type.MWAX)
    else if (!isMild(temp[id])) addWater(sim, id, -waterOf(sim, id))
    else if (waterOf(sim, id) > SPROUTS_ABOVE_WATER) return sprout(sim, id, x, y)
    return false
  },
  rest: {
    when: (sim, id) =>
      waterOf(sim, id) === 0 && sim.fields.life[id] === 0 && sim.fields.temp[id] <= GIVES_WAX_ABOVE.temp,
  },
  graphics(sim, id, look) {
    const water = waterOf(sim, id)
    const shade = water > SPROUTS_ABOVE_WATER ? -50 : water > 0 ? -25 : 0
    tint(look, shade, shade, shade)
  },
}
