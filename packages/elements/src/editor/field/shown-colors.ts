import { createPainter } from '../../picture/create-painter'
import type { Simulation } from '../../simulation/simulation'

function paint(sim: Simulation) {
  const painter = createPainter(sim, { glow: false, seed: 0 })
  painter.paint()
  painter.dispose()
  return painter.picture
}

/** The 0xRRGGBB of each pixel as the field looks now, in the usual display. */
export function shownColors(sim: Simulation) {
  const { data, width } = sim.canvas ?? paint(sim)
  return (x: number, y: number) => {
    const at = 4 * (y * width + x)
    return (data[at] << 16) | (data[at + 1] << 8) | data[at + 2]
  }
}
