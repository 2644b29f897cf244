import { TYPE_MASK } from '../field/entry'
import { BLOCKED } from '../registry/passage'
import type { Kernel } from '../simulation/engine'
import type { Move } from './move'

/** Jumps a particle to a lower free place on the surface of its own body of liquid. Returns whether there was one. */
export function createEqualising({ state, access, layers }: Kernel, move: Move) {
  const { shape, matter, random } = state
  const { width } = shape
  const { falldown } = state.tables
  /** A pixel has been visited if it holds the mark of this search, so that few searches have to wipe them. */
  const visits = new Uint8Array(matter.length)
  let mark = 0
  const pending: number[] = []

  const isUnvisited = (at: number) => falldown[matter[at] & TYPE_MASK] === 2 && visits[at] !== mark
  const isEmpty = (at: number) => (matter[at] & TYPE_MASK) === 0
  const isOpen = (at: number) => isEmpty(at) && access.answer(move.type, at % width, Math.floor(at / width)) !== BLOCKED

  /** The place to go above a run of liquid, or -1. */
  function scan(left: number, right: number) {
    const isLower = Math.floor(left / width) - 1 > move.y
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

  return (id: number) => {
    mark = (mark % 255) + 1
    if (mark === 1) visits.fill(0)
    pending.length = 0
    pending.push(move.y * width + move.x)
    const place = search()
    if (place >= 0) layers.relocate(id, place % width, Math.floor(place / width))
    return place >= 0
  }
}
