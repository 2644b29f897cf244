import { PixelMode, type Simulation } from '@siltkit/elements'

/** The level's own elements. */
export const Mine = {
  /** These two are unseen: the tiles show them. Soil soaks up puddles and steam. */
  lining: 'MINE_PT_LINING',
  soil: 'MINE_PT_SOIL',
  coal: 'MINE_PT_COAL',
  cinder: 'MINE_PT_CINDER',
  fuse: 'MINE_PT_FUSE',
  spark: 'MINE_PT_SPARK',
  boulder: 'MINE_PT_BOULDER',
  rubble: 'MINE_PT_RUBBLE',
} as const

const SPARK_LIFE = 14
/** A spark lights the fuse beside it at this age, which sets the fuse's pace. */
const SPARK_SPREADS_AT = 3

/** A short flame that ends in no smoke, as a cave would soon fill with it. */
export function flame(sim: Simulation, x: number, y: number, life: number) {
  const id = sim.create(x, y, 'FIRE')
  if (id !== undefined) sim.set(id, { life: sim.random.between(life / 2, life), temp: 900 })
  return id
}

function fizz(sim: Simulation, id: number, x: number, y: number) {
  if (sim.fields.life[id] !== SPARK_LIFE - SPARK_SPREADS_AT) return
  for (const near of sim.inRect(x - 1, y - 1, x + 1, y + 1))
    if (sim.fields.type[near] === sim.elements.typeOf(Mine.fuse)) sim.replace(near, Mine.spark)
  const ember = sim.create(x, y - 3, 'EMBR')
  if (ember !== undefined) sim.set(ember, { vx: 3 * sim.random.fraction() - 1.5, vy: -2 * sim.random.fraction() })
  flame(sim, x, y - 2, 60)
}

/** Nothing here melts, burns or breaks but by the script, so that no run of the simulation can spoil a puzzle. */
export function defineElements({ elements }: Simulation) {
  const inert = { state: 'solid', heatConduct: 0 } as const
  const fleeting = ['lifeCountsDown', 'diesWithoutLife'] as const
  const define = (name: string, definition: Parameters<typeof elements.allocate>[2]) =>
    elements.allocate('MINE', name, definition)
  const unseen = (_sim: Simulation, _id: number, look: { mode: number }) => {
    look.mode = 0
    return true
  }

  define('LINING', { ...inert, graphics: unseen })
  define('SOIL', {
    ...inert,
    graphics: unseen,
    reactions: [{ with: ['WATR', 'WTRV'], otherBecomes: 'NONE', chance: 0.01 }],
  })
  define('COAL', {
    ...inert,
    color: 0xff6a1c,
    update: (sim, _id, x, y) => void (sim.random.chance(0.05) && flame(sim, x, y - 2, 130)),
  })
  define('CINDER', { ...inert, color: 0x3a3440 })
  define('FUSE', { ...inert, color: 0xf7dcb0 })
  define('SPARK', {
    ...inert,
    color: 0xfff288,
    flags: fleeting,
    starts: { life: SPARK_LIFE },
    update: fizz,
    graphics: (_sim, _id, look) => (look.mode = PixelMode.flat | PixelMode.spark),
  })
  define('BOULDER', { ...inert, color: 0x85818a })
  define('RUBBLE', { state: 'powder', heatConduct: 0, color: 0x85818a, flags: fleeting, loss: 0.97, gravity: 0.15 })
  elements.set('WATR', { color: 0x3a86e8 })
  // Sand that stirs no wind falls straight, and fills the pit evenly.
  elements.set('SAND', { airDrag: 0, advection: 0 })
  elements.set('ICEI', { hotAir: 0, highPressure: { limit: 256 } })
}
