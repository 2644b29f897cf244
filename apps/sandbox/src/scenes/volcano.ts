import { type Simulation, Wall } from '@siltkit/elements'
import { createSculptor, curveThrough, shade } from './sculptor'
import { plantTree } from './tree'

const BASALT = [0x1b171f, 0x262029, 0x332931, 0x42333a, 0x524044]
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

/** A mountain of ceramic, which lava cannot melt. Cloners feed its crater, and a fan under them throws the lava up. */
export function buildVolcano(sim: Simulation) {
  const sculptor = createSculptor(sim)
  const { width, box, random } = sculptor
  const height = (x: number) => slope(x) + 1.5 * Math.sin(x / 5) + Math.sin(x / 2.3)

  box([VENT.x - 5, VENT.y], [VENT.x + 5, VENT.y + 2], (x) => ({
    element: 'CLNE',
    carrying: x % 4 === 0 ? 'FIRE' : 'LAVA',
    color: 0xff7a1a,
  }))
  box([0, 0], [width, 190], (x, y) => {
    const depth = height(x) - y
    if (depth < 0) return x > SEA.from && y < SEA.level ? { element: 'WATR' } : undefined
    const isShaft = Math.abs(x - VENT.x - 5 * Math.sin(y / 14)) < 3 + 26 * Math.exp(-y / 16)
    const light = 0.75 - depth / 110 + 0.15 * Math.sin((y + Math.abs(x - VENT.x) * 0.8) / 4) + 0.2 * random.fraction()
    // Under the crust nothing conducts, so the mountain can sleep.
    const element = depth < 5 ? 'CRMC' : 'INSL'
    return {
      element,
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

  const [column, row] = [(VENT.x + 4) >> 2, (sim.height - VENT.y - 12) >> 2]
  for (let across = -1; across <= 1; across++)
    for (let up = 0; up < 3; up++) {
      sim.walls.set(column + across, row - up, Wall.fan)
      sim.walls.setFan(column + across, row - up, { x: 0.05 * across, y: -0.9 })
    }
}
