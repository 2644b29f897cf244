import type { Simulation } from '@siltkit/elements'
import { createSculptor, shade } from './sculptor'

const STEEL = [0x39414f, 0x4a5465, 0x5d697d, 0x738199]
const VESSEL = { middle: 302, radius: 130, floor: 24, shoulder: 200, wall: 7 }
const WATER_LEVEL = 130
const RODS = [-80, -40, 0, 40, 80]

/** Rods of polonium in tubes of glass heat a pool. The steam condenses on the dome, and rains back. */
export function buildReactor(sim: Simulation) {
  const { width, box, random } = createSculptor(sim)
  const { middle, radius, floor, shoulder, wall } = VESSEL
  const distanceOf = (x: number, y: number) => Math.hypot(x - middle, Math.max(0, y - shoulder))

  for (const offset of RODS) {
    const x = middle + offset
    box([x - 4, floor + 10], [x + 4, 112], () => ({ element: 'POLO', fields: { temp: 520 } }))
    box([x - 6, floor], [x + 6, 114], () => ({ element: 'DMND', color: 0x7fe0c8, cover: 0.9, fields: { temp: 450 } }))
  }
  box([middle - radius - wall, floor - wall], [middle + radius + wall, shoulder + radius + wall], (x, y) => {
    const beyond = Math.max(distanceOf(x, y) - radius, floor - 1 - y)
    if (beyond > wall) return undefined
    if (beyond >= 0) return { element: 'DMND', color: shade(STEEL, 1 - beyond / wall), cover: 1 }
    return y < WATER_LEVEL ? { element: 'DSTW', fields: { temp: 362 } } : undefined
  })
  box([0, 0], [width, floor - wall], () => ({
    element: 'INSL',
    color: shade([0x23252d, 0x2b2e37], random.fraction()),
    cover: 1,
  }))
  sim.signs.add({ x: middle + 4, y: sim.height - 110, text: 'Core {t} °C' })
}
