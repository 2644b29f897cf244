import type { Simulation } from '@siltkit/elements'
import type { GameMap, Who } from '@siltkit/map'
import type { Selector } from '@siltkit/selectors'
import { areaOf } from '../game/area'
import { createEffects } from './effects'
import { defineElements, Mine } from './elements'
import { furnish } from './furnish'

/** What each area is made of. */
const MADE_OF: Record<string, string> = {
  coals: Mine.coal,
  ice: 'ICEI',
  fuse: Mine.fuse,
  boulders: Mine.boulder,
  pit: 'SAND',
}
const MILD = 285

/** Joins the map to the simulation: it fills the areas with particles, asks about them, and acts on them. */
export function createMatter(sim: Simulation, particles: Selector, map: GameMap) {
  const { fields } = sim
  defineElements(sim)
  furnish(sim, map)

  function of(who: Who) {
    const { left, top, right, bottom } = areaOf(map, who)
    const type = sim.elements.typeOf(MADE_OF[map.character(who).name])
    return particles(sim.inRect(left, top, right, bottom).filter((id) => fields.type[id] === type))
  }

  return {
    ...createEffects(sim, map),
    /** What is left of the particles that an area is made of. */
    of,
    isFull(who: Who) {
      const { width, height } = areaOf(map, who)
      return of(who).size >= 0.9 * width * height
    },
    /** A trigger for a particle with this element within two pixels. */
    touches(element: string) {
      const type = sim.elements.typeOf(element)
      return (id: number) => {
        for (let dy = -2; dy <= 2; dy++)
          for (let dx = -2; dx <= 2; dx++) if (sim.typeAt(fields.x[id] + dx, fields.y[id] + dy) === type) return true
        return false
      }
    },
    /** Sets the left end of an area alight. */
    light(who: Who) {
      const [end] = [...of(who)].sort((a, b) => fields.x[a] - fields.x[b])
      sim.replace(end, Mine.spark)
    },
    isCold: (id: number) => fields.temp[id] < MILD,
    /** An action that warms a particle, and the more the nearer it is. */
    warmFrom(who: Who) {
      const { middle, top } = areaOf(map, who)
      return (id: number) =>
        sim.set(id, 'temp', fields.temp[id] + 8 / (1 + Math.hypot(fields.x[id] - middle, fields.y[id] - top)))
    },
  }
}
