import type { RawEvents } from '@siltkit/input'
import { contains, type Point } from '../geometry'
import { scrollersOf, scrollTo } from '../layout/scroll'
import { lineageOf, type Node, viewportOf } from '../widgets/node'
import type { Tree } from '../widgets/tree'

const WHEEL_STEP = 64
/** How far a finger may stray and still be tapping. */
const SLOP = 8

/** Scrolls the innermost list that can still go that way. A short list moves less, so that nothing is skipped. */
export function scrollByWheel(tree: Tree, from: Node, steps: number) {
  for (const list of scrollersOf(from))
    if (scrollTo(tree, list, list.props.scrollTop - steps * Math.min(WHEEL_STEP, list.bounds.height))) return
}

/** The widget that takes a key: the one with the focus, or else the nearest list around it that scrolls. */
export const takerOfKey = (focused: Node, code: string) =>
  [focused, ...scrollersOf(focused)].find(({ kind }) => kind.keys?.includes(code))

export type Swipe = NonNullable<ReturnType<typeof beginSwipe>>

/** Follows a finger or a pen that went down in a list. Its first clear move decides whether it scrolls. */
export function beginSwipe(tree: Tree, owner: Node, start: RawEvents['mousedown']) {
  const viewport = viewportOf(owner)
  const isOnBar = viewport && !contains(viewport, start)
  if (start.pointerType === 'mouse' || isOnBar || scrollersOf(owner).length === 0) return undefined
  const around = lineageOf(owner)
  let verdict: 'undecided' | 'scrolls' | 'drags' = 'undecided'
  let lastY = start.y

  return {
    verdict: () => verdict,
    move({ x, y }: Point) {
      const [across, down] = [Math.abs(x - start.x), Math.abs(y - start.y)]
      if (verdict === 'undecided' && Math.max(across, down) > SLOP) verdict = down >= across ? 'scrolls' : 'drags'
      if (verdict !== 'scrolls') return
      const distance = Math.round(lastY - y)
      lastY -= distance
      // The row that was touched may be gone by now, and the list goes on scrolling.
      const nearest = around.find(tree.isShown)
      if (nearest) scrollersOf(nearest).some((list) => scrollTo(tree, list, list.props.scrollTop + distance))
    },
  }
}
