import { type BuiltInElement, type Meeting, PixelMode, type Rule, type Simulation } from '../../index'
import { setColour } from '../rules/colour'
import { isLiveSpark } from '../rules/conduction'
import { hasState } from '../rules/definitions'
import { drawCtype } from '../rules/packed'
import { elementOf } from '../rules/particle'
import { release } from '../rules/storing'
import { Type } from '../type'

const isFull = ({ fields }: Simulation, id: number) => fields.tmp[id] !== Type.NONE

function scanBothLayers(sim: Simulation, id: number, x: number, y: number, meet: Meeting) {
  for (let dx = -2; dx <= 2; dx++)
    for (let dy = -2; dy <= 2; dy++) {
      const other = sim.at(x + dx, y + dy)
      if (other !== undefined && (dx !== 0 || dy !== 0) && meet(sim, id, other) === true) return true
    }
  return false
}

function accepts(sim: Simulation, id: number, other: number) {
  const { type, life, ctype } = sim.fields
  if (isFull(sim, id) || life[id] !== 0 || type[other] === Type.STOR) return false
  return (ctype[id] === Type.NONE || ctype[id] === type[other]) && !hasState(elementOf(sim, other), 'solid')
}

function capture(sim: Simulation, id: number, other: number) {
  const { type, life, ctype, temp, tmp, tmp2, tmp3, tmp4 } = sim.fields
  tmp[id] = type[other]
  // It dies first, so that what is kept has no links to other particles.
  sim.kill(other)
  temp[id] = temp[other]
  tmp2[id] = life[other]
  tmp3[id] = tmp[other]
  tmp4[id] = ctype[other]
}

const serve: Meeting<void> = (sim, id, other) => {
  if (accepts(sim, id, other)) capture(sim, id, other)
  else if (isFull(sim, id) && isLiveSpark(sim, other) && sim.fields.ctype[other] === Type.PSCN) release(sim, id)
}

const couldStir: Meeting<boolean> = (sim, id, other) => sim.fields.type[other] === Type.SPRK || accepts(sim, id, other)

const isWaiting: Rule<boolean> = (sim, id, x, y) =>
  (isFull(sim, id) ? sim.elements.exists(sim.fields.tmp[id]) : sim.fields.life[id] === 0) &&
  !scanBothLayers(sim, id, x, y, couldStir)

/** `ctype` is the only element that it takes, or 0. `tmp` is the one that it holds, and `life` a pause after that. */
export const storage: BuiltInElement = {
  identifier: 'STOR',
  type: Type.STOR,
  description: 'Holds one particle, and lets it go when sparked.',
  color: 0x50dfdf,
  menuSection: 'powered',
  state: 'solid',
  flags: ['noCtypeDraw'],
  hardness: 1,
  heatConduct: 0,
  carriesTypeIn: ['ctype', 'tmp'],

  update(sim, id, x, y) {
    const { life, tmp } = sim.fields
    if (isFull(sim, id) && !sim.elements.exists(tmp[id])) tmp[id] = Type.NONE
    if (!isFull(sim, id) && life[id] !== 0) life[id]--
    scanBothLayers(sim, id, x, y, serve)
  },
  rest: { reach: 2, watchesEnergy: true, when: isWaiting },
  ctypeDraw: (sim, id, type) => !hasState(sim.elements.get(type), 'solid') && drawCtype(sim, id, type),
  graphics(sim, id, look) {
    setColour(look, isFull(sim, id) ? 0x50dfdf : 0x20afaf)
    if (isFull(sim, id)) look.mode |= PixelMode.glow
  },
}
