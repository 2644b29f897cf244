import type { Simulation } from '@siltkit/elements'
import type { GameMap, Who } from '@siltkit/map'
import { areaOf } from '../game/area'
import { flame, Mine } from './elements'

const FIREWORKS = [0xff5a4a, 0xffc24a, 0x5fe07a, 0x58c8ff, 0xd07aff]
const SAND = [0xffd090, 0xf0bd78, 0xe0aa6a]

/** What events do to the simulation. */
export function createEffects(sim: Simulation, map: GameMap) {
  const { random } = sim
  const anyOf = (colors: number[]) => colors[random.between(0, colors.length - 1)]

  function burst(x: number, y: number, color: number, count: number, speed: number) {
    for (let made = 0; made < count; made++) {
      const id = sim.create(x, y, 'EMBR', 'force')
      const [angle, pace] = [2 * Math.PI * random.fraction(), speed * (0.6 + 0.4 * random.fraction())]
      const velocity = { vx: pace * Math.cos(angle), vy: pace * Math.sin(angle) - 0.6 }
      if (id !== undefined) sim.set(id, { ...velocity, ctype: color, tmp: 1, life: random.between(25, 50), temp: 295 })
    }
  }

  return {
    /** Lets a little out of the bottom of an area. */
    pour(who: Who, element: string) {
      const { left, right, bottom, width } = areaOf(map, who)
      for (let made = 0; made < width / 8; made++) {
        const id = sim.create(random.between(left + 1, right - 1), bottom - 4, element)
        if (id !== undefined && element === 'SAND') sim.set(id, 'dcolour', 0xff000000 + anyOf(SAND))
      }
    },
    /** Opens a channel down the middle of an area. */
    pierce(who: Who) {
      const { middle, top, bottom } = areaOf(map, who)
      for (const id of sim.inRect(middle - 3, top, middle + 2, bottom)) sim.kill(id)
    },
    burn(who: Who) {
      const { middle, top } = areaOf(map, who)
      for (const side of [-1, 1]) flame(sim, middle + side * random.between(0, 5), top + random.between(5, 8), 150)
    },
    sparkle(who: Who) {
      const { middle, top } = areaOf(map, who)
      burst(middle, top + 6, 0x7ff0e8, 24, 1.8)
    },
    firework: () =>
      burst(random.between(sim.width / 2, sim.width - 24), random.between(16, 36), anyOf(FIREWORKS), 90, 2.6),
    /** A ball of fire, which throws particles as rubble. */
    blast(who: Who, thrown: Iterable<number>) {
      const { middle, bottom } = areaOf(map, who)
      for (const id of thrown) {
        // Packed grains would only block each other.
        sim.changeType(id, random.chance(0.3) ? Mine.rubble : 'NONE')
        sim.set(id, { vx: 6 * random.fraction() - 1.5, vy: -1 - 3 * random.fraction(), life: random.between(30, 200) })
      }
      for (let made = 0; made < 400; made++)
        flame(sim, middle + random.between(-14, 14), bottom - random.between(0, 24), 120)
      burst(middle, bottom - 10, 0xffc24a, 120, 5)
      sim.air.addPressure(middle, bottom - 4, 30)
    },
  }
}
