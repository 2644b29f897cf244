import { type Display, type Element, type Look, PixelMode, type Simulation } from '../../../index'
import { Type } from '../../type'
import { glow, setColour } from '../colour'
import { hasState } from '../definitions'
import { typeIn } from '../packed'
import { isPipe, phaseOf } from './bits'

const PHASE_COLOURS = [0, 0x320101, 0x013201, 0x010132] as const
const GAS_ALPHA = 125

function showPlain(element: Element, look: Look) {
  if (element.flags.includes('radioactive')) look.mode |= PixelMode.glow
  if (hasState(element, 'liquid')) look.mode |= PixelMode.blur
  if (!hasState(element, 'gas')) return
  look.mode = PixelMode.fireBlend | PixelMode.decorateFire
  glow(look, GAS_ALPHA, 0.5)
}

/** For the length of one call, the pipe has the fields of its load. */
function showInDisguise(sim: Simulation, id: number, load: Element, look: Look, display: Display) {
  const { type, life, ctype, tmp, tmp2, tmp3, tmp4 } = sim.fields
  const ownType = type[id]
  const ownLife = life[id]
  const ownCtype = ctype[id]
  const ownTmp = tmp[id]
  const loadsLife = tmp2[id]
  const loadsTmp = tmp3[id]
  const loadsCtype = tmp4[id]
  type[id] = load.type
  life[id] = loadsLife
  tmp[id] = loadsTmp
  ctype[id] = loadsCtype
  tmp2[id] = tmp3[id] = tmp4[id] = 0
  try {
    load.graphics?.(sim, id, look, display)
  } finally {
    type[id] = ownType
    life[id] = ownLife
    ctype[id] = ownCtype
    tmp[id] = ownTmp
    tmp2[id] = loadsLife
    tmp3[id] = loadsTmp
    tmp4[id] = loadsCtype
  }
}

/** A pipe looks like its load, or else shows its phase. */
export function showPipe(sim: Simulation, id: number, look: Look, display: Display) {
  const type = typeIn(sim.fields.ctype[id])
  if (!sim.elements.exists(type)) {
    const phase = phaseOf(sim.fields.tmp[id])
    if (phase !== 0) setColour(look, PHASE_COLOURS[phase])
    return
  }
  if (type === Type.STKM || type === Type.STKM2 || type === Type.FIGH) return
  const load = sim.elements.get(type)
  setColour(look, load.color)
  if (!load.graphics) showPlain(load, look)
  else if (!isPipe(type)) showInDisguise(sim, id, load, look, display)
}
