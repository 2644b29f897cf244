import { clamp, inset, isEmpty, type Rect } from '../geometry'
import { box, type Shape } from '../picture/shapes'
import { ellipsize, LINE_BREAK } from '../text/fit-text'
import { fontOf, lineHeightOf } from '../text/font'
import { readableOn } from '../theme/color'
import { DISABLED_ALPHA } from '../theme/states'
import type { Widget } from '../widgets/handles'
import type { Kind, Look } from '../widgets/kind'
import { isEnabled, type Node } from '../widgets/node'
import { type WidgetProps, widgetDefaults, widgetRules } from '../widgets/props'
import { flag, length, number, text } from '../widgets/rules'

/** A progress bar's properties. A screen reader calls it by its `name`, or else its `tooltip`, and reads its `status`. */
export interface ProgressBarProps extends WidgetProps {
  /** In percent. More than 100 becomes 100. Less than 0 shows as empty, but -1 is indeterminate, as in Powder Toy. */
  progress: number
  /** Plain text, in the middle of the bar. */
  status: string
  /** The theme's unless told. */
  fontSize?: number
  /** Shows a moving block, for work whose length is not known. */
  indeterminate: boolean
}

/** A handle on a progress bar. */
export type ProgressBar = Widget<ProgressBarProps>

type Bar = Node<ProgressBarProps>

/** In ems. */
const NATURAL_WIDTH = 12
const BLOCK_SHARE = 0.3
/** In milliseconds. */
const CROSSING_TIME = 5000 / 3

const isIndeterminate = ({ props }: Bar) => props.indeterminate || props.progress === -1
const isAnimated = (node: Bar) => isIndeterminate(node) && isEnabled(node)

/** Where the colour changes: empty, filled, empty. A block that wraps round gives filled, empty, filled. */
function bandsOf(node: Bar, time: number) {
  const { width, height } = node.bounds
  const start = isAnimated(node) ? (time / CROSSING_TIME) % 1 : 0
  const end = start + (isIndeterminate(node) ? BLOCK_SHARE : clamp(node.props.progress) / 100)
  const wraps = end > 1
  const edges = (wraps ? [0, end - 1, start, 1] : [0, start, end, 1]).map((share) => Math.round(share * width))
  return [wraps, !wraps, wraps]
    .map((filled, at) => ({ filled, clip: { x: edges[at], y: 0, width: edges[at + 1] - edges[at], height } }))
    .filter(({ clip }) => !isEmpty(clip))
}

function paint(node: Bar, { theme, measureText }: Look, time = 0): Shape[] {
  const { colors, radius, spacing } = theme
  const whole = inset(node.bounds)
  const enabled = isEnabled(node)
  const alpha = enabled ? 1 : DISABLED_ALPHA
  const bands = bandsOf(node, time)
  const font = fontOf(theme, node.props)
  const fits = (line: string) => measureText(line, font) <= whole.width - 2 * spacing
  const text = ellipsize(node.props.status.replace(LINE_BREAK, ' '), fits)
  const line = { x: (whole.width - measureText(text, font)) / 2, y: whole.height / 2, text, font, alpha }
  const status = (clip: Rect, color: number): Shape[] => (text ? [{ type: 'text', ...line, color, clip }] : [])

  return [
    box(whole, radius, colors.control, { alpha }),
    box(whole, radius, colors.border, { alpha, outline: 1 }),
    ...bands.flatMap(({ filled, clip }) => (filled ? box(whole, radius, colors.accent, { alpha, clip }) : [])),
    ...bands.flatMap(({ filled, clip }) => status(clip, filled && enabled ? readableOn(colors.accent) : colors.text)),
  ]
}

export const progressBar: Kind<ProgressBarProps> = {
  name: 'progress bar',
  defaults: { ...widgetDefaults, progress: 0, status: '', indeterminate: false },
  rules: { ...widgetRules, progress: number, status: text, fontSize: length, indeterminate: flag },

  settle(props) {
    props.progress = Math.min(props.progress, 100)
  },

  widths: (_node, { look: { theme } }) => ({ least: theme.controlHeight, natural: NATURAL_WIDTH * theme.fontSize }),
  height: ({ props }, _width, { look: { theme } }) => lineHeightOf(fontOf(theme, props)) + 4,
  isAnimated,
  paint,

  describe(node) {
    const { name, tooltip, status, progress } = node.props
    return {
      attributes: {
        role: 'progressbar',
        'aria-label': name || tooltip || 'Progress',
        'aria-valuenow': isIndeterminate(node) ? undefined : clamp(progress),
        'aria-valuetext': status || undefined,
      },
    }
  },
}
