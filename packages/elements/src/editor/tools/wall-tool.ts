import { CELL } from '../../../kernel/shared/limits'
import type { Vector } from '../../field/vector'
import { Wall } from '../../field/wall'
import type { Simulation } from '../../simulation/simulation'
import { flood, visitBox } from '../brush/figures'
import { walkLine } from '../brush/walk-line'
import { removeSigns } from '../field/clearing'
import { topAt } from '../field/look-up'
import type { Tool, Use } from './tool'

/** The wind of a fan for each pixel of the line that aims it. */
const FAN_STRENGTH = 0.005

const cellsOf = ({ air }: Simulation) => ({ width: air.columns, height: air.rows })
const cellAt = ({ x, y }: Vector) => ({ x: Math.floor(x / CELL), y: Math.floor(y / CELL) })

function wallAt(sim: Simulation, pixel: Vector) {
  const { x, y } = cellAt(pixel)
  return sim.walls.get(x, y)
}

function floodWall(sim: Simulation, at: Vector, wall: number, visit: (column: number, row: number) => void) {
  flood(cellsOf(sim), cellAt(at), (column, row) => sim.walls.get(column, row) === wall, visit)
}

function hasStreamlineNear({ walls }: Simulation, column: number, row: number) {
  const around = [-1, 0, 1]
  return around.some((dy) => around.some((dx) => walls.get(column + dx, row + dy) === Wall.streamline))
}

function setWall(sim: Simulation, column: number, row: number, wall: Wall) {
  if (wall === Wall.streamline && hasStreamlineNear(sim, column, row)) return
  if (wall === Wall.fan) sim.walls.setFan(column, row, { x: 0, y: 0 })
  if (sim.walls.get(column, row) !== wall) sim.walls.set(column, row, wall)
}

function cellTool(wall: Wall, alsoDo?: (sim: Simulation, x: number, y: number) => void): Tool {
  const setter = (sim: Simulation) => (column: number, row: number) => {
    setWall(sim, column, row, wall)
    alsoDo?.(sim, column * CELL, row * CELL)
  }

  function stampCell(sim: Simulation, { x, y }: Vector, { brush }: Use) {
    const reach = cellAt(wall === Wall.streamline ? { x: 0, y: 0 } : { x: brush.radiusX, y: brush.radiusY })
    visitBox(cellsOf(sim), { x: x - reach.x, y: y - reach.y }, { x: x + reach.x, y: y + reach.y }, setter(sim))
  }

  function line(sim: Simulation, from: Vector, to: Vector, use: Use) {
    if (wall === Wall.fan && use.mode === 'line' && wallAt(sim, from) === Wall.fan) {
      const wind = { x: FAN_STRENGTH * (to.x - from.x), y: FAN_STRENGTH * (to.y - from.y) }
      return floodWall(sim, from, Wall.fan, (column, row) => sim.walls.setFan(column, row, wind))
    }
    let last: Vector | undefined
    walkLine(from, to, true, (x, y) => {
      const cell = cellAt({ x, y })
      if (cell.x !== last?.x || cell.y !== last.y) stampCell(sim, cell, use)
      last = cell
    })
  }

  function fill(sim: Simulation, at: Vector, { over }: Use) {
    if (wall !== Wall.none) floodWall(sim, at, over ?? Wall.none, setter(sim))
    else if (over !== undefined || wallAt(sim, at) !== Wall.none)
      floodWall(sim, at, over ?? wallAt(sim, at), setter(sim))
  }

  return {
    stamp: (sim, at, use) => stampCell(sim, cellAt(at), use),
    line,
    box: (sim, from, to) => visitBox(cellsOf(sim), cellAt(from), cellAt(to), setter(sim)),
    fill: wall === Wall.streamline ? undefined : fill,
  }
}

/** Draws a wall, always in a rectangle of cells. `Wall.none` removes walls. A ruled line from a fan aims it. */
export const wallTool = (wall: Wall): Tool => cellTool(wall)

/** Removes walls, particles and signs, a cell at a time. */
export const eraseAll: Tool = cellTool(Wall.none, (sim, x, y) => {
  visitBox(sim, { x, y }, { x: x + CELL - 1, y: y + CELL - 1 }, (pixelX, pixelY) =>
    sim.kill(topAt(sim, pixelX, pixelY) ?? 0),
  )
  removeSigns(sim, { x, y, width: CELL + 1, height: CELL + 1 })
})
