import { BLOCKED, DEPENDS, SWAP } from '../../kernel/shared/answers'
import { LONG_FLOW } from '../../kernel/shared/limits'
import { clamp } from '../limits'
import { answerOf } from '../registry/passage'
import type { Simulation } from '../simulation/simulation'
import type { State } from '../simulation/state'

/** The hooks that have a say in a move. Each is that of the element of the particle `id`. */
export function createMovingHooks({ stores, tables: { rules } }: State, sim: Simulation) {
  const { type: types, vx, vy } = stores.fields
  const rulesOf = (id: number) => rules[types[id]]

  function reflect(id: number) {
    const normal = sim.surfaceAhead(id)?.normal
    if (normal === undefined) return sim.kill(id)
    const into = vx[id] * normal.x + vy[id] * normal.y
    vx[id] -= 2 * into * normal.x
    vy[id] -= 2 * into * normal.y
  }

  return {
    slipsInto: (id: number, x: number, y: number) => rulesOf(id).slipsInto?.(sim, id, x, y) === true,
    onStruck: (id: number, mover: number) => void rulesOf(id).onStruck?.(sim, id, mover),
    onBlocked: (id: number, other: number) => void rulesOf(id).onBlocked?.(sim, id, other),
    onEnter: (id: number, other: number) => void rulesOf(id).onEnter?.(sim, id, other),
    swallows: (id: number, mover: number) => rulesOf(id).swallows?.(sim, id, mover) === true,
    refusesMove: (id: number, x: number, y: number) => rulesOf(id).refusesMove?.(sim, id, x, y) === true,
    move: (id: number, x: number, y: number) => void rulesOf(id).move?.(sim, id, x, y),
    steer: (id: number, x: number, y: number) => rulesOf(id).steer?.(sim, id, x, y) === true,

    admitsNow(id: number, moverType: number) {
      const answer = answerOf(rulesOf(id).admitsNow?.(sim, id, moverType), SWAP)
      return answer === DEPENDS ? BLOCKED : answer
    },
    flowReach(id: number, usual: number) {
      const chosen = rulesOf(id).flowReach?.(sim, id)
      return chosen === undefined ? usual : clamp(chosen, 1, LONG_FLOW) | 0 || usual
    },
    /** Energy has been stopped at a pixel. */
    rebound(id: number, x: number, y: number) {
      const other = sim.matterAt(x, y)
      if (types[id] === 0 || (other !== undefined && rulesOf(other).catchesEnergy?.(sim, other, id) === true)) return
      const { bounce } = rulesOf(id)
      if (bounce) bounce(sim, id, x, y)
      else reflect(id)
    },
  }
}
