import type { ElementRules, Meeting, Rule, Simulation } from '../../index'
import { Type } from '../type'
import { scan } from './neighbours'
import { pressureOn, vanish } from './particle'

// A virus keeps what it was in `tmp2`. `tmp3` counts down to its cure and `tmp4` to its death, unless they are 0.

export const VIRUS_FREEZES_BELOW = 305
export const VIRUS_BOILS_ABOVE = 673
const CURE_BY_SOAP = 10

const isVirus = (type: number) => type === Type.VIRS || type === Type.VRSS || type === Type.VRSG
const isImmune = (type: number) => isVirus(type) || type === Type.DMND || type === Type.BASE

function recover(sim: Simulation, id: number) {
  const { tmp2, tmp3, tmp4 } = sim.fields
  if (!sim.random.chance(1 / 2) || --tmp3[id] !== 0) return
  sim.changeType(id, tmp2[id])
  tmp2[id] = tmp4[id] = 0
}

const infect: Meeting<void> = (sim, id, host) => {
  const { type, temp, tmp2, tmp3, tmp4 } = sim.fields
  tmp2[host] = type[host]
  tmp3[host] = 0
  tmp4[host] = tmp4[id] === 0 ? 0 : tmp4[id] + 1
  const isCold = temp[host] < VIRUS_FREEZES_BELOW
  sim.changeType(host, isCold ? Type.VRSS : temp[host] > VIRUS_BOILS_ABOVE ? Type.VRSG : Type.VIRS)
}

function startCure(sim: Simulation, id: number, countdown: number) {
  sim.fields.tmp3[id] = countdown
  sim.wake(id)
  return true
}

const burnsIn: Meeting<boolean> = (sim, id, plasma) =>
  sim.neighbours.empty > 0 &&
  sim.random.chance((10 + Math.trunc(pressureOn(sim, plasma))) / 100) &&
  sim.replace(id, Type.PLSM)

function holdsProton(sim: Simulation, id: number) {
  const energy = sim.energyAt(sim.fields.x[id], sim.fields.y[id])
  return energy !== undefined && sim.fields.type[energy] === Type.PROT
}

/** Returns whether the virus has been cured or burnt. */
const touch: Meeting<boolean> = (sim, id, other) => {
  const { fields, random } = sim
  const type = fields.type[other]
  if (isVirus(type) && fields.tmp3[other] !== 0)
    return startCure(sim, id, fields.tmp3[other] + (random.chance(1 / 4) ? 1 : 2))
  if (type === Type.SOAP) {
    if (random.chance(1 / 4)) sim.kill(other)
    return startCure(sim, id, CURE_BY_SOAP)
  }
  if (type === Type.PLSM) return burnsIn(sim, id, other)
  if (!isImmune(type)) {
    if (random.chance(1 / 8)) infect(sim, id, other)
  } else if (fields.tmp4[id] !== 0 && holdsProton(sim, other)) fields.tmp4[id] = 0
  return false
}

const live: Rule<boolean> = (sim, id) => {
  const { type, tmp3, tmp4 } = sim.fields
  if (tmp3[id] !== 0) {
    recover(sim, id)
    return false
  }
  if (tmp4[id] !== 0 && sim.random.chance(1 / 8) && --tmp4[id] <= 0) return vanish(sim, id)
  return scan(sim, id, 1, touch) && type[id] === Type.PLSM
}

const matters: Meeting<boolean> = ({ fields: { type, tmp3 } }, _id, other) =>
  isVirus(type[other]) ? tmp3[other] !== 0 : !isImmune(type[other])

/** Spreads to what it touches, until it dies of age or a cure reaches it. A proton makes it immortal. */
export const infectious: ElementRules = {
  update: live,
  rest: { when: (sim, id) => sim.fields.tmp3[id] === 0 && sim.fields.tmp4[id] === 0 && !scan(sim, id, 1, matters) },
}
