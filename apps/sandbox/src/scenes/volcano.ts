import type { Simulation } from '@siltkit/elements'
import { createSculptor, curveThrough, type Filling, shade } from './sculptor'
import { plantTree } from './tree'

const BASALT = [0x1b171f, 0x262029, 0x332931, 0x42333a, 0x524044]
const GLOW = 0xff7a1a
/** A repeller pushes by its degrees Celsius. */
const THROWING_HEAT = 273.15 + 55
const VENT = { x: 262, y: 168 }
const SEA = { from: 450, level: 34 }

const slope = curveThrough([
  [0, 30],
  [90, 36],
  [160, 70],
  [238, 176],
  [VENT.x, VENT.y],
  [286, 173],
  [370, 72],
  [SEA.from, 36],
  [530, 8],
  [604, 6],
])

/** A mountain of frame, which takes no heat. Cloners feed its crater, and repellers under them throw the lava up. */
export function buildVolcano(sim: Simulation) {
  const sculptor = createSculptor(sim)
  const { width, box, random } = sculptor
  const height = (x: number) => slope(x) + 1.5 * Math.sin(x / 5) + Math.sin(x / 2.3)

  const floor = Math.ceil(Math.max(...[-8, -4, 0, 4, 8].map((offset) => height(VENT.x + offset))))
  const crater = (bottom: number, top: number, filling: Filling) =>
    box([VENT.x - 7, floor + bottom], [VENT.x + 7, floor + top], filling)
  crater(0, 0, (x) => ({ element: 'CLNE', carrying: x % 5 === 0 ? 'FIRE' : 'LAVA', color: GLOW }))
  crater(-4, -1, () => ({ element: 'RPEL', carrying: 'LAVA', color: GLOW, fields: { temp: THROWING_HEAT } }))
  box([0, 0], [width, 190], (x, y) => {
    const depth = height(x) - y
    if (depth < 0) return x > SEA.from && y < SEA.level ? { element: 'WATR' } : undefined
    const isShaft = Math.abs(x - VENT.x - 5 * Math.sin(y / 14)) < 3 + 26 * Math.exp(-y / 16)
    const light = 0.75 - depth / 110 + 0.15 * Math.sin((y + Math.abs(x - VENT.x) * 0.8) / 4) + 0.2 * random.fraction()
    return {
      element: 'FRME',
      color: isShaft ? shade([0xb8300c, 0xe8560f, 0xff8a1e], random.fraction()) : shade(BASALT, light),
      cover: 1,
    }
  })
  for (const [x, size] of [
    [28, 62],
    [72, 78],
    [118, 54],
  ])
    plantTree(sculptor, [x, height(x)], size)
}
