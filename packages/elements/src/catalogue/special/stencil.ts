import type { Simulation } from '../../index'

const TILE = 9
const LOWER_RIM = 6

const isClearOfRim = ({ width, height }: Simulation, x: number, y: number) =>
  x >= TILE && y >= TILE && x < width - TILE && y < height - LOWER_RIM

/** For `beforePass`: each tile of 9 × 9 pixels that holds any of the element gets the picture, drawn in `#`. */
export function arrangingInto(element: number, picture: readonly string[]) {
  function stamp(sim: Simulation, left: number, top: number) {
    for (let dx = 0; dx < TILE; dx++)
      for (let dy = 0; dy < TILE; dy++) {
        const id = sim.matterAt(left + dx, top + dy)
        const isInked = picture[dy][dx] === '#'
        if (id === undefined && isInked) sim.create(left + dx, top + dy, element)
        else if (id !== undefined && !isInked && sim.fields.type[id] === element) sim.kill(id)
      }
  }

  return (sim: Simulation) => {
    if (sim.count(element) === 0) return
    const rows = Math.ceil(sim.height / TILE)
    const isHeld = new Uint8Array(Math.ceil(sim.width / TILE) * rows)
    for (let y = 0; y < sim.height; y++)
      for (let x = 0; x < sim.width; x++) {
        if (sim.typeAt(x, y) !== element) continue
        if (isClearOfRim(sim, x, y)) isHeld[Math.floor(x / TILE) * rows + Math.floor(y / TILE)] = 1
        else sim.kill(sim.matterAt(x, y) ?? 0)
      }
    for (let tile = 0; tile < isHeld.length; tile++)
      if (isHeld[tile]) stamp(sim, Math.floor(tile / rows) * TILE, (tile % rows) * TILE)
  }
}
