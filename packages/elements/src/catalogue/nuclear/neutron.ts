import { type BuiltInElement, type Meeting, PixelMode, type Simulation } from '../../index'
import { reflect, scatter, slowDown, speedOf } from '../rules/motion'
import { elementOf } from '../rules/particle'
import { isGlass } from '../rules/refraction'
import { Type } from '../type'

const FLASH_SPECTRUM = 0xf80
const FLASH_SPEED = 1.269
const FLASHES_FROM_SPEED = 1.44

const remaking =
  (type: number): Meeting<void> =>
  (sim, _id, other) =>
    void sim.replace(other, type)

const brake: Meeting<void> = (sim, id) => slowDown(sim, id, 0.995)

const orderLaunch: Meeting<void> = ({ fields }, _id, firework) => {
  fields.ctype[firework] = Type.DUST
}

const splitRefrigerant: Meeting<void> = (sim, _id, other) =>
  void sim.replace(other, sim.random.chance(1 / 2) ? Type.GAS : Type.CAUS)

/** A fast neutron gives off blue light inside glass, to one side of its way. */
function flash(sim: Simulation, id: number) {
  const { fields, random } = sim
  const glass = sim.matterAt(fields.x[id], fields.y[id])
  if (glass === undefined || !isGlass(fields.type[glass]) || speedOf(sim, id) < FLASHES_FROM_SPEED) return
  const light = sim.create(fields.x[id], fields.y[id], Type.PHOT, 'force')
  if (light === undefined) return
  const side = random.chance(1 / 2) ? 2.5 : -2.5
  sim.set(light, {
    x: fields.x[id],
    y: fields.y[id],
    vx: fields.vx[id] - side * fields.vy[id],
    vy: fields.vy[id] + side * fields.vx[id],
    ctype: FLASH_SPECTRUM,
    temp: fields.temp[glass],
  })
  slowDown(sim, light, FLASH_SPEED / speedOf(sim, light))
}

export const neutron: BuiltInElement = {
  identifier: 'NEUT',
  type: Type.NEUT,
  description: 'Flies through much, and changes some of what it touches.',
  color: 0x20e0ff,
  state: 'energy',
  flags: ['lifeCountsDown', 'diesAfterCountdown'],
  diffusion: 0.01,
  hotAir: 0.002,
  hardness: 0,
  heatConduct: 60,
  starts: { temp: 299.15 },

  create(sim, id) {
    sim.fields.life[id] = sim.random.between(480, 959)
    scatter(sim, id, sim.random.between(128, 255) / 127)
  },
  reactions: [
    { with: 'WATR', chance: 3 / 20, otherBecomes: 'DSTW', effect: brake },
    { with: ['WATR', 'ICEI', 'SNOW'], effect: brake },
    { with: 'GUNP', chance: 3 / 200, otherBecomes: 'DUST' },
    { with: 'OIL', chance: 3 / 200, otherBecomes: 'GAS' },
    { with: 'DUST', chance: 1 / 20, otherBecomes: 'FWRK' },
    { with: 'FWRK', chance: 1 / 20, effect: orderLaunch },
    { with: ['PLNT', 'COAL'], chance: 1 / 20, effect: remaking(Type.WOOD) },
    { with: 'BCOL', chance: 1 / 20, effect: remaking(Type.SAWD) },
    { with: 'ACID', chance: 1 / 20, effect: remaking(Type.ISOZ) },
    { with: 'RFRG', effect: splitRefrigerant },
  ],
  enters({ flags }, usual) {
    if (flags.includes('absorbsNeutrons')) return 'share'
    if (flags.includes('yieldsToNeutrons')) return 'swap'
    return flags.includes('passesNeutrons') ? 'share' : usual
  },
  onEnter(sim, id, other) {
    if (elementOf(sim, other).flags.includes('absorbsNeutrons')) sim.kill(id)
    else if (isGlass(sim.fields.type[other]) && sim.random.chance(1 / 10)) flash(sim, id)
  },
  onBlocked(sim, _id, other) {
    if (sim.fields.type[other] === Type.CLNE && sim.fields.ctype[other] === 0) sim.set(other, 'ctype', Type.NEUT)
  },
  bounce(sim, id) {
    if (sim.random.chance(1 / 10)) return sim.kill(id)
    const normal = sim.surfaceAhead(id)?.normal
    if (normal) reflect(sim, id, normal)
  },
  graphics(_sim, _id, look) {
    look.mode |= PixelMode.fireAdd
    look.fireRed = 10
    look.fireGreen = 80
    look.fireBlue = 120
    look.fireAlpha = 120
    return true
  },
}
