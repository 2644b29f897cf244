import { type BuiltInElement, PixelMode, type Rule, type Simulation } from '../../index'
import { glow, setColour, tint } from '../rules/colour'
import { tryLevelling } from '../rules/levelling'
import { chargeHeavyWater } from '../rules/radiation'
import { AROUND, AROUND_X, AROUND_Y, isBeside, isEmpty, isLowerNear, spawnOnSide } from '../rules/surroundings'
import { Type } from '../type'

const VOLUME = 10000
const REACH = 2
const TRIES = 4
const SHINES_FROM = 240

const swellingOf = ({ fields }: Simulation, id: number) => Math.fround(fields.temp[id] + 2)

/** A pixel holds this much, or by chance one more. */
const leastCapacityOf = (sim: Simulation, id: number) => Math.trunc(VOLUME / swellingOf(sim, id) - 1)

/** Newtonian gravity packs it up to four times as tightly. */
function compressionAt(sim: Simulation, x: number, y: number) {
  if (!sim.settings.newtonianGravity) return 1
  const pull = sim.gravityAt(x, y, 0, 1)
  return Math.trunc(5 - 8 / (Math.abs(pull.x) + Math.abs(pull.y) + 2))
}

const drawCapacity: Rule<number> = (sim, id, x, y) => {
  const swelling = swellingOf(sim, id) | 0
  const extra = sim.random.chance((VOLUME % swelling) / swelling) ? 1 : 0
  return (leastCapacityOf(sim, id) + extra) * compressionAt(sim, x, y)
}

function shrink(sim: Simulation, id: number, x: number, y: number, capacity: number) {
  const { type, life } = sim.fields
  for (let side = 0; side < AROUND && life[id] < capacity; side++) {
    const other = sim.matterAt(x + AROUND_X[side], y + AROUND_Y[side])
    if (other === undefined || type[other] !== Type.DEUT || life[id] + life[other] >= capacity) continue
    if (!sim.random.chance(1 / 3)) continue
    life[id] += life[other] + 1
    sim.kill(other)
  }
}

function swell(sim: Simulation, id: number, x: number, y: number, capacity: number) {
  const { life, temp } = sim.fields
  for (let side = 0; side < AROUND && life[id] > Math.max(capacity, 0); side++) {
    const drop = spawnOnSide(sim, x, y, side, Type.DEUT)
    if (drop === undefined) continue
    life[drop] = 0
    temp[drop] = temp[id]
    life[id]--
  }
}

const isLevel: Rule<boolean> = (sim, id, x, y) => {
  const { life } = sim.fields
  const capacity = leastCapacityOf(sim, id)
  if (life[id] > capacity && isBeside(sim, x, y, isEmpty)) return false
  // It counts itself here, so one that could take in its like stays awake even when it is alone.
  return !isLowerNear(sim, id, REACH, life, Math.max(life[id], capacity + 1 - life[id]))
}

/** `life` is how many more drops are packed into its pixel. */
export const heavyWater: BuiltInElement = {
  identifier: 'DEUT',
  type: Type.DEUT,
  description: 'Swells with warmth and packs with cold. Neutrons set it off.',
  color: 0x00153f,
  menuSection: 'nuclear',
  state: 'liquid',
  flags: ['passesNeutrons'],
  weight: 31,
  hardness: 19,
  heatConduct: 251,
  starts: { life: 10, temp: 293.15 },

  update(sim, id, x, y) {
    const { life } = sim.fields
    const had = life[id]
    const capacity = drawCapacity(sim, id, x, y)
    if (had < capacity) shrink(sim, id, x, y, capacity)
    else swell(sim, id, x, y, capacity)
    if (life[id] !== had) sim.wake(id)
    for (let tries = 0; tries < TRIES; tries++) tryLevelling(sim, id, Type.DEUT, life, REACH)
  },
  rest: { when: isLevel, reach: REACH },
  swallows(sim, id, other) {
    if (sim.fields.type[other] !== Type.ELEC) return false
    chargeHeavyWater(sim, id)
    return true
  },
  graphics({ fields: { life } }, id, look) {
    if (life[id] < SHINES_FROM) {
      look.mode |= PixelMode.blur
      if (life[id] > 0) tint(look, life[id], 2 * life[id], 3 * life[id])
      return
    }
    look.mode |= PixelMode.glow | PixelMode.fireAdd
    setColour(look, 0xffffff)
    glow(look, 60)
  },
}
