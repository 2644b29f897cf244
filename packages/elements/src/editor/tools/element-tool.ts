import type { Vector } from '../../field/gravity'
import { BORDER } from '../../field/shape'
import { Wall } from '../../field/wall'
import type { ElementRef } from '../../registry/properties'
import type { Simulation } from '../../simulation/simulation'
import { flood, isWithin } from '../brush/figures'
import type { Tool, Use } from './tool'
import { wallTool } from './wall-tool'

/** The energy at a pixel, or else the matter. */
export const topAt = (sim: Simulation, x: number, y: number) => sim.energyAt(x, y) ?? sim.matterAt(x, y)

const typeOf = (sim: Simulation, id: number | undefined) => (id === undefined ? 0 : sim.fields.type[id])

function passes(sim: Simulation, id: number, element: ElementRef) {
  const wanted = sim.elements.typeOf(element)
  return wanted === 0 || wanted === sim.fields.type[id]
}

/** Floods the joined pixels whose matter or energy is of a type. */
export function floodType(sim: Simulation, start: Vector, type: number, visit: (id: number) => void) {
  const find = (x: number, y: number) =>
    [sim.matterAt(x, y), sim.energyAt(x, y)].find((id) => id !== undefined && sim.fields.type[id] === type)
  flood(
    sim,
    start,
    (x, y) => find(x, y) !== undefined,
    (x, y) => visit(find(x, y) ?? 0),
  )
}

function drawPixel(sim: Simulation, x: number, y: number, element: ElementRef, variant: number, use: Use) {
  if (!use.filter) return void sim.create(x, y, element, 'brush', variant)
  const top = topAt(sim, x, y)
  if (top === undefined || !passes(sim, top, use.filter.element)) return
  if (use.filter.mode === 'replace') sim.replace(top, element, x, y, variant)
  else sim.kill(top)
}

/**
 * Draws an element on empty pixels, and onto particles that take it, as a cloner does. `variant` goes to the element's
 * `create` hook, and may depend on the use. It fills empty space, up to the walls that the element may not enter.
 */
export function elementTool(element: ElementRef, variant: number | ((use: Use) => number) = 0): Tool {
  const apply = (sim: Simulation, x: number, y: number, use: Use) =>
    drawPixel(sim, x, y, element, typeof variant === 'number' ? variant : variant(use), use)

  function fill(sim: Simulation, at: Vector, use: Use) {
    if (sim.elements.get(element).placeOn) return
    const { over = 0 } = use
    const isOpen = (x: number, y: number) =>
      isWithin(sim, x, y, BORDER) &&
      typeOf(sim, sim.at(x, y)) === over &&
      (over !== 0 || sim.passageAt(x, y, element) !== 'blocked')
    flood(sim, at, isOpen, (x, y) => apply(sim, x, y, use))
  }

  return { apply, fill }
}

/** Removes the top particle: the energy, or else the matter. A fill removes the joined particles, or walls, of a kind. */
export const eraser: Tool = {
  apply(sim, x, y, { filter }) {
    const id = topAt(sim, x, y)
    if (id !== undefined && (filter?.mode !== 'replace' || passes(sim, id, filter.element))) sim.kill(id)
  },
  fill(sim, at, { brush, over = typeOf(sim, sim.at(at.x, at.y)) }) {
    if (over !== 0) floodType(sim, at, over, sim.kill)
    else brush.fill(wallTool(Wall.none), at)
  },
}
