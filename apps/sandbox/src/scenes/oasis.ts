import type { Simulation } from '@siltkit/elements'
import { lightCampfire } from './campfire'
import { createSculptor, curveThrough, type Material, type Point, shade } from './sculptor'
import { plantTree } from './tree'

const STRATA = [0x3b2f3f, 0x4d3a47, 0x5e4650, 0x453543, 0x6f5257, 0x54404b, 0x3f3241, 0x66494f]
const DEEP_ROCK = 0x17141f
const DEEP_WATER = 0x0a1250
const DUNE = [0x8f6244, 0xa8764c, 0xc08c58, 0xd6a468, 0xe8bb7c]
const GRASS = [0x236e3a, 0x35893f, 0x55a648]

// Places are in hundredths of the field's width, up as well as across, so the scene suits a field of any size.
const BEDROCK: readonly Point[] = [
  [8, 9],
  [16, 4.5],
  [26, 3.5],
  [33, 6],
  [40, 13.4],
  [47, 14],
  [62, 10.5],
  [72, 9.5],
  [84, 11],
  [95, 11],
  [102, 13],
]
const SAND: readonly Point[] = [
  [50, 11.5],
  [73, 17],
  [87, 9.5],
]
const WATER_LEVEL = 11

function darken(color: number, depth: number) {
  const channel = (shift: number) => {
    const [from, to] = [(color >> shift) & 255, (DEEP_ROCK >> shift) & 255]
    return Math.round(from + (to - from) * Math.min(1, depth)) << shift
  }
  return channel(16) | channel(8) | channel(0)
}

/** The opening scene: a spring falls from a cliff into a pool, beside a tree, a dune and a campfire. */
export function buildOasis(sim: Simulation) {
  const sculptor = createSculptor(sim)
  const { width, height, random, box } = sculptor
  const unit = width / 100
  const scaled = (points: readonly Point[]) => curveThrough(points.map(([x, y]) => [x * unit, y * unit]))
  const bedrock = scaled(BEDROCK)
  const sand = scaled(SAND)
  const level = Math.round(WATER_LEVEL * unit)
  const ledge = Math.round(0.6 * height)
  const lip = 18 * unit

  /** How far the cliff reaches out at a height. It overhangs, so that the water falls free. */
  const face = curveThrough([
    [level, 10 * unit],
    [0.45 * (level + ledge), 8.5 * unit],
    [ledge - 9 * unit, 11 * unit],
    [ledge, lip],
  ])
  const cliffTop = curveThrough([
    [0, ledge + 6 * unit],
    [4 * unit, ledge + 6.5 * unit],
    [9 * unit, ledge + unit],
    [lip + 9, ledge - 2],
  ])
  const ragged = (y: number) => 0.35 * unit * (Math.sin(y / 3.1) + Math.sin(y / 7.3))
  const isCliff = (x: number, y: number) => y < cliffTop(x) && x < face(y) + ragged(y)

  function rock(x: number, y: number, depth: number): Material {
    const layer = (y + 0.08 * x + 2.5 * Math.sin(x / 23) + 1.5 * Math.sin(y / 5) + 1.6 * random.fraction()) / 5
    const color = darken(
      STRATA[Math.floor(layer + STRATA.length) % STRATA.length],
      depth / (17 * unit) + 0.1 * random.fraction(),
    )
    return { element: 'BRCK', color, cover: 0.92 }
  }

  function land(x: number, y: number): Material | undefined {
    const depth = bedrock(x) - y
    if (isCliff(x, y)) return rock(x, y, Math.min(Math.max(face(y) - x, depth), 2 * (cliffTop(x) - y)))
    const isMeadow = x > 40 * unit && x < 53 * unit
    if (isMeadow && depth < 2 && depth > -3 * random.fraction() ** 3) return grass()
    if (depth > 0) return rock(x, y, depth)
    if (x < 40 * unit) return y <= level ? water(level - y) : undefined
    if (y > sand(x)) return undefined
    const light =
      0.9 - (sand(x) - y) / (9 * unit) + 0.12 * Math.sin((y - 0.8 * sand(x)) / 1.3) + 0.2 * random.fraction()
    return { element: 'SAND', color: shade(DUNE, light), cover: 0.85 }
  }

  const water = (depth: number) => ({ element: 'WATR', color: DEEP_WATER, cover: Math.min(depth / (10 * unit), 0.7) })
  const grass = () => ({ element: 'PLNT', color: shade(GRASS, random.fraction()) })
  const disguised = (material: Material) => (x: number, y: number) => ({ ...rock(x, y, 0), ...material })

  // The spring fills the pool as fast as the void at its brim empties it.
  const spring = disguised({ element: 'CLNE', carrying: 'WATR' })
  box([10 * unit, level], [lip - 2, height], (x, y) => (y === Math.floor(cliffTop(x)) ? spring(x, y) : undefined))
  box(
    [face(level) - 2, level + 1],
    [face(level) + unit + 2, level + 4],
    disguised({ element: 'VOID', carrying: 'WATR' }),
  )
  // The tree is far enough from the fire to be out of reach of stray flames.
  lightCampfire(sculptor, [90 * unit, Math.round(bedrock(90 * unit))], Math.max(11, 2.8 * unit))
  box([0, 0], [width, ledge + 7 * unit], land)
  plantTree(sculptor, [46 * unit, bedrock(46 * unit)], Math.min(0.43 * height, 0.32 * width))
}
