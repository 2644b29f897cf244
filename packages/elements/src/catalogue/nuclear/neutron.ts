import type { BuiltInElement, Meeting, Rule, Simulation } from '../../index'
import { splitFuel } from '../rules/fission'
import { Gene, PROGRAMS } from '../rules/genes'
import { scatter, slowDown, speedOf } from '../rules/motion'
import { elementOf, vanish } from '../rules/particle'
import { developResist, ExoticLife, haloOf, rebound, teachClone } from '../rules/radiation'
import { isGlass } from '../rules/refraction'
import { Type } from '../type'

const FLASH_SPECTRUM = 0xf80
const FLASH_SPEED = 1.269
const FLASHES_FROM_SPEED = 1.44
const BASE_TRANSMUTES_ABOVE = Math.fround(323.15)

const remaking =
  (type: number): Meeting<void> =>
  (sim, _id, other) =>
    void sim.replace(other, type)

const writing =
  (field: 'ctype' | 'life', value: number): Meeting<void> =>
  ({ fields }, _id, other) => {
    fields[field][other] = value
  }

const brake: Meeting<void> = (sim, id) => slowDown(sim, id, 0.995)

const splitRefrigerant: Meeting<void> = (sim, _id, other) =>
  void sim.replace(other, sim.random.chance(1 / 2) ? Type.GAS : Type.CAUS)

/** Half of the time, flips one bit of a seed's colours or of one of its programs. */
function mutate(sim: Simulation, seed: number) {
  const { fields, random } = sim
  const gene = random.between(0, 9)
  if (gene < PROGRAMS.length) fields[PROGRAMS[gene]][seed] ^= 1 << random.between(0, 14)
  else if (gene === PROGRAMS.length) fields.ctype[seed] ^= Gene.colours.into(0, 1 << random.between(0, 5))
}

const crossMatter: Rule<boolean> = (sim, id, x, y) => {
  const medium = sim.matterAt(x, y)
  if (medium === undefined) return false
  if (sim.fields.type[medium] === Type.SEED) mutate(sim, medium)
  if (sim.fields.type[medium] !== Type.RSSS) return false
  developResist(sim, medium)
  return vanish(sim, id)
}

/** A fast neutron gives off blue light inside glass, to one side of its way. */
function flash(sim: Simulation, id: number) {
  const { type, ctype, temp, x, y, vx, vy } = sim.fields
  const glass = sim.matterAt(x[id], y[id])
  if (glass === undefined || !isGlass(type[glass]) || speedOf(sim, id) < FLASHES_FROM_SPEED) return
  const light = sim.create(x[id], y[id], Type.PHOT, 'force')
  if (light === undefined) return
  const side = sim.random.chance(1 / 2) ? 2.5 : -2.5
  sim.set(light, 'x', x[id])
  sim.set(light, 'y', y[id])
  vx[light] = vx[id] - side * vy[id]
  vy[light] = vy[id] + side * vx[id]
  ctype[light] = FLASH_SPECTRUM
  temp[light] = temp[glass]
  slowDown(sim, light, FLASH_SPEED / speedOf(sim, light))
}

export const neutron: BuiltInElement = {
  identifier: 'NEUT',
  type: Type.NEUT,
  description: 'Splits plutonium and heavy water, and changes much else that it touches.',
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
    { with: 'PLEX', chance: 3 / 200, otherBecomes: 'GOO' },
    { with: 'NITR', chance: 3 / 200, otherBecomes: 'DESL' },
    { with: ['DESL', 'OIL'], chance: 3 / 200, otherBecomes: 'GAS' },
    { with: 'DYST', chance: 3 / 200, otherBecomes: 'YEST' },
    { with: 'YEST', otherBecomes: 'DYST' },
    { with: 'DUST', chance: 1 / 20, otherBecomes: 'FWRK' },
    { with: 'FWRK', chance: 1 / 20, effect: writing('ctype', Type.DUST) },
    { with: ['PLNT', 'COAL'], chance: 1 / 20, effect: remaking(Type.WOOD) },
    { with: 'BCOL', chance: 1 / 20, effect: remaking(Type.SAWD) },
    { with: 'ACID', chance: 1 / 20, effect: remaking(Type.ISOZ) },
    {
      with: 'BASE',
      chance: 1 / 35,
      when: ({ fields }, _id, base) => fields.temp[base] > BASE_TRANSMUTES_ABOVE,
      effect: remaking(Type.LRBD),
    },
    { with: 'RFRG', effect: splitRefrigerant },
    { with: 'EXOT', chance: 1 / 20, effect: writing('life', ExoticLife.irradiated) },
    { with: 'TTAN', chance: 1 / 20, becomes: 'NONE' },
  ],
  update(sim, id, x, y) {
    if (sim.count(Type.PLUT) + sim.count(Type.DEUT) > 0) splitFuel(sim, id, x, y)
    return crossMatter(sim, id, x, y)
  },
  admits: ({ flags }, usual) => (flags.includes('yieldsToNeutrons') ? 'blocked' : usual),
  enters({ flags }, usual) {
    if (flags.includes('absorbsNeutrons')) return 'share'
    if (flags.includes('yieldsToNeutrons')) return 'swap'
    return flags.includes('passesNeutrons') ? 'share' : usual
  },
  onEnter(sim, id, other) {
    if (elementOf(sim, other).flags.includes('absorbsNeutrons')) sim.kill(id)
    else if (isGlass(sim.fields.type[other]) && sim.random.chance(1 / 10)) flash(sim, id)
  },
  onBlocked: teachClone,
  bounce(sim, id, x, y) {
    if (sim.random.chance(1 / 10)) return sim.kill(id)
    const normal = sim.surfaceAhead(id)?.normal
    if (normal) rebound(sim, id, sim.typeAt(x, y), normal)
  },
  graphics: haloOf('fireAdd', 0x0a5078, 120),
}
