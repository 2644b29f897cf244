import type { Meeting, Rule, Simulation } from '../../index'
import { Type } from '../type'
import { scan, spawnNear } from './neighbours'

/** A fuse is unlit while its `life` is above this, and burns once it is below. */
export const FUSE_THRESHOLD = 40

const FLAME_LIFE = 50

const isSpark: Meeting<boolean> = ({ fields }, _fuse, other) => fields.type[other] === Type.SPRK

/** The rules of a fuse that has these odds. Any neighbour lights it once it is hot, so a lone one never lights. */
export function createFuse(odds: { flame: number; bySpark: number; byHeat: number }, lightsAt: number) {
  const lights: Meeting<boolean> = (sim, id, other) =>
    isSpark(sim, id, other)
      ? sim.random.chance(odds.bySpark)
      : sim.fields.temp[id] >= lightsAt && sim.random.chance(odds.byHeat)

  /** Returns whether the fuse has burnt out. */
  const burn: Rule<boolean> = (sim, id, x, y) => {
    const { life, temp } = sim.fields
    if (life[id] <= 0) {
      if (sim.replace(id, Type.PLSM)) life[id] = FLAME_LIFE
      return true
    }
    if (life[id] < FUSE_THRESHOLD) {
      life[id]--
      const flame = sim.random.chance(odds.flame) ? spawnNear(sim, x, y, Type.PLSM) : undefined
      if (flame !== undefined) life[flame] = FLAME_LIFE
    } else if (life[id] > FUSE_THRESHOLD && (temp[id] >= lightsAt || sim.count(Type.SPRK) > 0)) {
      if (scan(sim, id, 2, lights)) life[id] = FUSE_THRESHOLD - 1
    }
    return false
  }

  const staysUnlit = (sim: Simulation, id: number) =>
    sim.fields.life[id] >= FUSE_THRESHOLD && sim.fields.temp[id] < lightsAt && !scan(sim, id, 2, isSpark)

  return { burn, staysUnlit }
}
