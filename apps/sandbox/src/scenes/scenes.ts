import type { Simulation } from '@siltkit/elements'
import { clearField } from '@siltkit/elements/editor'
import type { Size } from '@siltkit/ui'
import { buildCircuit } from './circuit'
import { buildFireworks } from './fireworks'
import { buildHourglass } from './hourglass'
import { buildOasis } from './oasis'
import { buildPrism } from './prism'
import { buildReactor } from './reactor'
import { buildTray } from './tray'
import { buildVolcano } from './volcano'

export const USUAL_FIELD = { width: 612, height: 384 }

const scene = (
  name: string,
  description: string,
  builders: ((sim: Simulation) => void)[],
  { width, height }: Size = USUAL_FIELD,
) => ({
  name,
  description,
  width,
  height,
  fill(sim: Simulation) {
    sim.configure({ edgeMode: 'void', newtonianGravity: false, ambientHeat: false })
    clearField(sim)
    for (const build of builders) build(sim)
    sim.paused = false
    return []
  },
})

/** It suits a field of any size. */
export const openingScene = (size: Size) =>
  scene('Oasis', 'A spring, a tree and a campfire.', [buildTray, buildOasis], size)

export const SCENES = [
  scene('Volcano', 'Lava runs to a wood and to the sea.', [buildTray, buildVolcano]),
  scene('Circuit', 'Sparks go round, and light a sign.', [buildTray, buildCircuit]),
  scene('Reactor', 'Neutrons from polonium boil water.', [buildTray, buildReactor]),
  scene('Prism', 'Glass splits white light.', [buildPrism]),
  scene('Fireworks', 'A fuse burns along the bridge.', [buildFireworks]),
  scene('Hourglass', 'Press W to change gravity.', [buildTray, buildHourglass]),
]
