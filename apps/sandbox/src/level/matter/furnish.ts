import type { Simulation } from '@siltkit/elements'
import type { GameMap } from '@siltkit/map'
import { shade } from '../../scenes/sculptor'
import { type Area, areaOf, TILE } from '../game/area'
import { Mine } from './elements'

/** An element and perhaps a colour, for a pixel counted from the top left of an area. */
type Filling = (x: number, y: number) => readonly [element: string, color?: number] | undefined

const ICE = [0xeaf8ff, 0xb5e0fa, 0x8cc4f0, 0x6ba3e0, 0x5585c9]
const STONE = [0xb9b2bd, 0x948d9e, 0x736d82, 0x544f66, 0x39354a]
const BOULDERS = [
  [11, 23, 11],
  [37, 24, 10],
  [24, 26, 8],
  [24, 11, 11],
]

const coals: Filling = (x, y) => {
  const depth = y - Math.round(7 + 1.5 * Math.sin(x * 0.8))
  return depth < 0 ? undefined : depth < 2 ? [Mine.coal] : [Mine.cinder, (x + 2 * y) % 5 ? 0x2a2530 : 0x453c48]
}

const ice: Filling = (x, y) => {
  const waist = Math.round(5 * Math.sin((Math.PI * y) / 32) + Math.sin(y * 0.7))
  const inset = Math.min(x - waist, 47 - waist - x)
  const facet = ((x + y) % 22 < 3 ? 0.05 : 0.25) + 0.2 * (Math.floor((x - y / 2 + 32) / 9) % 3) + y / 160
  return inset < 0 ? undefined : ['ICEI', shade(ICE, inset === 0 ? 0 : facet)]
}

const boulders: Filling = (x, y) => {
  for (const [middleX, middleY, radius] of BOULDERS) {
    const [across, down] = [(x - middleX) / radius, (y - middleY) / radius]
    const out = Math.abs(across) ** 2.5 + Math.abs(down) ** 2.5
    const shadow = 0.42 + 0.2 * across + 0.3 * down + 0.05 * Math.sin(x * y)
    if (out < 1) return [Mine.boulder, out > 0.8 ? 0x1c1826 : shade(STONE, shadow)]
  }
  return undefined
}

const FILLINGS: Record<string, Filling> = {
  coals,
  ice,
  boulders,
  cistern: (_x, y) => (y > 8 ? ['WATR'] : undefined),
  sluice: () => [Mine.lining],
  fuse: (x, y) => (y === Math.round(12 + 1.6 * Math.sin(x / 4)) ? [Mine.fuse] : undefined),
}

/** Puts the particles where the map says. */
export function furnish(sim: Simulation, map: GameMap) {
  function fill({ left, top, width, height }: Pick<Area, 'left' | 'top' | 'width' | 'height'>, filling: Filling) {
    for (let x = 0; x < width; x++)
      for (let y = 0; y < height; y++) {
        const [element, color] = filling(x, y) ?? []
        const id = element && sim.create(left + x, top + y, element)
        if (id && color !== undefined) sim.set(id, 'dcolour', 0xff000000 + color)
      }
  }

  for (const [name, filling] of Object.entries(FILLINGS)) fill(areaOf(map, name), filling)
  const { left, top, width, height } = areaOf(map, 'cistern')
  fill({ left: left - 2, top, width: width + 4, height: height + 2 }, (x, y) =>
    x < 2 || x >= width + 2 || y >= height ? [Mine.lining] : undefined,
  )

  // Particles meet only the skin of the rock, so its inside needs none.
  const rock = map.data?.layers?.find(({ name }) => name === 'rock')?.tiles ?? []
  const isOpen = (x: number, y: number) => rock[Math.floor(y / TILE) * (sim.width / TILE) + Math.floor(x / TILE)] === 0
  const isSkin = (x: number, y: number) =>
    !isOpen(x, y) && (isOpen(x - 2, y - 2) || isOpen(x + 2, y - 2) || isOpen(x - 2, y + 2) || isOpen(x + 2, y + 2))
  fill({ left: 0, top: 0, width: sim.width, height: sim.height }, (x, y) => (isSkin(x, y) ? [Mine.soil] : undefined))
}
