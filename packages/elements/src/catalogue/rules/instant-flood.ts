import type { Simulation } from '../../index'
import { Type } from '../type'

function isReady(sim: Simulation, x: number, y: number) {
  const id = sim.matterAt(x, y)
  return id !== undefined && sim.fields.type[id] === Type.INST && sim.fields.life[id] === 0
}

function isTrack(sim: Simulation, x: number, y: number) {
  const { type, ctype } = sim.fields
  const id = sim.matterAt(x, y)
  return id !== undefined && (type[id] === Type.INST || (type[id] === Type.SPRK && ctype[id] === Type.INST))
}

const isBar = (sim: Simulation, x: number, y: number) =>
  isTrack(sim, x - 1, y) && isTrack(sim, x, y) && isTrack(sim, x + 1, y)

const isStem = (sim: Simulation, x: number, y: number) =>
  !isTrack(sim, x - 1, y) && isTrack(sim, x, y) && !isTrack(sim, x + 1, y)

/** Adds the pixels from which a run goes on, up (-1) or down (1). Thin wires that cross do not join. */
function branch(sim: Simulation, left: number, right: number, y: number, way: number, seeds: number[]) {
  if (left === right && isBar(sim, left, y + way) && isStem(sim, left, y + 2 * way)) {
    if (isReady(sim, left, y + 2 * way)) seeds.push(y + 2 * way, left)
    return
  }
  for (let x = left; x <= right; x++)
    if (isReady(sim, x, y + way) && (x === left || x === right || !isStem(sim, x, y - way))) seeds.push(y + way, x)
}

/** Sparks a ready pixel of instant conductor, and all that is joined to it. */
export function floodInstantly(sim: Simulation, id: number) {
  const seeds = [Math.round(sim.fields.y[id]), Math.round(sim.fields.x[id])]
  while (seeds.length > 0) {
    let left = seeds.pop() as number
    let right = left
    const y = seeds.pop() as number
    if (!isReady(sim, left, y)) continue
    while (isReady(sim, left - 1, y)) left--
    while (isReady(sim, right + 1, y)) right++
    for (let x = left; x <= right; x++) sim.create(x, y, Type.SPRK)
    if (isReady(sim, left, y)) return
    branch(sim, left, right, y, -1, seeds)
    branch(sim, left, right, y, 1, seeds)
  }
}
