import type { BuiltInElement, Simulation } from '../../index'
import { isOnField } from '../rules/beams'
import { takesPulses } from '../rules/conduction'
import { spectrumOfFilter } from '../rules/filtering'
import { drawPacked, isOfPacked, typeIn } from '../rules/packed'
import { hasSpectrum, writeFilterLine } from '../rules/sensing'
import { Type } from '../type'

/** The bits of `tmp2`. */
const INVERTS = 1
const IGNORES_ENERGY = 2
const SPARES_FILTERS = 4
const LOOKS_PAST = 8

function isSought(sim: Simulation, id: number, other: number) {
  const { ctype, tmp2 } = sim.fields
  return typeIn(ctype[id]) === Type.NONE || isOfPacked(sim, other, ctype[id]) !== ((tmp2[id] & INVERTS) !== 0)
}

/** The first particle that it seeks on the side away from an output. A filter is served only by what has a colour. */
function search(sim: Simulation, id: number, dx: number, dy: number, needsColour: boolean) {
  const { type, life, tmp, tmp2, x: xs, y: ys } = sim.fields
  let x = Math.round(xs[id]) - dx * (life[id] + 1)
  let y = Math.round(ys[id]) - dy * (life[id] + 1)
  for (let tried = 0; (tmp[id] <= 0 || tried < tmp[id]) && isOnField(sim, x, y); tried++, x -= dx, y -= dy) {
    const other = tmp2[id] & IGNORES_ENERGY ? sim.matterAt(x, y) : sim.at(x, y)
    if (other === undefined) continue
    if (!isSought(sim, id, other)) {
      if (!(tmp2[id] & LOOKS_PAST)) return undefined
    } else if (!needsColour || type[other] === Type.FILT || hasSpectrum(type[other])) return other
  }
  return undefined
}

function answer(sim: Simulation, id: number, x: number, y: number, dx: number, dy: number) {
  const { type, ctype, tmp2 } = sim.fields
  const output = sim.matterAt(x + dx, y + dy)
  if (output === undefined) return
  const isFilter = type[output] === Type.FILT
  if (isFilter ? tmp2[id] & SPARES_FILTERS : !takesPulses(sim, output)) return
  const seen = search(sim, id, dx, dy, isFilter)
  if (seen === undefined) return
  if (isFilter) writeFilterLine(sim, x, y, dx, dy, type[seen] === Type.FILT ? spectrumOfFilter(sim, seen) : ctype[seen])
  else sim.spark(output)
}

/** It seeks the element in `ctype`, or any. It skips `life` pixels, and then looks at `tmp` of them, or at all. */
export const linearDetector: BuiltInElement = {
  identifier: 'LDTC',
  type: Type.LDTC,
  description: 'Looks along eight lines, and makes a spark when it sees something.',
  color: 0x66ff66,
  menuSection: 'sensors',
  state: 'solid',
  flags: ['noCtypeDraw'],
  airLoss: 0.96,
  hardness: 0,
  heatConduct: 0,
  carriesTypeIn: ['ctype'],

  update(sim, id, x, y) {
    const { tmp, tmp2 } = sim.fields
    for (let dx = -1; dx <= 1; dx++)
      for (let dy = -1; dy <= 1; dy++) if (dx !== 0 || dy !== 0) answer(sim, id, x, y, dx, dy)
    if (tmp[id] < 0) tmp[id] = 0
    if (tmp2[id] < 0) tmp2[id] = 0
  },
  ctypeDraw: drawPacked,
}
