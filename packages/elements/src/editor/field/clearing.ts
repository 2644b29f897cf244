import { CELL } from '../../../kernel/shared/limits'
import { Wall } from '../../field/wall'
import type { Rect } from '../../picture/canvas'
import type { Simulation } from '../../simulation/simulation'
import { visitBox } from '../brush/figures'

export function removeSigns({ signs }: Simulation, { x, y, width, height }: Rect) {
  for (let place = signs.all().length - 1; place >= 0; place--) {
    const sign = signs.all()[place]
    if (sign.x >= x && sign.y >= y && sign.x < x + width && sign.y < y + height) signs.remove(place)
  }
}

/** Removes the particles and signs in an area, and the wall of each cell that it touches. */
export function clearArea(sim: Simulation, area: Rect) {
  const { x, y, width, height } = area
  if (!(width > 0 && height > 0)) return
  const [right, bottom] = [x + width - 1, y + height - 1]
  const cell = (left: number, top: number) => ({ x: Math.floor(left / CELL), y: Math.floor(top / CELL) })
  for (const id of sim.inRect(x, y, right, bottom)) sim.kill(id)
  visitBox({ width: sim.air.columns, height: sim.air.rows }, cell(x, y), cell(right, bottom), (column, row) => {
    if (sim.walls.get(column, row) !== Wall.none) sim.walls.set(column, row, Wall.none)
  })
  removeSigns(sim, area)
}

/** Empties the field, and puts back the usual gravity, air mode and heat, and no water equalisation. */
export function clearField(sim: Simulation) {
  sim.clear()
  sim.configure({
    gravityMode: 'vertical',
    customGravity: { x: 0, y: 0 },
    airMode: 'on',
    heat: true,
    waterEqualisation: false,
  })
}
