import { FLOWS } from '../../kernel/shared/codes'
import { TYPE_MASK } from '../../kernel/shared/entry'
import type { Simulation } from '../simulation/simulation'
import type { State } from '../simulation/state'

/** Jumps a particle to a lower free place on the surface of its own body of liquid. Returns whether there was one. */
export function createEqualising(state: State, sim: Simulation) {
  const { shape, matter, random } = state
  const { width } = shape
  const { falldown } = state.tables
  /** A pixel has been visited if it holds the mark of this search, so that few searches have to wipe them. */
  const visits = new Uint8Array(matter.length)
  let mark = 0
  const mover = { type: 0, y: 0 }
  const pending: number[] = []

  const isUnvisited = (at: number) => falldown[matter[at] & TYPE_MASK] === FLOWS && visits[at] !== mark
  const isEmpty = (at: number) => (matter[at] & TYPE_MASK) === 0
  const isOpen = (at: number) =>
    isEmpty(at) && sim.passageAt(at % width, Math.floor(at / width), mover.type) !== 'blocked'

  /** The place to go above a run of liquid, or -1. */
  function scan(left: number, right: number) {
    const isLower = Math.floor(left / width) - 1 > mover.y
    for (let at = left; at <= right; at++) {
      visits[at] = mark
      if (!isLower || !isEmpty(at - width)) continue
      const drawn = random.between(at, right) - width
      if (isOpen(drawn)) return drawn
      if (isOpen(at - width)) return at - width
    }
    return -1
  }

  /** One pixel stands for each run, because the search widens it. */
  function pushRuns(left: number, right: number) {
    for (let at = left, wasInRun = false; at <= right; at++) {
      const isInRun = isUnvisited(at)
      if (isInRun && !wasInRun) pending.push(at)
      wasInRun = isInRun
    }
  }

  function search() {
    while (pending.length > 0) {
      let left = pending.pop() as number
      let right = left
      if (!isUnvisited(left)) continue
      while (isUnvisited(left - 1)) left--
      while (isUnvisited(right + 1)) right++
      const place = scan(left, right)
      if (place >= 0) return place
      pushRuns(left - width, right - width)
      pushRuns(left + width, right + width)
    }
    return -1
  }

  return (id: number, x: number, y: number) => {
    mover.type = sim.fields.type[id]
    mover.y = y
    mark = (mark % 255) + 1
    if (mark === 1) visits.fill(0)
    pending.length = 0
    pending.push(y * width + x)
    const place = search()
    if (place >= 0) sim.set(id, { x: place % width, y: Math.floor(place / width) })
    return place >= 0
  }
}
