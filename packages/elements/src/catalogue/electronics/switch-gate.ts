import { type BuiltInElement, type Meeting, PixelMode, type Simulation } from '../../index'
import { RayKind } from '../rules/beams'
import { setColour } from '../rules/colour'
import { areInsulated } from '../rules/conduction'
import { scan } from '../rules/neighbours'
import { isSteady, SWITCHED_ON, SWITCHING_OFF } from '../rules/switching'
import { Type } from '../type'

/** The `life` of a switch that is on, but not yet ready for a spark. */
const JUST_TOGGLED = 14

const follow: Meeting<void> = (sim, id, other) => {
  const { type, life, ctype } = sim.fields
  if ((type[other] !== Type.SWCH && type[other] !== Type.SPRK) || life[other] <= 0 || areInsulated(sim, id, other))
    return
  if (type[other] === Type.SPRK) {
    if (life[id] === SWITCHED_ON && ctype[other] !== Type.PSCN && ctype[other] !== Type.NSCN) sim.spark(id)
  } else if (life[other] < SWITCHED_ON && life[id] >= SWITCHED_ON) life[id] = SWITCHING_OFF
  else if (life[other] >= SWITCHED_ON && life[id] === 0) life[id] = life[other]
}

function isRedRay(sim: Simulation, x: number, y: number) {
  const id = sim.matterAt(x, y)
  return id !== undefined && sim.fields.type[id] === Type.BRAY && sim.fields.tmp[id] === RayKind.red
}

const isCrossedByRedRays = (sim: Simulation, x: number, y: number) =>
  (isRedRay(sim, x, y - 1) || isRedRay(sim, x, y + 1)) &&
  (isRedRay(sim, x - 1, y) || isRedRay(sim, x + 1, y)) &&
  sim.typeAt(x - 1, y - 1) === Type.NONE &&
  sim.typeAt(x + 1, y - 1) === Type.NONE

const couldStir: Meeting<boolean> = ({ fields: { type, life } }, id, other) =>
  type[other] === Type.SWCH ? life[other] !== life[id] : type[other] === Type.SPRK || type[other] === Type.BRAY

export const switchGate: BuiltInElement = {
  identifier: 'SWCH',
  type: Type.SWCH,
  description: 'Conducts only while on. PSCN turns it on, and NSCN off.',
  color: 0x103b11,
  menuSection: 'electronics',
  state: 'solid',
  hardness: 1,
  heatConduct: 251,

  update(sim, id, x, y) {
    const { life } = sim.fields
    const before = life[id]
    if (!isSteady(sim, id)) life[id]--
    scan(sim, id, 2, follow)
    if (isCrossedByRedRays(sim, x, y)) {
      if (life[id] === SWITCHED_ON) life[id] = SWITCHING_OFF
      else if (life[id] <= 5) life[id] = JUST_TOGGLED
    }
    if (life[id] !== before) sim.wake(id)
  },
  rest: { reach: 2, when: (sim, id) => isSteady(sim, id) && !scan(sim, id, 2, couldStir) },
  admits: ({ type }, usual) => (type === Type.TRON ? 'depends' : usual),
  admitsNow: ({ fields }, id) => (fields.life[id] >= SWITCHED_ON ? 'share' : 'blocked'),
  graphics({ fields }, id, look) {
    if (fields.life[id] < SWITCHED_ON) return
    setColour(look, 0x11d918)
    look.mode |= PixelMode.glow
  },
}
