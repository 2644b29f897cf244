import { type Point, type Sculptor, shade } from './sculptor'

const LOGS = [0x2e1a10, 0x4a2a16, 0x63391c]
const STONES = [0x4c4a55, 0x66636e, 0x85818a]
/** Where flames start, as shares of the fire's size. */
const EMBERS = [
  [-0.5, 0.28],
  [-0.2, 0.48],
  [0.2, 0.48],
  [0.5, 0.28],
]

/** A fire that never goes out: cloners among logs of brick, on a bed that keeps its heat from the ground. */
export function lightCampfire({ box, oval, limb, random }: Sculptor, [x, y]: Point, size: number) {
  const log = () => ({ element: 'BRCK', color: shade(LOGS, random.fraction()) })
  const ember = () => ({ element: 'CLNE', carrying: 'FIRE', color: 0xd8480c, cover: 0.7 })

  for (const side of [-1, 1]) {
    const stone = (_: number, up: number) => ({
      element: 'BRCK',
      color: shade(STONES, (up - y) / (0.3 * size) + 0.3 * random.fraction()),
    })
    oval([x + side * size, y + 0.06 * size], 0.3 * size, 0.24 * size, stone)
  }
  for (const [across, up] of EMBERS) {
    const spot: Point = [Math.round(x + across * size), Math.round(y + up * size)]
    box(spot, spot, ember)
  }
  for (const side of [-1, 1])
    limb(
      [x + side * 0.62 * size, y + 0.08 * size],
      [x - side * 0.2 * size, y + 0.36 * size],
      0.13 * size,
      0.11 * size,
      log,
    )

  // Insulation burns, so the hearth that covers it is thicker than a flame can reach through.
  const reach = 1.5 * size
  const ash = (element: string) => () => ({ element, color: shade([0x3a3138, 0x453a40], random.fraction()), cover: 1 })
  oval([x, y], reach, 5, (_, up) => (up <= y ? ash('BRCK')() : undefined))
  box([x - reach - 2, y - 7], [x + reach + 2, y], (across, up) =>
    Math.hypot((across - x) / (reach + 2), (up - y) / 7) < 1 ? ash('INSL')() : undefined,
  )
}
