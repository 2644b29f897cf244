import { inset } from '../geometry'
import type { Flow, FlowProps } from '../layout/flow'
import { flowOf } from '../layout/placement'
import { largest } from '../layout/share'
import { box, type Shape } from '../picture/shapes'
import { type Color, resolveColor } from '../theme/theme'
import type { Kind } from '../widgets/kind'
import { alignment, type WidgetProps, widgetDefaults, widgetRules } from '../widgets/props'
import { color, either, length, oneOf, type Rules, rule } from '../widgets/rules'

/** One number for all sides, or `[vertical, horizontal]`, or `[top, right, bottom, left]`, as in CSS. */
export type Padding = number | readonly [number, number] | readonly [number, number, number, number]

/** What panels, rows, columns and grids have. */
export interface ContainerProps extends WidgetProps, FlowProps {
  padding: Padding
  background?: Color
  border?: Color
  /** Of the corners. Twice the theme's unless told. */
  radius?: number
  /** Of the background and the border, from 0 to 1. */
  opacity: number
}

export const containerDefaults: ContainerProps = {
  ...widgetDefaults,
  passThrough: true,
  padding: 0,
  gap: 0,
  align: 'stretch',
  justify: 'start',
  opacity: 1,
}

const sides = rule(
  'a list of two or four',
  (value) => Array.isArray(value) && [2, 4].includes(value.length) && value.every(length.test),
)

export const containerRules: Rules<ContainerProps> = {
  ...widgetRules,
  padding: either(length, sides),
  gap: length,
  align: alignment,
  justify: oneOf('start', 'center', 'end', 'between'),
  background: color,
  border: color,
  radius: length,
  opacity: rule('a number from 0 to 1', (value) => length.test(value) && Number(value) <= 1),
}

function sidesOf(padding: Padding) {
  const [top, right = top, bottom = top, left = right] = [padding].flat()
  return { top, left, across: left + right, down: top + bottom }
}

/** The methods of a kind that holds children in this flow. */
export function containerOf<Props extends ContainerProps>(
  flow: Flow<Props>,
): Omit<Kind<Props>, 'name' | 'defaults' | 'rules'> {
  return {
    widths(node, ruler) {
      const { across } = sidesOf(node.props.padding)
      const { least, natural } = flow.widths(flowOf(node), node.props, ruler)
      return { least: least + across, natural: natural + across }
    },

    height(node, width, ruler) {
      const { across, down } = sidesOf(node.props.padding)
      const rects = flow.place(flowOf(node), node.props, Math.max(0, width - across), undefined, ruler)
      return largest(rects.map(({ y, height }) => y + height)) + down
    },

    arrange(node, { width, height }, ruler) {
      const { top, left, across, down } = sidesOf(node.props.padding)
      const children = flowOf(node)
      const rects = flow.place(children, node.props, Math.max(0, width - across), Math.max(0, height - down), ruler)
      return new Map(rects.map((rect, at) => [children[at], { ...rect, x: rect.x + left, y: rect.y + top }]))
    },

    paint({ props, bounds }, { theme }) {
      const { background, border, radius = 2 * theme.radius, opacity: alpha } = props
      const shapes: Shape[] = []
      if (background !== undefined) shapes.push(box(inset(bounds), radius, resolveColor(background, theme), { alpha }))
      if (border !== undefined)
        shapes.push(box(inset(bounds), radius, resolveColor(border, theme), { alpha, outline: 1 }))
      return shapes
    },

    describe: ({ props }) => (props.name ? { attributes: { role: 'group', 'aria-label': props.name } } : {}),
  }
}
