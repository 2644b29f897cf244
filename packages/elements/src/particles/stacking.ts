import { ID_SHIFT } from '../../kernel/shared/entry'
import { MAX_TEMPERATURE } from '../../kernel/shared/limits'
import { ENERGY } from '../../kernel/shared/traits'
import { cellOf } from '../field/shape'
import { Wall } from '../field/wall'
import type { Kernel } from '../kernel/kernel'
import type { State } from '../simulation/state'
import type { Lifecycle } from './lifecycle'

const SAFE_STACK = 5
const HOPELESS_STACK = 1500
const HEAVIEST_COLLAPSE = 51200
const DEMANDED = 'stacking check'

/** Has the next frame check for certain. The demand waits in the memory, so that a snapshot keeps it. */
export const demandStackingCheck = ({ memory }: State) => void memory.set(DEMANDED, {})

/** Now and then, a pixel with too much matter in it collapses. Call it on freshly rebuilt layers. */
export function createStackingCheck(state: State, kernel: Kernel, lifecycle: Lifecycle) {
  const { shape, covered, matter, pool, walls, random } = state
  const { traits, rules, roles } = state.tables
  const { fields, indexOf } = state.stores

  /** By pixel, how many particles of matter are covered there. It is all 0 between checks. */
  let depths: Int32Array | undefined

  function visitCoveredMatter(visit: (id: number, at: number) => void) {
    for (let place = 0; place < covered.count(); place++) {
      const id = pool.entityAt[covered.items[place]]
      if (fields.type[id] === 0 || traits[fields.type[id]] & ENERGY) continue
      const at = kernel.placeOf(id)
      if (matter[at] >>> ID_SHIFT !== id) visit(id, at)
    }
  }

  function findStacks() {
    depths ??= new Int32Array(matter.length)
    const [under, stacks] = [depths, new Map<number, number[]>()]
    visitCoveredMatter((_id, at) => {
      if (++under[at] === SAFE_STACK) stacks.set(at, [matter[at] >>> ID_SHIFT])
    })
    visitCoveredMatter((id, at) => {
      under[at] = 0
      if (stacks.size > 0) stacks.get(at)?.push(id)
    })
    return [...stacks].sort(([a], [b]) => a - b)
  }

  function collapses(size: number, x: number, y: number) {
    if (size <= SAFE_STACK) return false
    if (size > HOPELESS_STACK) return true
    return walls.kind[cellOf(shape.columns, x, y)] !== Wall.hole && random.chance((size + 101) / 1600)
  }

  function check(at: number, stack: number[]) {
    const x = at % shape.width
    const y = Math.floor(at / shape.width)
    const size = stack.filter((id) => fields.type[id] !== 0 && !rules[fields.type[id]].stacksFreely).length
    if (!collapses(size, x, y)) return
    const [lowest, ...others] = stack.sort((a, b) => indexOf[a] - indexOf[b])
    for (const id of others) lifecycle.kill(id)
    if (!lifecycle.replace(lowest, x, y, roles.collapse, -1)) return
    fields.temp[lowest] = MAX_TEMPERATURE
    fields.tmp[lowest] = Math.min(size, HEAVIEST_COLLAPSE)
  }

  return () => {
    const isDemanded = state.memory.delete(DEMANDED)
    if (covered.count() < SAFE_STACK || roles.collapse === 0 || !(isDemanded || random.chance(0.1))) return
    for (const [at, stack] of findStacks()) check(at, stack)
  }
}
