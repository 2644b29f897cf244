import { clamp, inset } from '../geometry'
import { columnFlow } from '../layout/column-flow'
import { isAbsolute, placeAbsolute } from '../layout/placement'
import { overflows, type ScrollProps } from '../layout/scroll'
import { largest } from '../layout/share'
import { isSelectable } from '../text/editing'
import type { Parent } from '../widgets/handles'
import type { Kind, Ruler } from '../widgets/kind'
import { isEnabled, type Node } from '../widgets/node'
import { number } from '../widgets/rules'
import { type ContainerProps, containerDefaults, containerOf, containerRules } from './container'
import { BAR_WIDTH, dragBar, paintBar } from './scroll-bar'

/** A list's properties. It scrolls once `height`, `maxHeight` or `grow` leaves it less room than its children need. */
export interface ListProps extends ContainerProps, ScrollProps {}

/** A handle on a scrolling list. */
export type List = Parent<ListProps>

/** What a list that grows asks for, in controls, so that a long one does not stretch its parent. */
const LEAST_ROWS = 2
const LINE = 40
/** A page keeps a little of the last one in view. */
const PAGE = 0.875

const column = containerOf<ListProps>(columnFlow)

function contentHeight(node: Node<ListProps>, width: number, ruler: Ruler) {
  const placed = node.children.filter((child) => child.props.visible && isAbsolute(child))
  const rects = placed.map((child) => placeAbsolute(child, { width, height: 0 }, ruler))
  return Math.round(largest([column.height(node, width, ruler), ...rects.map(({ y, height }) => y + height)]))
}

const holdsStop = ({ children }: Node): boolean =>
  children.some(
    (child) =>
      child.props.visible && child.props.enabled && (child.kind.focusable || isSelectable(child) || holdsStop(child)),
  )

/** As in a browser, Tab stops at the list itself only if the keyboard has no other way to scroll it. */
const isStop = (node: Node) => overflows(node) && !holdsStop(node)

const distances: Record<string, (page: number, range: number) => number> = {
  ArrowUp: () => -LINE,
  ArrowDown: () => LINE,
  PageUp: (page) => -page,
  PageDown: (page) => page,
  Home: (_, range) => -range,
  End: (_, range) => range,
}

export const list: Kind<ListProps> = {
  ...column,
  name: 'list',
  defaults: { ...containerDefaults, passThrough: false, scrollTop: 0 },
  rules: { ...containerRules, scrollTop: number },
  isStop,

  widths(node, ruler) {
    const { least, natural } = column.widths(node, ruler)
    return { least: least + BAR_WIDTH, natural: natural + BAR_WIDTH }
  },

  height(node, width, ruler) {
    const { grow, maxHeight } = node.props
    const needed = contentHeight(node, width, ruler)
    return grow > 0 && maxHeight === undefined ? Math.min(needed, LEAST_ROWS * ruler.look.theme.controlHeight) : needed
  },

  content(node, size, ruler) {
    if (contentHeight(node, size.width, ruler) <= size.height) return size
    const width = clamp(size.width - BAR_WIDTH)
    return { width, height: Math.max(size.height, contentHeight(node, width, ruler)) }
  },

  viewport({ bounds, props, state }) {
    const edge = props.border === undefined ? 0 : 1
    const view = inset(bounds, edge)
    return state.scrollRange ? { ...view, width: bounds.width - edge - BAR_WIDTH } : view
  },

  paint: (node, look) => [...column.paint(node, look), ...paintBar(node, look.theme)],

  describe: (node) => ({
    clips: true,
    attributes: {
      role: 'group',
      'aria-label': node.props.name,
      'aria-disabled': isEnabled(node) ? undefined : true,
      tabindex: isStop(node) && isEnabled(node) ? 0 : undefined,
    },
  }),

  pointer: dragBar,
  keys: Object.keys(distances),
  key({ props, bounds, state: { scrollRange = 0 } }, { code }, { set }) {
    const distance = distances[code](Math.round(PAGE * bounds.height), scrollRange)
    set({ scrollTop: clamp(props.scrollTop + distance, 0, scrollRange) })
  },
}
