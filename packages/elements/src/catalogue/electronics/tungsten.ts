import { type BuiltInElement, type Meeting, PixelMode, type Simulation } from '../../index'
import { tint } from '../rules/colour'
import { cos } from '../rules/motion'
import { scan } from '../rules/neighbours'
import { addPressureOn, becomeFor } from '../rules/particle'
import { Type } from '../type'

const BURNS_ABOVE = 2400
const GLOWS_WITHIN = 1500
const STEPS_PER_UNIT = 64
const STRENGTH = 32

/** `tmp3` keeps the last of these. */
const readPressure = ({ air }: Simulation, x: number, y: number) => Math.trunc(STEPS_PER_UNIT * air.pressureAt(x, y))

const meltingPoint = ({ elements }: Simulation) => elements.get(Type.TUNG).highTemperature.limit

const isOxygen: Meeting<boolean> = ({ fields }, _id, other) => fields.type[other] === Type.O2

function giveWay(sim: Simulation, id: number, isBurning: boolean) {
  const { fields, random } = sim
  if (random.chance(1 / 50)) {
    addPressureOn(sim, id, 50)
    if (isBurning) sim.set(id, 'temp', meltingPoint(sim) + random.between(200, 799))
    fields.vx[id] += random.between(-50, 50)
    fields.vy[id] += random.between(-50, 50)
  } else if (random.chance(1 / 100)) becomeFor(sim, id, Type.FIRE, random.between(0, 499))
  else if (sim.changeType(id, Type.LAVA)) fields.ctype[id] = Type.TUNG
  return true
}

export const tungsten: BuiltInElement = {
  identifier: 'TUNG',
  type: Type.TUNG,
  description: 'A brittle conductor that glows long before it melts.',
  color: 0x505050,
  menuSection: 'electronics',
  state: 'solid',
  flags: ['conducts', 'lifeCountsDown'],
  meltable: 1,
  hardness: 1,
  heatConduct: 251,
  highTemperature: { limit: 3695 },

  create(sim, id, x, y) {
    sim.fields.tmp3[id] = readPressure(sim, x, y)
  },
  update(sim, id, x, y) {
    const { ctype, temp, tmp3 } = sim.fields
    const isBurning = temp[id] > BURNS_ABOVE && scan(sim, id, 1, isOxygen)
    if (isBurning || (temp[id] > meltingPoint(sim) && sim.random.chance(1 / 20))) return giveWay(sim, id, isBurning)
    const reading = readPressure(sim, x, y)
    const breaks = Math.abs(reading - tmp3[id]) > STRENGTH
    if (!breaks) tmp3[id] = reading
    else if (sim.changeType(id, Type.BRMT)) ctype[id] = Type.TUNG
    return breaks
  },
  rest: {
    pressureDrift: 1 / STEPS_PER_UNIT,
    when: (sim, id, x, y) =>
      sim.fields.temp[id] <= Math.min(BURNS_ABOVE, meltingPoint(sim)) &&
      sim.fields.tmp3[id] === readPressure(sim, x, y),
  },
  graphics(sim, id, look) {
    const heat = (sim.fields.temp[id] - meltingPoint(sim) + GLOWS_WITHIN) / GLOWS_WITHIN
    if (heat <= 0) return
    const glare = 1 - cos(Math.PI * Math.min(1, heat))
    look.fireRed = Math.trunc(258 * glare)
    look.fireGreen = Math.trunc(156 * glare)
    look.fireBlue = Math.trunc(112 * glare)
    look.fireAlpha = 30
    look.mode |= PixelMode.fireAdd
    tint(look, look.fireRed, look.fireGreen, look.fireBlue)
  },
  editing: { pressureField: 'tmp3' },
}
