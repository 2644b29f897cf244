import type { ElementRef } from '../registry/properties'
import type { Simulation } from '../simulation/simulation'

/** What a brush does to each pixel of the field that it covers. */
export interface Tool {
  apply(sim: Simulation, x: number, y: number): void
}

/** Draws an element on empty pixels, and onto particles that take it, as a cloner does. */
export const elementTool = (element: ElementRef, variant = 0): Tool => ({
  apply: (sim, x, y) => void sim.create(x, y, element, 'brush', variant),
})

/** Removes the top particle: the energy, or else the matter. */
export const eraser: Tool = {
  apply(sim, x, y) {
    const id = sim.energyAt(x, y) ?? sim.matterAt(x, y)
    if (id !== undefined) sim.kill(id)
  },
}
