import { TYPE_MASK } from '../field/entry'
import type { State } from '../simulation/state'

/** What is around the particle whose hooks are running. It is counted when first asked for, once in a turn. */
export interface Neighbours {
  /** How many of the eight pixels hold no matter. */
  readonly empty: number
  /** How many hold none, or another type. */
  readonly unlike: number
}

export const createSubject = () => ({ type: 0, at: 0, isCounted: true, empty: 0, unlike: 0 })

export function createNeighbours({ shape: { width }, matter, subject }: State): Neighbours {
  function counted() {
    if (subject.isCounted) return subject
    const { type, at } = subject
    subject.isCounted = true
    subject.empty = subject.unlike = 0
    for (let start = at - width - 1; start <= at + width; start += width)
      for (let near = start; near < start + 3; near++) {
        const other = matter[near] & TYPE_MASK
        if (near === at || other === type) continue
        subject.unlike++
        if (other === 0) subject.empty++
      }
    return subject
  }

  return {
    get empty() {
      return counted().empty
    },
    get unlike() {
      return counted().unlike
    },
  }
}
