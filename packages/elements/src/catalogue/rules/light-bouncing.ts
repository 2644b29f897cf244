import type { Meeting, Rule, Simulation } from '../../index'
import { Type } from '../type'
import { Gene } from './genes'
import { elementOf, isInsulator } from './particle'
import { rebound } from './radiation'
import { bandAt, WHITE } from './spectrum'

/** Black coal takes all of the light's heat, and anything else meets it halfway. */
export const shareHeat: Meeting<void> = (sim, id, other) => {
  const { type, temp } = sim.fields
  if (!sim.settings.heat) return
  if (type[other] === Type.COAL || type[other] === Type.BCOL) temp[other] = temp[id]
  if (type[other] !== Type.FILT && !isInsulator(sim, other)) temp[id] = temp[other] = (temp[id] + temp[other]) / 2
}

/** Lithium shows its charge, and a seed one line for each pigment that it lacks. */
function reflectanceOf(sim: Simulation, mirror: number) {
  const { type, ctype } = sim.fields
  if (type[mirror] === Type.LITH) return bandAt(ctype[mirror] / 4)
  let spectrum = elementOf(sim, mirror).photonReflectWavelengths
  if (type[mirror] !== Type.SEED) return spectrum
  const pairs = Gene.colours.of(ctype[mirror])
  for (let pigment = 0; pigment < 3; pigment++)
    if (((pairs >> (2 * pigment)) & 3) === 0) spectrum |= 1 << (5 + 10 * pigment)
  return spectrum
}

/** P-type silicon on N-type is a solar cell. */
function exciteSilicon(sim: Simulation, x: number, y: number) {
  const silicon = sim.matterAt(x, y)
  if (silicon === undefined || sim.fields.type[silicon] !== Type.PSCN || sim.fields.life[silicon] !== 0) return
  const isJunction =
    sim.typeAt(x - 1, y) === Type.NSCN ||
    sim.typeAt(x + 1, y) === Type.NSCN ||
    sim.typeAt(x, y - 1) === Type.NSCN ||
    sim.typeAt(x, y + 1) === Type.NSCN
  if (isJunction) sim.spark(silicon)
}

export const bounceLight: Rule<void> = (sim, id, x, y) => {
  const { ctype } = sim.fields
  const mirror = sim.matterAt(x, y)
  ctype[id] &= mirror === undefined ? WHITE : reflectanceOf(sim, mirror)
  const surface = sim.surfaceAhead(id)
  if (surface) exciteSilicon(sim, surface.x, surface.y)
  if (surface?.normal && ctype[id] & WHITE) rebound(sim, id, sim.typeAt(x, y), surface.normal)
  else sim.kill(id)
}
