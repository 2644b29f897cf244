import { type Rule, type Simulation, Wall } from '../../index'
import { Type } from '../type'
import { becomeFor, elementOf, pressureOn, vanish } from './particle'

const TOO_TOUGH_FOR_FLAMES: readonly number[] = [
  Type.METL,
  Type.IRON,
  Type.ETRD,
  Type.PSCN,
  Type.NSCN,
  Type.NTCT,
  Type.PTCT,
  Type.BMTL,
  Type.BRMT,
  Type.SALT,
  Type.INWR,
]

/** `heat` is the type that the source had when the scan began. `true` ends the scan. */
type Scorch = (sim: Simulation, source: number, heat: number, other: number) => boolean

function melts(sim: Simulation, heat: number, other: number) {
  const { meltable, type } = elementOf(sim, other)
  if (meltable === 0 || ((heat === Type.FIRE || heat === Type.PLSM) && TOO_TOUGH_FOR_FLAMES.includes(type)))
    return false
  return sim.random.chance((meltable * Math.max(1, Math.trunc(pressureOn(sim, other)))) / 1000)
}

const melt: Scorch = (sim, source, heat, other) => {
  const { type, life, ctype } = sim.fields
  if (heat === Type.LAVA && life[source] <= 0) {
    becomeFor(sim, source, Type.STNE, 0)
    ctype[source] = 0
    return true
  }
  ctype[other] = type[other] === Type.SAND ? Type.GLAS : type[other] === Type.BRMT ? Type.BMTL : type[other]
  becomeFor(sim, other, Type.LAVA, sim.random.between(240, 359))
  return false
}

const quench: Scorch = (sim, source, heat, other) => {
  const { type, ctype } = sim.fields
  const isFrozen = type[other] === Type.ICEI || type[other] === Type.SNOW
  if (!isFrozen && type[other] !== Type.WATR && type[other] !== Type.DSTW && type[other] !== Type.SLTW) return false
  sim.changeType(other, isFrozen ? Type.WATR : Type.NONE)
  if (heat === Type.FIRE) return vanish(sim, source)
  if (heat !== Type.LAVA) return false
  becomeFor(sim, source, Type.STNE, 0)
  if (!isFrozen) ctype[source] = 0
  return false
}

function isWalledIn({ walls }: Simulation, x: number, y: number) {
  const wall = walls.get(x >> 2, y >> 2)
  return wall !== Wall.none && wall !== Wall.streamline
}

/** With heat off, a flame melts what is near by chance, and water puts it out. Returns whether the source is gone. */
export const scorchWithoutHeat: Rule<boolean> = (sim, id, x, y) => {
  const heat = sim.fields.type[id]
  for (let column = x - 2; column <= x + 2; column++)
    for (let row = y - 2; row <= y + 2; row++) {
      const other = sim.matterAt(column, row)
      if (other === undefined || (column === x && row === y) || isWalledIn(sim, column, row)) continue
      if ((melts(sim, heat, other) ? melt : quench)(sim, id, heat, other)) return !sim.has(id)
    }
  return false
}
