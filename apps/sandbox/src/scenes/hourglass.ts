import type { Simulation } from '@siltkit/elements'
import { createSculptor, shade } from './sculptor'

const STRIPES = [0xf5b952, 0xff7a70, 0xc77dff, 0x7cb8ff, 0x6fdc9a, 0xfff1c9]
const WOOD = [0x4a2f1e, 0x5d3c24, 0x744c2c]
const GLASS = { x: 302, y: 186, reach: 160, bulge: 92, neck: 3 }

/** Stripes of painted sand that run through a neck of glass. */
export function buildHourglass(sim: Simulation) {
  const { box, random } = createSculptor(sim)
  const { x: middle, y: waist, reach, bulge, neck } = GLASS
  const wood = () => ({ element: 'WOOD', color: shade(WOOD, random.fraction()), cover: 1 })
  const radiusAt = (y: number) => neck + bulge * Math.sin((0.72 * Math.PI * Math.abs(y - waist)) / reach) ** 1.2

  for (const y of [waist - reach - 12, waist + reach]) box([middle - 125, y], [middle + 125, y + 12], wood)
  for (const x of [middle - 116, middle + 110]) box([x, 0], [x + 6, waist + reach], wood)
  box([middle - 110, waist - reach], [middle + 110, waist + reach], (x, y) => {
    const beyond = Math.abs(x - middle) - radiusAt(y)
    if (beyond > 0) return beyond < 5 ? { element: 'DMND', color: 0x7f9bb8, cover: 0.9 } : undefined
    const color = STRIPES[Math.floor(y / 11) % STRIPES.length]
    return y > waist && y < waist + 120 ? { element: 'SAND', color, cover: 0.85 + 0.15 * random.fraction() } : undefined
  })
}
