import type { BuiltInElement, Meeting, Simulation } from '../../index'
import { collide, materialise } from '../rules/colliding'
import { isConductor } from '../rules/conduction'
import { burstHeavyWater } from '../rules/fission'
import { PROGRAMS } from '../rules/genes'
import { setHeading } from '../rules/motion'
import { addPressureOn, becomeFor, elementOf, pressureOn, vanish, warm } from '../rules/particle'
import { bounceOrDie, haloOf, penetrate } from '../rules/radiation'
import { WHITE } from '../rules/spectrum'
import { Type } from '../type'

const TEN_DEGREES = 0.17453
const SUCTION = 0.003
const IGNITES_ABOVE = Math.fround(773.15)
/** A conductor is kept from sparking for this much longer. */
const NUMB_FOR = 40

function tuningBy(kelvin: number) {
  if (kelvin < Math.fround(273.15)) return kelvin < Math.fround(173.15) ? -1000 : -100
  if (kelvin > Math.fround(373.15)) return kelvin > Math.fround(473.15) ? 1000 : 100
  return 0
}

function quench(sim: Simulation, spark: number) {
  const { ctype, life } = sim.fields
  becomeFor(sim, spark, ctype[spark], life[spark] + NUMB_FOR + 4)
  ctype[spark] = 0
}

function shufflePrograms({ fields, random }: Simulation, seed: number) {
  const first = fields[PROGRAMS[random.between(0, 3)]]
  const second = fields[PROGRAMS[random.between(0, 3)]]
  const program = first[seed]
  first[seed] = second[seed]
  second[seed] = program
}

const igniteOrNumb: Meeting<void> = (sim, id, matter) => {
  const { life, temp } = sim.fields
  const element = elementOf(sim, matter)
  const burns = element.flammable !== 0 || element.explosive !== 0 || element.type === Type.BANG
  if (burns && temp[id] > IGNITES_ABOVE) {
    if (sim.replace(matter, Type.FIRE)) warm(sim, matter, 5 * element.flammable)
    addPressureOn(sim, id, 1)
  } else if (life[matter] <= 4 && isConductor(element)) sim.set(matter, 'life', life[matter] + NUMB_FOR)
}

const actOn: Meeting = (sim, id, matter) => {
  const { fields, random } = sim
  const { type, life, ctype, temp } = fields
  switch (type[matter]) {
    case Type.SPRK:
      return quench(sim, matter)
    case Type.DEUT: {
      const odds = 4 - Math.trunc(pressureOn(sim, id)) + Math.trunc(life[matter] / 100)
      return random.chance(odds / 200) && burstHeavyWater(sim, matter, Type.PROT)
    }
    case Type.LCRY:
      if (life[matter] <= 5 || !random.chance(1 / 10)) return
      becomeFor(sim, id, Type.PHOT, 2 * life[id])
      return sim.set(id, 'ctype', WHITE)
    case Type.EXOT:
      ctype[matter] = Type.PROT
      return
    case Type.WIFI:
      return sim.set(matter, 'temp', temp[matter] + tuningBy(temp[id]))
    case Type.RSSS:
      sim.kill(matter)
      return sim.kill(id)
    case Type.SEED:
      return random.chance(1 / 2) && shufflePrograms(sim, matter)
    default:
      return igniteOrNumb(sim, id, matter)
  }
}

/** Even an insulator takes up the proton's heat, and the proton loses none. */
const temper: Meeting<void> = (sim, id, matter) => {
  const { type, temp } = sim.fields
  if (!sim.has(matter) || type[matter] === Type.WIFI || temp[matter] === temp[id]) return
  warm(sim, matter, (temp[id] - temp[matter]) / 4)
  sim.wake(matter)
}

/** It ages only outside matter. `tmp` is the energy with which another has hit it. */
export const proton: BuiltInElement = {
  identifier: 'PROT',
  type: Type.PROT,
  description: 'Passes through matter, heats it and puts out sparks. Fast ones fuse head on.',
  color: 0x990000,
  state: 'energy',
  hardness: 0,
  heatConduct: 61,
  starts: { life: 75 },

  create(sim, id) {
    sim.fields.life[id] = 680
    setHeading(sim, id, sim.random.between(0, 35) * TEN_DEGREES, 2)
  },
  update(sim, id, x, y) {
    const { life, tmp } = sim.fields
    sim.air.addPressure(x, y, -SUCTION)
    const matter = sim.matterAt(x, y)
    if (matter !== undefined) {
      actOn(sim, id, matter)
      if (!sim.has(id)) return true
      temper(sim, id, matter)
    } else if (life[id] !== 0 && --life[id] === 0) return vanish(sim, id)
    return tmp[id] === 0 ? collide(sim, id, x, y) : materialise(sim, id, x, y)
  },
  enters: penetrate,
  onEnter(sim, id, other) {
    if (sim.fields.type[other] === Type.INVIS) sim.changeType(id, Type.NEUT)
  },
  bounce: bounceOrDie,
  graphics: haloOf('fireBlend', 0xfaaaaa, 7),
}
