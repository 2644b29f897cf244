import type { BuiltInElement, Rule, Simulation } from '../../index'
import { type Beam, BLACK, FILTER_FLASH, firing, giveLife, isOnField } from '../rules/beams'
import { FilterMode, spectrumOfFilter } from '../rules/filtering'
import { drawPacked, packed, typeIn, variantIn } from '../rules/packed'
import { colourOfSpectrum } from '../rules/spectrum'
import { Type } from '../type'

const USUAL_LENGTH = 255
const NEVER_LEARNT: readonly number[] = [Type.CRAY, Type.PSCN, Type.INST, Type.METL, Type.SPRK]
const LIGHTNING_SIZE = 30

const isLoaded = ({ elements, fields }: Simulation, id: number) => elements.exists(typeIn(fields.ctype[id]))

const learn: Rule<void> = (sim, id, x, y) => {
  const { type, ctype, temp } = sim.fields
  for (let column = x - 1; column <= x + 1; column++)
    for (let row = y - 1; row <= y + 1; row++) {
      const other = sim.energyAt(column, row) ?? sim.matterAt(column, row)
      if (other === undefined || NEVER_LEARNT.includes(type[other])) continue
      ctype[id] = type[other]
      temp[id] = temp[other]
    }
}

/** The decoration that the beam carries on from a filter. */
function paintAfter(sim: Simulation, filter: number, paint: number) {
  const { tmp, dcolour } = sim.fields
  if (dcolour[filter] === BLACK) return BLACK
  if (tmp[filter] === FilterMode.set) return (BLACK | colourOfSpectrum(spectrumOfFilter(sim, filter))) >>> 0
  return paint === BLACK ? 0 : paint
}

function place(sim: Simulation, id: number, x: number, y: number, paint: number) {
  const { life, ctype, temp, dcolour } = sim.fields
  const made = sim.create(x, y, typeIn(ctype[id]), 'normal', variantIn(ctype[id]))
  if (made === undefined) return false
  temp[made] = temp[id]
  if (life[id] > 0) life[made] = life[id]
  if (paint !== 0) dcolour[made] = paint
  return true
}

/** From PSCN it also erases, from INST it passes everything, and from INWR it also builds on what is in its way. */
const build: Beam = (sim, id, dx, dy, trigger) => {
  if (!isLoaded(sim, id)) return
  const { type, ctype, tmp, tmp2, x: xs, y: ys } = sim.fields
  let left = tmp[id] === 0 ? USUAL_LENGTH : tmp[id]
  let paint = 0
  let x = Math.round(xs[id]) + dx * (tmp2[id] + 1)
  let y = Math.round(ys[id]) + dy * (tmp2[id] + 1)
  for (; left !== 0 && isOnField(sim, x, y); x += dx, y += dy) {
    const other = sim.matterAt(x, y)
    if ((other === undefined || trigger === Type.INWR) && !sim.wallBars(x, y, typeIn(ctype[id]))) {
      if (place(sim, id, x, y, paint)) left--
    } else if (other === undefined) {
      if (trigger !== Type.INST) return
    } else if (type[other] === Type.FILT) {
      paint = paintAfter(sim, other, paint)
      giveLife(sim, other, FILTER_FLASH)
    } else if (type[other] !== Type.CRAY && trigger !== Type.INST) {
      if (trigger !== Type.PSCN || type[other] === Type.DMND) return
      sim.kill(other)
      left--
    }
  }
}

/** `ctype` is what it makes, `tmp` how many, `tmp2` the gap before them, and a `life` above 0 is theirs. */
export const particleRay: BuiltInElement = {
  identifier: 'CRAY',
  type: Type.CRAY,
  description: 'When sparked, draws a line of the element that it holds.',
  color: 0xbbff00,
  menuSection: 'electronics',
  state: 'solid',
  hardness: 1,
  heatConduct: 0,
  carriesTypeIn: ['ctype'],

  reactions: [firing(build)],
  update(sim, id, x, y) {
    if (!isLoaded(sim, id)) learn(sim, id, x, y)
  },
  rest: { when: isLoaded },
  ctypeDraw(sim, id, type, variant) {
    if (!drawPacked(sim, id, type, variant)) return
    if (type === Type.LIGH) sim.set(id, 'ctype', packed(type, LIGHTNING_SIZE))
    sim.set(id, 'temp', sim.elements.get(type).starts.temp ?? 0)
  },
}
