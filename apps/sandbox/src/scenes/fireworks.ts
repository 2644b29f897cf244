import type { Simulation } from '@siltkit/elements'
import { createSculptor, shade } from './sculptor'

const QUAY = 14
const FACADES = [0x12141f, 0x181b29, 0x1e2233]
const MORTARS_EVERY = 14

/** A town under a bridge, on which a fuse burns from three places and sets off rockets. */
export function buildFireworks(sim: Simulation) {
  const { width, box, random } = createSculptor(sim)
  const stone = (color: number) => ({ element: 'DMND', color, cover: 1 })
  const roof = 62

  for (const x of [100, width / 2, width - 100])
    box([x, roof + 1], [x, roof + 2], () => ({ element: 'FUSE', fields: { life: 39 } }))
  box([12, roof + 1], [width - 12, roof + 2], () => ({ element: 'FUSE', color: 0x2a2f42, cover: 1 }))
  for (let x = 16; x < width - 16; x += MORTARS_EVERY)
    box([x, roof + 3], [x + 1, roof + 3], () => ({ element: 'FIRW' }))
  box([0, roof - 2], [width, roof], () => stone(0x323949))

  for (let left = 0; left < width; ) {
    const [across, up, facade] = [5 * random.between(4, 8), random.between(24, 42), shade(FACADES, random.fraction())]
    for (let x = left + 3; x < left + across - 3; x += 5)
      for (let y = QUAY + 4; y < QUAY + up - 4; y += 6)
        if (random.chance(0.45)) box([x, y], [x + 1, y + 2], () => stone(0xf5c76b))
    box([left, QUAY], [left + across - 1, QUAY + up], () => stone(facade))
    left += across
  }
  for (let x = 30; x < width; x += 90) box([x, QUAY], [x + 3, roof], () => stone(0x323949))
  box([0, 0], [width, QUAY], () => stone(0x0d0f17))
}
