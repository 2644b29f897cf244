import type { Ruler } from '../widgets/kind'
import type { Node } from '../widgets/node'
import { type Flow, type FlowProps, gapsBetween, startsOf } from './flow'
import { heightIn, offsetFor, widthIn } from './placement'
import { largest } from './share'

export interface GridFlowProps extends FlowProps {
  /** Without it, there are as many columns as fit. */
  columns?: number
  /** The least width of a cell. The widest child's unless told. Cells widen to fill the grid. */
  cellWidth?: number
  /** The tallest child's in each line unless told. */
  cellHeight?: number
}

const leastCell = (children: readonly Node[], { cellWidth }: GridFlowProps, ruler: Ruler) =>
  Math.max(1, cellWidth ?? largest(children.map((child) => ruler.widthsOf(child).natural)))

export const gridFlow: Flow<GridFlowProps> = {
  widths(children, props, ruler) {
    const cell = leastCell(children, props, ruler)
    const across = (columns: number) => columns * cell + gapsBetween(columns, props.gap)
    return { least: across(props.columns ?? 1), natural: across(props.columns ?? Math.max(1, children.length)) }
  },

  place(children, props, width, height, ruler) {
    const { gap, align, justify, cellHeight } = props
    const columns = props.columns ?? Math.max(1, Math.floor((width + gap) / (leastCell(children, props, ruler) + gap)))
    const cell = Math.max(0, (width - gapsBetween(columns, gap)) / columns)
    const aligns = children.map((child) => child.props.alignSelf ?? align)
    const widths = children.map((child, at) => widthIn(child, cell, aligns[at], ruler))
    const needed = children.map((child, at) => ruler.heightOf(child, widths[at]))
    const lineHeights = Array.from(
      { length: Math.ceil(children.length / columns) },
      (_, line) => cellHeight ?? largest(needed.slice(line * columns, (line + 1) * columns)),
    )
    const tops = startsOf(lineHeights, gap, justify, height)

    return children.map((child, at) => {
      const line = Math.floor(at / columns)
      const ownHeight = heightIn(child, widths[at], lineHeights[line], aligns[at], ruler)
      return {
        x: (at % columns) * (cell + gap) + offsetFor(aligns[at], cell - widths[at]),
        y: tops[line] + offsetFor(aligns[at], lineHeights[line] - ownHeight),
        width: widths[at],
        height: ownHeight,
      }
    })
  },
}
