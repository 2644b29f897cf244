import type { BuiltInElement, Meeting, Rule } from '../../index'
import { growTree, isTip } from '../rules/branching'
import { setColour } from '../rules/colour'
import { Gene } from '../rules/genes'
import { becomeFor } from '../rules/particle'
import { AROUND, AROUND_X, AROUND_Y, isBeside, isEmpty, spawnIfEmpty, spawnOnSide } from '../rules/surroundings'
import { greeneryLook, hasWiltedFully, wilt } from '../rules/wilting'
import { Type } from '../type'

/** The `tmp` of plant that a vine has left. */
const CLIMBS = 1
const BREATHES_OUT_AT = 2

/** By pigment: 1 for yellow, 2 for magenta and 4 for cyan. */
const LEAF_COLOURS = [0xf3f6f4, 0xffdf32, 0xffb7c5, 0xfa0019, 0x80cec4, 0x7fff00, 0x004ab2, 0x0cac00]

/** Either bit of a pair is enough to show its pigment. */
function leafColourOf(genes: number) {
  const pairs = Gene.colours.of(genes)
  return LEAF_COLOURS[(pairs & 0b11 ? 1 : 0) | (pairs & 0b1100 ? 2 : 0) | (pairs & 0b110000 ? 4 : 0)]
}

const isOrdinary: Meeting<boolean> = (sim, id) => !isTip(sim, id)
const isWood = (type: number) => type === Type.WOOD

const grow: Meeting<void> = (sim, id, water) => {
  if (!sim.replace(water, Type.PLNT)) return
  sim.fields.life[water] = 0
  sim.fields.ctype[water] = sim.fields.ctype[id]
}

const breatheIn: Meeting<void> = ({ fields, random }, id) => {
  fields.life[id] = random.between(60, 119)
}

const breatheOut: Rule<void> = (sim, id, x, y) => {
  for (let side = 0; side < AROUND; side++) spawnOnSide(sim, x, y, side, Type.O2)
  sim.fields.life[id] = 0
}

const climb: Rule<void> = (sim, id, x, y) => {
  const { fields, random } = sim
  for (let side = 0; side < AROUND; side++) {
    const column = x + AROUND_X[side]
    const row = y + AROUND_Y[side]
    if (sim.typeAt(column, row) !== Type.WOOD || !random.chance(1 / 4)) continue
    const draw = random.bits() >>> 1
    const shoot = spawnIfEmpty(sim, column + (draw % 3) - 1, row + ((draw >> 2) % 3) - 1, Type.VINE)
    if (shoot !== undefined) fields.temp[shoot] = fields.temp[id]
  }
}

const couldClimb: Rule<boolean> = (sim, id, x, y) =>
  sim.fields.tmp[id] === CLIMBS && isBeside(sim, x, y, isWood) && isBeside(sim, x, y, isEmpty)

/** `ctype` has the genes of a tree. Unless it is a growing tip, `life` counts down to a breath of oxygen. */
export const plant: BuiltInElement = {
  identifier: 'PLNT',
  type: Type.PLNT,
  description: 'Grows through water, and turns smoke into oxygen.',
  color: 0x0cac00,
  state: 'solid',
  flags: ['yieldsToNeutrons', 'lifeCountsDown'],
  airLoss: 0.95,
  flammable: 20,
  hardness: 10,
  photonReflectWavelengths: 0x0007c000,
  heatConduct: 65,
  highTemperature: { limit: 573, becomes: 'FIRE' },

  reactions: [
    { with: 'WATR', chance: 1 / 50, when: isOrdinary, effect: grow },
    { with: 'LAVA', chance: 1 / 50, when: isOrdinary, effect: (sim, id) => becomeFor(sim, id, Type.FIRE, 4) },
    { with: ['SMKE', 'CO2'], chance: 1 / 50, when: isOrdinary, otherBecomes: 'NONE', effect: breatheIn },
  ],
  update(sim, id, x, y) {
    if (isTip(sim, id)) return growTree(sim, id, x, y)
    if (sim.fields.tmp[id] === CLIMBS && sim.neighbours.empty > 0) climb(sim, id, x, y)
    if (sim.fields.life[id] === BREATHES_OUT_AT) breatheOut(sim, id, x, y)
    wilt(sim, id)
    return false
  },
  rest: { when: (sim, id, x, y) => !isTip(sim, id) && hasWiltedFully(sim, id) && !couldClimb(sim, id, x, y) },
  graphics(sim, id, look) {
    const genes = sim.fields.ctype[id]
    if (genes === 0) greeneryLook(sim, id, look)
    else setColour(look, leafColourOf(genes))
  },
}
