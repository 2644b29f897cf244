import { type BuiltInElement, type Meeting, PixelMode, type Simulation } from '../../index'
import { EmberStyle, fling } from '../rules/fireworks'
import { HOTTEST } from '../rules/particle'
import { Type } from '../type'

const RADIUS = 8
const PROOF: readonly number[] = [Type.DMND, Type.CLNE, Type.PCLN, Type.BCLN, Type.VIBR]

function visitDisc(sim: Simulation, x: number, y: number, radius: number, visit: typeof blast) {
  for (let dy = -radius; dy <= radius; dy++)
    for (let dx = -radius; dx <= radius; dx++) if (dx * dx + dy * dy <= radius * radius) visit(sim, x + dx, y + dy)
}

function blast(sim: Simulation, x: number, y: number) {
  const { type, tmp, life, temp } = sim.fields
  const victim = sim.matterAt(x, y)
  if (victim !== undefined && PROOF.includes(type[victim])) return
  if (victim !== undefined) sim.kill(victim)
  sim.air.addPressure(x, y, 0.1)
  const flash = sim.create(x, y, Type.EMBR, 'force')
  if (flash === undefined) return
  tmp[flash] = EmberStyle.flash
  life[flash] = 2
  temp[flash] = HOTTEST
}

function throwSpark(sim: Simulation, x: number, y: number) {
  const ember = sim.typeAt(x, y) === Type.NONE ? sim.create(x, y, Type.EMBR, 'force') : undefined
  if (ember === undefined) return
  fling(sim, ember, 50, 20)
  sim.fields.temp[ember] = HOTTEST
}

const goOff: Meeting<boolean> = (sim, id) => {
  const x = Math.round(sim.fields.x[id])
  const y = Math.round(sim.fields.y[id])
  sim.kill(id)
  visitDisc(sim, x, y, RADIUS, blast)
  visitDisc(sim, x, y, RADIUS + 1, throwSpark)
  return true
}

export const bomb: BuiltInElement = {
  identifier: 'BOMB',
  type: Type.BOMB,
  description: 'Blasts a round hole in whatever it lands on.',
  color: 0xfff288,
  menuSection: 'explosives',
  state: 'powder',
  flags: ['sparesEmbers'],
  advection: 0.6,
  airDrag: 0.01,
  airLoss: 0.98,
  collision: 0,
  gravity: 0.1,
  weight: 30,
  hardness: 20,
  heatConduct: 29,
  starts: { temp: 293.15 },

  reactions: [{ with: ({ type }) => type !== Type.BOMB && type !== Type.EMBR && !PROOF.includes(type), effect: goOff }],
  graphics(_sim, _id, look) {
    look.mode |= PixelMode.flare
    return true
  },
}
