import { type Flow, type FlowProps, gapsBetween, startsOf } from './flow'
import { offsetFor, widthIn } from './placement'
import { fixed, largest, share } from './share'

export const columnFlow: Flow<FlowProps> = {
  widths(children, _, ruler) {
    const widths = children.map(ruler.widthsOf)
    return { least: largest(widths.map(({ least }) => least)), natural: largest(widths.map(({ natural }) => natural)) }
  },

  place(children, { gap, align, justify }, width, height, ruler) {
    const aligns = children.map(({ props }) => props.alignSelf ?? align)
    const widths = children.map((child, at) => widthIn(child, width, aligns[at], ruler))
    const claims = children.map((child, at) => {
      const { grow, minHeight, maxHeight = Number.POSITIVE_INFINITY } = child.props
      const needed = ruler.heightOf(child, widths[at])
      return grow > 0 && height !== undefined
        ? { weight: grow, least: minHeight ?? needed, most: maxHeight }
        : fixed(needed)
    })
    const heights = share((height ?? 0) - gapsBetween(children.length, gap), claims)
    return startsOf(heights, gap, justify, height).map((y, at) => ({
      x: offsetFor(aligns[at], width - widths[at]),
      y,
      width: widths[at],
      height: heights[at],
    }))
  },
}
