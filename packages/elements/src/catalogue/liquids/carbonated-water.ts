import type { BuiltInElement, Meeting, Rule, Simulation } from '../../index'
import { tint } from '../rules/colour'
import { hasState } from '../rules/definitions'
import { scan } from '../rules/neighbours'
import { addPressureOn, elementOf, pressureOn, vanish } from '../rules/particle'
import { flareUp, isRubidium, isWarmEnoughToFlare } from '../rules/water'
import { Type } from '../type'

const PLAIN_SHADE = 20
/** The `ctype` of carbon dioxide that has just left the water. */
const FRESH_FIZZ = 5

function fizz(sim: Simulation, id: number, pressure: number) {
  if (!sim.changeType(id, Type.CO2)) return
  sim.fields.ctype[id] = FRESH_FIZZ
  addPressureOn(sim, id, pressure)
}

function sparkle({ fields: { tmp2 }, random }: Simulation, id: number) {
  if (tmp2[id] !== PLAIN_SHADE) tmp2[id] += Math.sign(PLAIN_SHADE - tmp2[id])
  else if (random.chance(1 / 200)) tmp2[id] = random.between(0, 39)
}

/** A countdown spreads through the water, allowing for who has had a turn, so that all of it fizzes at once. */
const shareCountdown: Meeting<void> = (sim, id, other) => {
  const { tmp } = sim.fields
  if ((tmp[id] === 0) === (tmp[other] === 0)) return
  const lag = (sim.indexOf(other) ?? 0) > (sim.indexOf(id) ?? 0) ? 1 : 0
  if (tmp[id] === 0) tmp[id] = tmp[other] - lag
  else tmp[other] = tmp[id] + lag
}

/** Powder starts the countdown, and a rough solid makes single bubbles. */
const seedBubbles: Meeting<void> = (sim, id, other) => {
  const { fields, random } = sim
  const element = elementOf(sim, other)
  if (hasState(element, 'powder')) {
    if (random.chance(1 / 83)) fields.tmp[id] = random.between(0, 24)
  } else if (hasState(element, 'solid') && element.type !== Type.DMND && element.type !== Type.GLAS) {
    if (random.chance(Math.trunc(2 - pressureOn(sim, id)) / 6667)) fizz(sim, id, 0.2)
  }
}

/** Returns whether the water is used up. */
const meet: Meeting<boolean> = (sim, id, other) => {
  const { fields, random } = sim
  const type = fields.type[other]
  if (type === Type.CBNW) shareCountdown(sim, id, other)
  else if (fields.tmp[id] === 0) seedBubbles(sim, id, other)
  if (isRubidium(type) && isWarmEnoughToFlare(sim, id) && random.chance(1 / 166)) flareUp(sim, id)
  if (type !== Type.FIRE || fields.ctype[other] === Type.WATR) return false
  sim.kill(other)
  return random.chance(1 / 50) && vanish(sim, id)
}

const bubble: Rule<boolean> = (sim, id, x, y) => {
  const { fields, random } = sim
  const pressure = sim.air.pressureAt(x, y)
  if (pressure <= -0.5 || (pressure <= 3 && random.chance(1 / 4000))) fizz(sim, id, 0.5)
  sparkle(sim, id)
  if (fields.tmp[id] === 1 && random.chance(3 / 4)) fizz(sim, id, 0.2)
  if (fields.tmp[id] > 0) fields.tmp[id]--
  return scan(sim, id, 1, meet)
}

/** `tmp` counts down to a burst of fizz, and `tmp2` is its shade. */
export const carbonatedWater: BuiltInElement = {
  identifier: 'CBNW',
  type: Type.CBNW,
  name: 'BUBW',
  description: 'Fizzy water that gives up its gas when disturbed.',
  color: 0x2030d0,
  state: 'liquid',
  flags: ['conducts', 'yieldsToNeutrons', 'lifeCountsDown'],
  hardness: 20,
  heatConduct: 29,
  lowTemperature: { limit: 273.15, becomes: 'ICEI' },
  highTemperature: { limit: 373, becomes: 'WTRV' },
  starts: { temp: 293.15 },

  update: bubble,
  graphics({ fields }, id, look) {
    const shade = fields.tmp2[id] - PLAIN_SHADE
    tint(look, shade, 2 * shade, 8 * shade)
  },
}
