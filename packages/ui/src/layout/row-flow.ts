import type { Ruler } from '../widgets/kind'
import type { Node } from '../widgets/node'
import { type Flow, type FlowProps, gapsBetween, startsOf } from './flow'
import { heightIn, offsetFor } from './placement'
import { type Claim, fixed, largest, share, sum } from './share'

export interface RowFlowProps extends FlowProps {
  /** Starts a new line when a child does not fit. */
  wrap: boolean
}

/** What a child asks for before spare room is shared out. */
const basisOf = (child: Node, ruler: Ruler) => ruler.widthsOf(child)[child.props.grow > 0 ? 'least' : 'natural']

function breakLines(children: readonly Node[], width: number, gap: number, ruler: Ruler) {
  const lines: Node[][] = []
  let used = Number.POSITIVE_INFINITY
  for (const child of children) {
    const basis = basisOf(child, ruler)
    used += gap + basis
    if (used > width) {
      lines.push([])
      used = basis
    }
    lines[lines.length - 1].push(child)
  }
  return lines
}

function widthsAlong(line: readonly Node[], room: number, ruler: Ruler) {
  const crowded = sum(line.map((child) => basisOf(child, ruler))) > room
  const claims = line.map((child): Claim => {
    const { least, natural } = ruler.widthsOf(child)
    const { grow, maxWidth = Number.POSITIVE_INFINITY } = child.props
    if (grow > 0) return crowded ? fixed(least) : { weight: grow, least, most: maxWidth }
    return crowded ? { weight: natural, least, most: natural } : fixed(natural)
  })
  return share(room, claims)
}

export const rowFlow: Flow<RowFlowProps> = {
  widths(children, { gap, wrap }, ruler) {
    const widths = children.map(ruler.widthsOf)
    const leasts = widths.map(({ least }) => least)
    const gaps = gapsBetween(children.length, gap)
    return {
      least: wrap ? largest(leasts) : sum(leasts) + gaps,
      natural: sum(widths.map(({ natural }) => natural)) + gaps,
    }
  },

  place(children, { gap, align, justify, wrap }, width, height, ruler) {
    const lines = wrap ? breakLines(children, width, gap, ruler) : [children]
    let top = 0
    return lines.flatMap((line) => {
      const widths = widthsAlong(line, width - gapsBetween(line.length, gap), ruler)
      const needed = largest(line.map((child, at) => ruler.heightOf(child, widths[at])))
      const room = lines.length === 1 ? (height ?? needed) : needed
      const rects = startsOf(widths, gap, justify, width).map((x, at) => {
        const ownAlign = line[at].props.alignSelf ?? align
        const ownHeight = heightIn(line[at], widths[at], room, ownAlign, ruler)
        return { x, y: top + offsetFor(ownAlign, room - ownHeight), width: widths[at], height: ownHeight }
      })
      top += room + gap
      return rects
    })
  },
}
