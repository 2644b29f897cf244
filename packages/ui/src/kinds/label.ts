import { largest } from '../layout/share'
import { LINE_BREAK } from '../text/fit-text'
import { fontOf, lineHeightOf } from '../text/font'
import { holdWhileDragged } from '../text/selecting'
import { type TextProps, textRules } from '../text/text-props'
import type { Color } from '../theme/theme'
import type { Widget } from '../widgets/handles'
import type { Kind } from '../widgets/kind'
import { type WidgetProps, widgetDefaults, widgetRules } from '../widgets/props'
import { color, flag } from '../widgets/rules'
import { indexInLabel, linesOf, paintLabel } from './label-look'

/** A label's properties. A line feed in its text starts a new line. */
export interface LabelProps extends WidgetProps, TextProps {
  color: Color
  /** Breaks a line that is too long, instead of cutting it short with an ellipsis. */
  wrap: boolean
  /** Its text can be selected and copied. It then takes the pointer, and Tab stops at it. */
  selectable: boolean
}

/** A handle on a label. */
export type Label = Widget<LabelProps>

export const label: Kind<LabelProps> = {
  name: 'label',
  defaults: {
    ...widgetDefaults,
    passThrough: true,
    text: '',
    textAlign: 'start',
    bold: false,
    color: 'text',
    wrap: false,
    selectable: false,
  },
  rules: { ...widgetRules, ...textRules, color, wrap: flag, selectable: flag },

  widths({ props }, { look }) {
    const font = fontOf(look.theme, props)
    const widths = props.text.split(LINE_BREAK).map((line) => look.measureText(line, font))
    return { least: 0, natural: Math.ceil(largest(widths)) }
  },

  height: ({ props }, width, { look }) => linesOf(props, width, look).length * lineHeightOf(fontOf(look.theme, props)),

  paint: paintLabel,

  describe: ({ props }) => ({
    text: props.text,
    attributes: props.name ? { role: 'group', 'aria-label': props.name } : {},
  }),

  pointer: holdWhileDragged,
  text: { isField: false, isSelectable: ({ props }) => props.selectable, indexAt: indexInLabel },
}
