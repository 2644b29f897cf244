import type { Simulation } from '../../index'
import { giveLife } from './beams'
import { typeIn } from './packed'

const PAUSE = 10

/** A full storage box lets its particle out, below it if there is room, and else beside or above it. */
export function release(sim: Simulation, box: number) {
  const { life, ctype, temp, tmp, tmp2, tmp3, tmp4, x, y } = sim.fields
  for (let place = 0; place < 9; place++) {
    const dx = place % 3 === 2 ? -1 : place % 3
    const freed = sim.create(x[box] + dx, y[box] + 1 - Math.floor(place / 3), typeIn(tmp[box]))
    if (freed === undefined) continue
    temp[freed] = temp[box]
    life[freed] = tmp2[box]
    tmp[freed] = tmp3[box]
    ctype[freed] = tmp4[box]
    tmp[box] = 0
    return giveLife(sim, box, PAUSE)
  }
}
