import { BORDER } from '../../../kernel/shared/limits'
import type { Vector } from '../../field/vector'
import { Wall } from '../../field/wall'
import type { ElementRef } from '../../registry/properties'
import type { Simulation } from '../../simulation/simulation'
import { flood, isWithin } from '../brush/figures'
import { walkLine } from '../brush/walk-line'
import { topAt } from '../field/look-up'
import type { Tool, Use } from './tool'
import { wallTool } from './wall-tool'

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
  if (!use.filter) return void sim.create(x, y, element, use.creation ?? 'brush', variant)
  const top = topAt(sim, x, y)
  if (top === undefined || !passes(sim, top, use.filter.element)) return
  if (use.filter.mode === 'replace') sim.replace(top, element, x, y, variant)
  else sim.kill(top)
}

function fillWith(sim: Simulation, at: Vector, element: ElementRef, variant: number, use: Use) {
  if (sim.elements.get(element).placeOn) return
  const { over = 0 } = use
  const isOpen = (x: number, y: number) =>
    isWithin(sim, x, y, BORDER) &&
    typeOf(sim, sim.at(x, y)) === over &&
    (over !== 0 || sim.passageAt(x, y, element) !== 'blocked')
  flood(sim, at, isOpen, (x, y) => drawPixel(sim, x, y, element, variant, use))
}

/** For an element that is drawn one particle at a time, with a wait between them. */
function strike(sim: Simulation, { x, y }: Vector, element: ElementRef, variant: number, use: Use) {
  const { identifier, editing } = sim.elements.get(element)
  const wait = sim.memory(`brush of ${identifier}`, () => ({ until: 0 }))
  if (sim.frame < wait.until) return
  drawPixel(sim, x, y, element, variant, use)
  wait.until = sim.frame + (editing?.brushInterval?.(variant) ?? 0)
}

/**
 * Draws an element on empty pixels, and onto particles that take it, as a cloner does. It fills empty space, up to the
 * walls that the element may not enter. `variant` goes to its `create` hook, in place of what the brush would give.
 */
export function elementTool(element: ElementRef, variant?: number): Tool {
  const variantFor = (sim: Simulation, { brush }: Use) =>
    variant ?? sim.elements.get(element).editing?.brushVariant?.(brush.radiusX, brush.radiusY) ?? 0

  const plain = (chosen: number): Tool => ({ apply: (sim, x, y, use) => drawPixel(sim, x, y, element, chosen, use) })

  function line(sim: Simulation, from: Vector, to: Vector, use: Use) {
    const chosen = variantFor(sim, use)
    if (!sim.elements.get(element).editing?.brushInterval) use.brush.line(plain(chosen), from, to, use)
    else walkLine(use.freehand ? to : from, to, false, (x, y) => strike(sim, { x, y }, element, chosen, use))
  }

  return {
    stamp: (sim, at, use) => line(sim, at, at, use),
    line,
    box: (sim, from, to, use) => use.brush.box(plain(variantFor(sim, use)), from, to, use),
    fill: (sim, at, use) => fillWith(sim, at, element, variantFor(sim, use), use),
  }
}

/** Removes the top particle: the energy, or else the matter. A fill removes the joined particles, or walls, of a kind. */
export const eraser: Tool = {
  accumulates: true,
  apply(sim, x, y, { filter }) {
    const id = topAt(sim, x, y)
    if (id !== undefined && (filter?.mode !== 'replace' || passes(sim, id, filter.element))) sim.kill(id)
  },
  fill(sim, at, { brush, over = typeOf(sim, sim.at(at.x, at.y)) }) {
    if (over !== 0) floodType(sim, at, over, sim.kill)
    else brush.fill(wallTool(Wall.none), at)
  },
}
