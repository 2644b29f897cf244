import type { BuiltInElement, Simulation } from '../../index'
import { type Beam, firing, isOnField } from '../rules/beams'
import { hasState } from '../rules/definitions'
import { drawPacked, isOfPacked, typeIn } from '../rules/packed'
import { equipLike } from '../special/figures/body'
import { Type } from '../type'

const occupantOf = (sim: Simulation, x: number, y: number, isEnergy: boolean) =>
  isEnergy ? sim.energyAt(x, y) : sim.matterAt(x, y)

/** With no `ctype`, an empty pixel is the marker. */
function isMarker(sim: Simulation, id: number, x: number, y: number, amongEnergy: boolean) {
  const marker = typeIn(sim.fields.ctype[id])
  const isEnergy = amongEnergy || (sim.elements.exists(marker) && hasState(sim.elements.get(marker), 'energy'))
  const other = occupantOf(sim, x, y, isEnergy)
  return other === undefined ? marker === Type.NONE : isOfPacked(sim, other, sim.fields.ctype[id])
}

function duplicate(sim: Simulation, source: number, x: number, y: number) {
  const { type, life, ctype, vx, vy, temp, flags, tmp, tmp2, tmp3, tmp4, dcolour } = sim.fields
  if (type[source] === Type.STKM || type[source] === Type.STKM2) return
  const copy = sim.create(x, y, type[source] === Type.SPRK ? Type.METL : type[source])
  if (copy === undefined) return
  if (type[source] === Type.SPRK) sim.spark(copy)
  life[copy] = life[source]
  ctype[copy] = ctype[source]
  vx[copy] = vx[source]
  vy[copy] = vy[source]
  temp[copy] = temp[source]
  flags[copy] = flags[source]
  if (type[source] === Type.FIGH) equipLike(sim, copy, source)
  else tmp[copy] = tmp[source]
  tmp2[copy] = tmp2[source]
  tmp3[copy] = tmp3[source]
  tmp4[copy] = tmp4[source]
  dcolour[copy] = dcolour[source]
}

/** The first particle in the row decides whether matter or energy is copied. From PSCN, the copy overwrites. */
const copyRow: Beam = (sim, id, dx, dy, trigger) => {
  if (trigger === Type.INWR && dx !== 0 && dy !== 0) return
  const { tmp, tmp2 } = sim.fields
  const x = Math.round(sim.fields.x[id])
  const y = Math.round(sim.fields.y[id])
  let isEnergy: boolean | undefined
  let length = 0
  for (let column = x + dx, row = y + dy; tmp[id] <= 0 || length < tmp[id]; column += dx, row += dy, length++) {
    if (!isOnField(sim, column, row)) return
    if (isEnergy === undefined && sim.at(column, row) !== undefined) isEnergy = sim.matterAt(column, row) === undefined
    if (tmp[id] <= 0 && isMarker(sim, id, column, row, isEnergy === true)) break
  }

  const shift = length + Math.max(0, tmp2[id])
  for (let distance = 1; distance <= length; distance++) {
    const column = x + (distance + shift) * dx
    const row = y + (distance + shift) * dy
    if (!isOnField(sim, column, row)) return
    const old = trigger === Type.PSCN ? occupantOf(sim, column, row, isEnergy === true) : undefined
    if (old !== undefined) sim.kill(old)
    const source = occupantOf(sim, x + distance * dx, y + distance * dy, isEnergy === true)
    if (source !== undefined) duplicate(sim, source, column, row)
  }
}

/** `tmp` is the length of the row, or 0 for as far as the element in `ctype`. `tmp2` is the gap before the copy. */
export const duplicatorRay: BuiltInElement = {
  identifier: 'DRAY',
  type: Type.DRAY,
  description: 'When sparked, copies the row of particles in front of it.',
  color: 0xffaa22,
  menuSection: 'electronics',
  state: 'solid',
  hardness: 1,
  heatConduct: 0,
  carriesTypeIn: ['ctype'],

  reactions: [firing(copyRow)],
  update({ fields: { tmp, tmp2 } }, id) {
    if (tmp[id] < 0) tmp[id] = 0
    if (tmp2[id] < 0) tmp2[id] = 0
  },
  rest: { when: ({ fields: { tmp, tmp2 } }, id) => tmp[id] >= 0 && tmp2[id] >= 0 },
  ctypeDraw: drawPacked,
}
