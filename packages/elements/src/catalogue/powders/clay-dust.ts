import type { BuiltInElement, Meeting, Rule } from '../../index'
import { tint } from '../rules/colour'
import { scanPast } from '../rules/neighbours'
import { Type } from '../type'

const stickinessAt = (temp: number) => (temp < 195 ? 0.05 : temp < 295 ? 0.015 : temp < 350 ? 0.01 : 0.005)

const isPulledEvenly: Rule<boolean> = (sim, _id, x, y) => {
  let pullX = 0
  let pullY = 0
  for (let dx = -2; dx <= 2; dx++)
    for (let dy = -2; dy <= 2; dy++) {
      if (sim.typeAt(x + dx, y + dy) !== Type.CLST) continue
      pullX += dx
      pullY += dy
    }
  return pullX === 0 && pullY === 0
}

const soakUp: Meeting<void> = (sim, _id, other) => {
  if (sim.fields.type[other] === Type.NITR) sim.replace(other, Type.BANG)
}

export const clayDust: BuiltInElement = {
  identifier: 'CLST',
  type: Type.CLST,
  description: 'Clumps together, and makes paste with water.',
  color: 0xe4a4a4,
  state: 'powder',
  advection: 0.7,
  airDrag: 0.02,
  collision: 0,
  gravity: 0.2,
  weight: 55,
  meltable: 2,
  hardness: 2,
  heatConduct: 70,
  highTemperature: { limit: 1256, becomes: 'LAVA' },

  create({ fields, random }, id) {
    fields.tmp[id] = random.between(0, 6)
  },
  reactions: [
    {
      with: 'WATR',
      reach: 2,
      chance: 1 / 1500,
      otherBecomes: 'NONE',
      effect: (sim, id) => void sim.replace(id, Type.PSTS),
    },
    {
      with: 'NITR',
      reach: 2,
      effect(sim, id, nitro) {
        scanPast(sim, id, nitro, 2, soakUp)
        sim.replace(id, Type.BANG)
        sim.replace(nitro, Type.BANG)
      },
    },
  ],
  update(sim, id, x, y) {
    const { vx, vy, temp } = sim.fields
    const stickiness = stickinessAt(temp[id])
    for (let dx = -2; dx <= 2; dx++)
      for (let dy = -2; dy <= 2; dy++) {
        if (sim.typeAt(x + dx, y + dy) !== Type.CLST) continue
        vx[id] += stickiness * dx
        vy[id] += stickiness * dy
      }
  },
  rest: { reach: 2, when: isPulledEvenly },
  graphics({ fields }, id, look) {
    const shade = 16 * (fields.tmp[id] - 5)
    tint(look, shade, shade, shade)
  },
}
