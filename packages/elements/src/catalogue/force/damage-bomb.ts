import { type BuiltInElement, PixelMode, type Simulation } from '../../index'
import { elementOf } from '../rules/particle'
import { Type } from '../type'

const RADIUS = 25
const SHOCK = 7
const IGNORED: readonly number[] = [Type.DMG, Type.EMBR, Type.DMND, Type.CLNE, Type.PCLN, Type.BCLN]
const SHARDS: Readonly<Partial<Record<number, number>>> = {
  [Type.BMTL]: Type.BRMT,
  [Type.GLAS]: Type.BGLA,
  [Type.COAL]: Type.BCOL,
  [Type.QRTZ]: Type.PQRT,
  [Type.WOOD]: Type.SAWD,
  [Type.TUNG]: Type.BRMT,
}

function crack(sim: Simulation, id: number) {
  const { type, highPressure } = elementOf(sim, id)
  const { becomes } = highPressure
  if (becomes !== undefined && typeof becomes !== 'function') return sim.changeType(id, becomes)
  const shards = SHARDS[type]
  if (shards !== undefined && sim.changeType(id, shards) && type === Type.TUNG) sim.fields.ctype[id] = Type.TUNG
}

function shock(sim: Simulation, x: number, y: number, dx: number, dy: number) {
  const other = sim.matterAt(x + dx, y + dy)
  const distance = Math.sqrt(dx * dx + dy * dy)
  if (other === undefined || distance === 0 || distance >= RADIUS + 1) return
  const { air, fields } = sim
  const cell = air.cellAt(x + dx, y + dy)
  fields.vx[other] += (SHOCK * dx) / distance
  fields.vy[other] += (SHOCK * dy) / distance
  air.vx[cell] += (SHOCK * dx) / distance
  air.vy[cell] += (SHOCK * dy) / distance
  air.addPressure(x + dx, y + dy, 1)
  sim.wake(other)
  crack(sim, other)
}

function burst(sim: Simulation, id: number) {
  const x = Math.round(sim.fields.x[id])
  const y = Math.round(sim.fields.y[id])
  sim.kill(id)
  for (let dy = -RADIUS; dy <= RADIUS; dy++) for (let dx = -RADIUS; dx <= RADIUS; dx++) shock(sim, x, y, dx, dy)
  return true
}

export const damageBomb: BuiltInElement = {
  identifier: 'DMG',
  type: Type.DMG,
  description: 'Bursts on impact, with a shock that breaks brittle things.',
  color: 0x88ff88,
  menuSection: 'force',
  state: 'powder',
  flags: ['sparesEmbers'],
  advection: 0,
  airDrag: 0.01,
  airLoss: 0.98,
  collision: 0,
  gravity: 0.1,
  weight: 30,
  hardness: 20,
  heatConduct: 29,
  starts: { temp: 293.15 },

  reactions: [{ with: ({ type }) => type !== Type.NONE && !IGNORED.includes(type), effect: burst }],
  graphics(_sim, _id, look) {
    look.mode |= PixelMode.flare
    return true
  },
}
