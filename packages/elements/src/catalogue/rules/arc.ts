import { walkLine } from '../../editor/index'
import type { Meeting, Rule, Simulation } from '../../index'
import { Type } from '../type'
import { areInsulated } from './conduction'
import { becomeFor } from './particle'
import { hasRoute } from './spark-routes'

const LONGEST_ARC = 722
const RECOVERY = 20
/** The life of the spark that an arc leaves at its far end, and the life at which that is handed to a conductor. */
const STRUCK = 9
export const HANDS_OVER_AT = 5
/** Powder Toy tries the pixels this near first, in all but a frame's first search, once this index is in use. */
const NEARBY = 12
const CROWDED_FROM = 626

const noSearchYet = () => ({ frame: -1 })

function triesNearbyFirst(sim: Simulation) {
  const lastSearch = sim.memory('arcs', noSearchYet)
  const isFirst = lastSearch.frame !== sim.frame
  lastSearch.frame = sim.frame
  return !isFirst && sim.indexAfter(CROWDED_FROM - 1) !== undefined
}

/** A spark's `tmp` and `tmp2` are the least and the greatest length of its arc. Nearer targets rank lower. */
function rankOf({ fields: { x, y, life, tmp, tmp2 } }: Simulation, id: number, target: number, nearbyFirst: boolean) {
  const dx = Math.trunc(x[target] - x[id])
  const dy = Math.trunc(y[target] - y[id])
  const length = Math.trunc(Math.sqrt(dx * dx + dy * dy))
  const limit = tmp2[id] === 0 ? LONGEST_ARC : Math.min(tmp2[id], LONGEST_ARC)
  if (life[target] !== 0 || length <= tmp[id] || length >= limit) return Number.POSITIVE_INFINITY
  if (!nearbyFirst || Math.abs(dx) + Math.abs(dy) > NEARBY) return length
  const side = 2 * NEARBY + 1
  return ((length - side) * side + dy) * side + dx
}

function findTarget(sim: Simulation, id: number) {
  if (sim.count(Type.ETRD) === 0) return undefined
  const nearbyFirst = triesNearbyFirst(sim)
  let best: number | undefined
  let bestRank = Number.POSITIVE_INFINITY
  for (const electrode of sim.ofElement(Type.ETRD)) {
    const rank = rankOf(sim, id, electrode, nearbyFirst)
    if (rank >= bestRank) continue
    best = electrode
    bestRank = rank
  }
  return best
}

function discharge(sim: Simulation, id: number) {
  sim.fields.ctype[id] = 0
  becomeFor(sim, id, Type.ETRD, RECOVERY)
  return true
}

/** Throws plasma from a sparked electrode to the nearest one that is ready. Returns whether it did. */
export const throwArc: Rule<boolean> = (sim, id, x, y) => {
  const target = findTarget(sim, id)
  if (target === undefined || areInsulated(sim, id, target)) return false
  const end = { x: Math.round(sim.fields.x[target]), y: Math.round(sim.fields.y[target]) }
  walkLine({ x, y }, end, true, (column, row) => sim.create(column, row, Type.PLSM))
  sim.spark(target)
  sim.fields.life[target] = STRUCK
  return discharge(sim, id)
}

/** The spark from an arc goes to one conductor, and so does not arc back. */
export const handOver: Meeting<boolean> = (sim, id, receiver) => {
  if (!hasRoute(sim, id, receiver)) return false
  sim.spark(receiver)
  return discharge(sim, id)
}
