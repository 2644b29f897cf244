import { type BuiltInElement, type Meeting, PixelMode, type Simulation } from '../../index'
import { ignition } from '../rules/burning'
import { glow } from '../rules/colour'
import { FRESH_SPARK, isConductor, isWet, sparkWithHeat, WireState } from '../rules/conduction'
import { floodInstantly } from '../rules/instant-flood'
import { scan } from '../rules/neighbours'
import { becomeFor, elementOf, vanish } from '../rules/particle'
import { control } from '../rules/spark-controls'
import { affectCarrier } from '../rules/spark-effects'
import { hasRoute } from '../rules/spark-routes'
import { Type } from '../type'

const ROOM_TEMPERATURE = 295.15
const COOLS_AFTERWARDS: readonly number[] = [Type.WATR, Type.SLTW, Type.PSCN, Type.NSCN, Type.ETRD, Type.INWR]
const NEVER_LIT: readonly number[] = [Type.INSL, Type.RBDM, Type.LRBD]

/** Liquids carry a spark for longer, and take longer to be ready for the next. */
const sparkLifeOn = (carrier: number) =>
  carrier === Type.WATR ? 6 : carrier === Type.SLTW || carrier === Type.RSST ? 5 : FRESH_SPARK

const recoveryOf = (carrier: number) =>
  carrier === Type.WATR ? 64 : carrier === Type.SLTW ? 54 : carrier === Type.SWCH ? 14 : 4

/** A spark is a state of its carrier, whose type it keeps in `ctype`. */
function runOut(sim: Simulation, id: number) {
  const { ctype, temp } = sim.fields
  const carrier = sim.elements.exists(ctype[id]) ? ctype[id] : Type.METL
  if (carrier === Type.RSST) return vanish(sim, id)
  if (COOLS_AFTERWARDS.includes(carrier)) temp[id] = ROOM_TEMPERATURE
  ctype[id] = 0
  becomeFor(sim, id, carrier, recoveryOf(carrier))
  return false
}

const reachOut: Meeting<void> = (sim, id, other) => {
  control(sim, id, other)
  const { type, life } = sim.fields
  const carrier = type[other]
  if ((isWet(carrier) && life[id] === FRESH_SPARK - 1) || !hasRoute(sim, id, other)) return
  if (carrier === Type.INST) return floodInstantly(sim, other)
  sparkWithHeat(sim, other)
  life[other] = sparkLifeOn(carrier)
}

export const spark: BuiltInElement = {
  identifier: 'SPRK',
  type: Type.SPRK,
  description: 'A pulse of electricity. Draw it on a conductor.',
  color: 0xffff80,
  state: 'solid',
  menuSection: 'electronics',
  flags: ['lifeCountsDown'],
  hotAir: 0.001,
  hardness: 1,
  photonReflectWavelengths: 0x00000000,
  heatConduct: 251,
  carriesTypeIn: ['ctype'],

  role: 'spark',
  reactions: [{ ...ignition, with: ({ type, flammable }) => flammable !== 0 && !NEVER_LIT.includes(type) }],
  update(sim, id, x, y) {
    const { life } = sim.fields
    if (life[id] <= 0) return runOut(sim, id)
    if (!affectCarrier(sim, id, x, y) && life[id] < FRESH_SPARK) scan(sim, id, 2, reachOut)
    return false
  },
  placeOn(sim, occupant, mode) {
    const { type, life } = sim.fields
    const isInstant = type[occupant] === Type.INST
    if (type[occupant] === Type.WIRE) sim.set(occupant, 'ctype', WireState.head)
    else if (life[occupant] !== 0 || !(isInstant || isConductor(elementOf(sim, occupant)))) return false
    else if (isInstant && mode === 'brush') floodInstantly(sim, occupant)
    else sparkWithHeat(sim, occupant)
    return true
  },
  enters: () => 'blocked',
  graphics(_sim, _id, look) {
    look.mode |= PixelMode.fireSpark
    glow(look, 60, 0.5)
    return true
  },
}
