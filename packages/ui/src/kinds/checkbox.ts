import { clamp } from '../geometry'
import { box, type Icon, type Shape } from '../picture/shapes'
import { ellipsize, LINE_BREAK } from '../text/fit-text'
import { fontOf } from '../text/font'
import { mix, readableOn } from '../theme/color'
import { DISABLED_ALPHA, glowOf } from '../theme/states'
import type { Widget } from '../widgets/handles'
import type { Effects, Kind, Look } from '../widgets/kind'
import { isEnabled, type Node } from '../widgets/node'
import { type WidgetProps, widgetDefaults, widgetRules } from '../widgets/props'
import { callback, flag, length, text } from '../widgets/rules'

/** A checkbox's properties. A screen reader calls it by its `name`, or else its `text`, or else its `tooltip`. */
export interface CheckboxProps extends WidgetProps {
  /** Plain text, beside the box. A click on it counts too. */
  text: string
  /** The theme's unless told. */
  fontSize?: number
  checked: boolean
  /** Called after the user flips it, and never for a change from code. */
  action?: (checkbox: Checkbox) => void
}

/** A handle on a checkbox. */
export type Checkbox = Widget<CheckboxProps>

const TICK: Icon = { path: 'M6 12.5l4 4 8-9M6 13.3l4 4 8-9' }
const TEXT_GAP = 8

const lineOf = ({ text }: CheckboxProps) => text.replace(LINE_BREAK, ' ')

function paint(node: Node<CheckboxProps>, { theme, measureText }: Look) {
  const { props, bounds } = node
  const { colors } = theme
  const size = clamp(bounds.height - 2, 0, theme.iconSize)
  const square = { x: 0, y: Math.round((bounds.height - size) / 2), width: size, height: size }
  const radius = Math.min(theme.radius, size / 4)
  const alpha = isEnabled(node) ? 1 : DISABLED_ALPHA
  const glow = glowOf(node)
  const face = mix(props.checked ? colors.accent : colors.control, colors.text, props.checked ? 2 * glow : glow)
  const shapes: Shape[] = [
    box(square, radius, face, { alpha }),
    props.checked
      ? { type: 'icon', icon: TICK, size, x: square.x, y: square.y, color: readableOn(colors.accent) }
      : box(square, radius, mix(colors.muted, colors.text, 4 * glow), { alpha: 0.8 * alpha, outline: 1 }),
  ]

  const font = fontOf(theme, props)
  const x = size + TEXT_GAP
  const text = ellipsize(lineOf(props), (line) => measureText(line, font) <= bounds.width - x)
  if (text) shapes.push({ type: 'text', text, font, x, y: bounds.height / 2, color: colors.text, alpha })
  return shapes
}

function activate({ props }: Node<CheckboxProps>, { set, notify }: Effects<CheckboxProps>) {
  set({ checked: !props.checked })
  notify('action')
}

export const checkbox: Kind<CheckboxProps> = {
  name: 'checkbox',
  defaults: { ...widgetDefaults, text: '', checked: false },
  rules: { ...widgetRules, text, fontSize: length, checked: flag, action: callback },
  focusable: true,

  widths({ props }, { look: { theme, measureText } }) {
    const textWidth = props.text ? TEXT_GAP + Math.ceil(measureText(lineOf(props), fontOf(theme, props))) : 0
    return { least: theme.iconSize, natural: theme.iconSize + textWidth }
  },
  height: (_node, _width, { look: { theme } }) => Math.max(theme.iconSize + 2, theme.controlHeight - 8),
  paint,

  describe(node) {
    const { name, text, tooltip, checked } = node.props
    return {
      text,
      attributes: {
        role: 'checkbox',
        'aria-label': name || (text ? undefined : tooltip || 'Checkbox'),
        'aria-checked': checked,
        'aria-disabled': isEnabled(node) ? undefined : true,
      },
    }
  },

  pointer(node, { phase, inside }, effects) {
    effects.setPressed(inside && (phase === 'down' || phase === 'move'))
    if (inside && phase === 'up') activate(node, effects)
  },
  keys: ['Space'],
  key(node, { repeat }, effects) {
    if (!repeat) activate(node, effects)
  },
  activate,
}
