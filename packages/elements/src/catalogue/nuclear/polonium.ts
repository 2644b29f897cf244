import { type BuiltInElement, PixelMode, type Simulation } from '../../index'
import { setColour } from '../rules/colour'
import { emitAt } from '../rules/emission'
import { Type } from '../type'

const NEUTRONS = 5
const PAUSE = 15
const PROTONS_FOR_PLUTONIUM = 10
const KEEPS_WARM_AT = Math.fround(388.15)
const DECAY_HEAT = 600

function decay(sim: Simulation, id: number, kelvin: number) {
  const { life, temp, tmp } = sim.fields
  const neutron = emitAt(sim, id, Type.NEUT, kelvin)
  if (neutron === undefined) return undefined
  temp[id] = temp[neutron]
  life[id] = PAUSE
  tmp[id]++
  return neutron
}

function radiate(sim: Simulation, id: number, energy: number | undefined) {
  const { temp, tmp, vx, vy } = sim.fields
  if (tmp[id] === 0 && sim.random.chance(1 / 10000))
    decay(sim, id, (temp[id] + (sim.elements.get(Type.NEUT).starts.temp ?? 0) + DECAY_HEAT) / 2)
  if (energy === undefined || !sim.random.chance(1 / 100)) return
  const neutron = decay(sim, id, (temp[id] + 2 * temp[energy] + DECAY_HEAT) / 3)
  if (neutron === undefined) return
  temp[energy] = temp[id]
  vx[neutron] = vx[energy]
  vy[neutron] = vy[energy]
}

/** `tmp` counts the neutrons that it has given off, and `tmp2` the protons that it has taken in. */
export const polonium: BuiltInElement = {
  identifier: 'POLO',
  type: Type.POLO,
  description: 'Gives off a few neutrons and stays hot. Protons make it into plutonium.',
  color: 0x506030,
  menuSection: 'nuclear',
  state: 'powder',
  flags: ['passesNeutrons', 'deadly', 'radioactive', 'lifeCountsDown'],
  airDrag: 0.01,
  airLoss: 0.99,
  collision: 0,
  gravity: 0.4,
  meltable: 1,
  hardness: 0,
  photonReflectWavelengths: 0x000ff200,
  heatConduct: 251,
  highTemperature: { limit: 526.95, becomes: 'LAVA' },
  starts: { temp: 388.15 },

  update(sim, id, x, y) {
    const { type, life, temp, tmp, tmp2 } = sim.fields
    const energy = sim.energyAt(x, y)
    if (tmp[id] < NEUTRONS && life[id] === 0) radiate(sim, id, energy)
    if (tmp2[id] >= PROTONS_FOR_PLUTONIUM) {
      temp[id] = (temp[id] + DECAY_HEAT) / 2
      return sim.changeType(id, Type.PLUT)
    }
    if (energy !== undefined && type[energy] === Type.PROT) {
      sim.kill(energy)
      tmp2[id]++
    }
    if (temp[id] < KEEPS_WARM_AT) temp[id] += 0.2
    return false
  },
  rest: {
    when: (sim, id, x, y) => {
      const { temp, tmp, tmp2 } = sim.fields
      const isSettled = tmp[id] !== 0 && tmp2[id] < PROTONS_FOR_PLUTONIUM && temp[id] >= KEEPS_WARM_AT
      return isSettled && sim.energyAt(x, y) === undefined
    },
    watchesEnergy: true,
  },
  graphics({ fields }, id, look) {
    if (fields.tmp[id] >= NEUTRONS) setColour(look, 0x707070)
    else look.mode |= PixelMode.glow
  },
}
