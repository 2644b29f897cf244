import type { Rect } from '../geometry'
import type { Ruler, Widths } from '../widgets/kind'
import type { Node } from '../widgets/node'
import type { Alignment } from '../widgets/props'
import { offsetFor } from './placement'
import { sum } from './share'

/** Where the children go along a row or a column, when room is spare. */
export type Justify = 'start' | 'center' | 'end' | 'between'

export interface FlowProps {
  /** Between children. */
  gap: number
  /** Across a row or a column, and both ways in a grid's cell. */
  align: Alignment
  justify: Justify
}

/** A way to lay out children, inside the padding. */
export interface Flow<Props> {
  widths(children: readonly Node[], props: Props, ruler: Ruler): Widths
  /** With no height, the children take what they need. */
  place(children: readonly Node[], props: Props, width: number, height: number | undefined, ruler: Ruler): Rect[]
}

export const gapsBetween = (count: number, gap: number) => Math.max(0, count - 1) * gap

/** Where each of these sizes starts, when they are set end to end. */
export function startsOf(sizes: readonly number[], gap: number, justify: Justify = 'start', room = 0) {
  const spare = Math.max(0, room - sum(sizes) - gapsBetween(sizes.length, gap))
  const step = justify === 'between' ? gap + spare / Math.max(1, sizes.length - 1) : gap
  let next = justify === 'between' ? 0 : offsetFor(justify, spare)
  return sizes.map((size) => {
    const start = next
    next += size + step
    return start
  })
}
