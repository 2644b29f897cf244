import type { Simulation, Vector } from '../../index'

// Platforms differ in the last bits of a sine. Rounding those away lets a run repeat everywhere.
export const sin = (radians: number) => Math.fround(Math.sin(radians))
export const cos = (radians: number) => Math.fround(Math.cos(radians))

export const speedOf = ({ fields: { vx, vy } }: Simulation, id: number) => Math.sqrt(vx[id] * vx[id] + vy[id] * vy[id])

export function setHeading({ fields }: Simulation, id: number, radians: number, speed: number) {
  fields.vx[id] = speed * cos(radians)
  fields.vy[id] = speed * sin(radians)
}

/** Sends a particle off at a random whole number of degrees. */
export const scatter = (sim: Simulation, id: number, speed: number) =>
  setHeading(sim, id, (sim.random.between(0, 359) * Math.PI) / 180, speed)

export function slowDown({ fields }: Simulation, id: number, factor: number) {
  fields.vx[id] *= factor
  fields.vy[id] *= factor
}

/** Mirrors a particle's velocity in the surface that has this normal. */
export function reflect({ fields: { vx, vy } }: Simulation, id: number, normal: Readonly<Vector>) {
  const along = vx[id] * normal.x + vy[id] * normal.y
  vx[id] -= 2 * along * normal.x
  vy[id] -= 2 * along * normal.y
}
