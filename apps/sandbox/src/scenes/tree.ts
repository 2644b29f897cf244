import { type Point, type Sculptor, shade } from './sculptor'

const BARK = [0x4a2f1e, 0x5d3c24, 0x744c2c, 0x8a5e36]
const LEAVES = [0x123f2a, 0x185433, 0x236e3a, 0x35893f, 0x55a648, 0x86c455]
const FORKS = 4

/** A tree of wood and plant, about `size` high. It burns, and its leaves grow into water. */
export function plantTree({ limb, oval, random }: Sculptor, foot: Point, size: number) {
  const tufts: Point[] = []
  const limbs: Parameters<typeof limb>[] = []
  const bark = () => ({ element: 'WOOD', color: shade(BARK, random.fraction()), cover: 0.75 })

  function branch([x, y]: Point, lean: number, length: number, radius: number, forksLeft: number) {
    const tip: Point = [x + length * Math.sin(lean), y + length * Math.cos(lean)]
    limbs.push([[x, y], tip, Math.max(1, radius), Math.max(1, 0.7 * radius), bark])
    if (forksLeft <= 1) tufts.push(tip)
    if (forksLeft === 0) return
    for (const side of [-1, 1]) {
      const turn = side * (0.36 + 0.3 * random.fraction())
      branch(tip, lean + turn, length * (0.62 + 0.18 * random.fraction()), 0.64 * radius, forksLeft - 1)
    }
  }

  /** Ragged at its edge, and lit from above. */
  function tuft([centreX, centreY]: Point) {
    const radius = size * (0.065 + 0.035 * random.fraction())
    oval([centreX, centreY], 1.5 * radius, radius, (x, y) => {
      const [across, up] = [(x - centreX) / (1.5 * radius), (y - centreY) / radius]
      if (Math.hypot(across, up) > 0.75 + 0.3 * random.fraction()) return undefined
      return { element: 'PLNT', color: shade(LEAVES, 0.32 + 0.42 * up + 0.12 * across + 0.3 * random.fraction()) }
    })
  }

  branch(foot, -0.06, 0.36 * size, 0.045 * size, FORKS)
  for (const centre of tufts.sort((a, b) => a[1] - b[1])) tuft(centre)
  for (const each of limbs) limb(...each)
}
