import type { Icon } from '../picture/shapes'
import { type TextProps, textRules } from '../text/text-props'
import type { Color } from '../theme/theme'
import type { Widget } from '../widgets/handles'
import type { Effects, Kind } from '../widgets/kind'
import { isEnabled, type Node } from '../widgets/node'
import { type WidgetProps, widgetDefaults, widgetRules } from '../widgets/props'
import { callback, color, flag, icon, oneOf } from '../widgets/rules'
import { buttonWidth, paintButton } from './button-look'

/** A button's properties. A screen reader calls it by its `name`, or else its `text`, or else its `tooltip`. */
export interface ButtonProps extends WidgetProps, TextProps {
  icon?: Icon
  /** A chip of colour before the text. */
  swatch?: Color
  /** The colour of the whole button. The text turns black or white to suit. */
  fill?: Color
  /** A `quiet` button has no box until it is pointed at, and a `primary` one is filled with the accent. */
  variant: 'normal' | 'quiet' | 'primary'
  /** Whether it is on. Leave it out for a button that has no such state. */
  selected?: boolean
  /** Flips `selected` before each action. */
  toggle: boolean
  /** Called when the user operates it, and never for a change from code. */
  action?: (button: Button) => void
}

/** A handle on a button. */
export type Button = Widget<ButtonProps>

function activate({ props }: Node<ButtonProps>, { set, notify }: Effects<ButtonProps>) {
  if (props.toggle) set({ selected: !props.selected })
  notify('action')
}

export const button: Kind<ButtonProps> = {
  name: 'button',
  defaults: { ...widgetDefaults, text: '', textAlign: 'center', bold: false, variant: 'normal', toggle: false },
  rules: {
    ...widgetRules,
    ...textRules,
    icon,
    swatch: color,
    fill: color,
    variant: oneOf('normal', 'quiet', 'primary'),
    selected: flag,
    toggle: flag,
    action: callback,
  },
  focusable: true,

  widths({ props }, { look }) {
    const width = buttonWidth(props, look)
    return { least: width, natural: width }
  },
  height: (_node, _width, { look }) => look.theme.controlHeight,
  paint: paintButton,

  describe(node) {
    const { name, text, tooltip, selected, toggle } = node.props
    return {
      text,
      attributes: {
        role: 'button',
        'aria-label': name ?? (text ? undefined : tooltip),
        'aria-pressed': selected ?? (toggle ? false : undefined),
        'aria-disabled': isEnabled(node) ? undefined : true,
      },
    }
  },

  pointer(node, { phase, primary, inside }, effects) {
    // A press that leaves the button is over, even if it comes back.
    const held = primary && inside && (phase === 'down' || node.state.pressed)
    effects.setPressed(held && (phase === 'down' || phase === 'move'))
    if (held && phase === 'up') activate(node, effects)
  },
  keys: ['Enter', 'NumpadEnter', 'Space'],
  key(node, { repeat }, effects) {
    if (!repeat) activate(node, effects)
  },
  activate,
}
