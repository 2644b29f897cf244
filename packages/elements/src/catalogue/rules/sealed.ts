import { type Simulation, Wall } from '../../index'

/** Whether the wall at a pixel lets no particle through, whatever its state. */
export function isWalledOff({ walls }: Simulation, x: number, y: number) {
  const wall = walls.get(x >> 2, y >> 2)
  if (wall === Wall.electric) return walls.chargeOf(x >> 2, y >> 2) === 0
  return wall === Wall.solid || wall === Wall.conductive || wall === Wall.airOnly
}

/** Whether it does that, or lets just one state through. */
export function isSealed(sim: Simulation, x: number, y: number) {
  const wall = sim.walls.get(x >> 2, y >> 2)
  if (wall === Wall.none) return false
  const isFilter =
    wall === Wall.powderOnly || wall === Wall.liquidOnly || wall === Wall.gasOnly || wall === Wall.energyOnly
  return isFilter || isWalledOff(sim, x, y)
}
