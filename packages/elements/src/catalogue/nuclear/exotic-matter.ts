import { type BuiltInElement, type Look, type Meeting, PixelMode, type Rule, type Simulation } from '../../index'
import { ZERO_CELSIUS } from '../rules/celsius'
import { glow } from '../rules/colour'
import { flickerOf } from '../rules/flicker'
import { tryLevelling } from '../rules/levelling'
import { scan } from '../rules/neighbours'
import { vanish } from '../rules/particle'
import { ExoticLife, VIOLENT_WARP_ABOVE } from '../rules/radiation'
import { Type } from '../type'

const CYCLE = 250
const COPIES_ABOVE = { cycle: 245, life: 1337 }
const BURSTS_ABOVE = 6000
const SHARES_ABOVE = 100
const REACH = 2
const TRIES = 9
const NEVER_COPIED: readonly number[] = [
  Type.EXOT,
  Type.BREC,
  Type.DMND,
  Type.CLNE,
  Type.PCLN,
  Type.PRTI,
  Type.PRTO,
  Type.VOID,
  Type.NBHL,
  Type.WARP,
]

/** Molten titanium and gold take it up, and are then vibranium. */
const alloy: Meeting<boolean> = (sim, id, lava) => {
  const { ctype } = sim.fields
  const isRaw = ctype[lava] === Type.TTAN || ctype[lava] === Type.GOLD
  if (!(isRaw || ctype[lava] === Type.VIBR) || !sim.random.chance(isRaw ? 1 / 10 : 1 / 1000)) return false
  sim.set(lava, 'ctype', Type.VIBR)
  return vanish(sim, id)
}

/** `true` means that it is exotic no more. */
const meet: Meeting<boolean> = (sim, id, other) => {
  const { type, life, ctype, tmp, tmp2 } = sim.fields
  const found = type[other]
  if (found === Type.EXOT) {
    if (ctype[other] === Type.PROT) ctype[id] = Type.PROT
    if (life[other] === ExoticLife.irradiated && sim.random.chance(1 / 1000)) life[id] = ExoticLife.irradiated
    return false
  }
  if (found === Type.WARP && tmp2[other] > VIOLENT_WARP_ABOVE && sim.random.chance(1 / 100)) tmp2[id] += 100
  if (found === Type.LAVA && alloy(sim, id, other)) return true
  const copies = tmp[id] > COPIES_ABOVE.cycle && life[id] > COPIES_ABOVE.life
  return copies && !NEVER_COPIED.includes(found) && sim.replace(id, found)
}

/** Returns whether it burst into warp. */
const discharge: Rule<boolean> = (sim, id, x, y) => {
  const { life, temp, tmp2 } = sim.fields
  const isNormal = life[id] <= ExoticLife.normal
  if (--tmp2[id] < 1) tmp2[id] = 1
  else if (tmp2[id] > BURSTS_ABOVE) {
    tmp2[id] = 10000
    if (isNormal) return sim.changeType(id, Type.WARP)
  } else if (isNormal) sim.air.addPressure(x, y, tmp2[id] / 160000)
  if (temp[id] <= 9000 || tmp2[id] <= 200 || sim.air.pressureAt(x, y) <= 200) return false
  tmp2[id] = BURSTS_ABOVE
  return sim.changeType(id, Type.WARP)
}

function shareCharge(sim: Simulation, id: number) {
  for (let tries = 0; tries < TRIES; tries++) if (tryLevelling(sim, id, Type.EXOT, sim.fields.tmp2, REACH)) return
}

/** Protons make it cool down into cold flame, and otherwise cold makes it stiff. Returns whether it is flame. */
const chill: Rule<boolean> = (sim, id, x, y) => {
  const { ctype, temp, tmp, vx, vy } = sim.fields
  if (ctype[id] === Type.PROT) {
    if (temp[id] < 50) return sim.replace(id, Type.HFLM)
    temp[id]--
  } else if (temp[id] < ZERO_CELSIUS) {
    vx[id] = vy[id] = 0
    sim.air.addPressure(x, y, -0.01)
    tmp[id]--
  }
  return false
}

const wave = (angle: number, middle: number) => Math.trunc(127 * Math.sin(angle) + middle)

function setRainbow(look: Look, angle: number, middle: number) {
  look.red = wave(angle + 4, middle)
  look.green = wave(angle + 6, middle)
  look.blue = wave(angle + 8, middle)
}

/** `tmp` runs down in a cycle, `tmp2` is its charge, and `ctype` is PROT once a proton has hit it. */
export const exoticMatter: BuiltInElement = {
  identifier: 'EXOT',
  type: Type.EXOT,
  description: 'Electrons charge it until it bursts into warp. Neutrons make it copy things.',
  color: 0x247bfe,
  menuSection: 'nuclear',
  state: 'liquid',
  flags: ['passesNeutrons'],
  advection: 0.3,
  airDrag: 0.02,
  airLoss: 0.95,
  loss: 0.8,
  gravity: 0.15,
  hotAir: 0.0003,
  weight: 46,
  hardness: 2,
  heatConduct: 250,
  starts: { life: 1000, temp: 293.15, tmp: 244 },
  carriesTypeIn: ['ctype'],

  update(sim, id, x, y) {
    const { tmp, tmp2 } = sim.fields
    if (scan(sim, id, REACH, meet)) return true
    if (--tmp[id] < 1 || tmp[id] > CYCLE) tmp[id] = CYCLE
    if (discharge(sim, id, x, y)) return true
    if (tmp2[id] > SHARES_ABOVE) shareCharge(sim, id)
    return chill(sim, id, x, y)
  },
  graphics(sim, id, look) {
    const { life, temp, tmp, tmp2 } = sim.fields
    if (life[id] > ExoticLife.normal) look.red = look.green = look.blue = wave(0.013 * temp[id] + 6, tmp[id] / 2.9 + 80)
    else if (flickerOf(sim, id, 1, 1000) >= tmp2[id]) setRainbow(look, 0.00045 * temp[id], tmp[id] / 1.7)
    else {
      look.mode |= PixelMode.flare
      return setRainbow(look, 0.04045 * tmp2[id], 150)
    }
    look.mode |= PixelMode.blur | PixelMode.fireAdd
    look.alpha = Math.trunc(tmp[id] / 6)
    glow(look, look.alpha)
  },
}
