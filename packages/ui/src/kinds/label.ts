import { offsetFor } from '../layout/placement'
import { largest } from '../layout/share'
import { ellipsize, LINE_BREAK, wrapLine } from '../text/fit-text'
import { fontOf, lineHeightOf } from '../text/font'
import { type TextProps, textRules } from '../text/text-props'
import { type Color, resolveColor } from '../theme/theme'
import type { Widget } from '../widgets/handles'
import type { Kind, Look } from '../widgets/kind'
import { isEnabled } from '../widgets/node'
import { type WidgetProps, widgetDefaults, widgetRules } from '../widgets/props'
import { color, flag } from '../widgets/rules'

/** A label's properties. A line feed in its text starts a new line. */
export interface LabelProps extends WidgetProps, TextProps {
  color: Color
  /** Breaks a line that is too long, instead of cutting it short with an ellipsis. */
  wrap: boolean
}

/** A handle on a label. */
export type Label = Widget<LabelProps>

function linesOf(props: LabelProps, width: number, { theme, measureText }: Look) {
  const font = fontOf(theme, props)
  const fits = (text: string) => measureText(text, font) <= Math.floor(width)
  return props.text.split(LINE_BREAK).flatMap((line) => (props.wrap ? wrapLine(line, fits) : ellipsize(line, fits)))
}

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
  },
  rules: { ...widgetRules, ...textRules, color, wrap: flag },

  widths({ props }, { look }) {
    const font = fontOf(look.theme, props)
    const widths = props.text.split(LINE_BREAK).map((line) => look.measureText(line, font))
    return { least: 0, natural: Math.ceil(largest(widths)) }
  },

  height: ({ props }, width, { look }) => linesOf(props, width, look).length * lineHeightOf(fontOf(look.theme, props)),

  paint(node, look) {
    const { props, bounds } = node
    const font = fontOf(look.theme, props)
    const lineHeight = lineHeightOf(font)
    const lines = linesOf(props, bounds.width, look).slice(0, Math.max(1, Math.floor(bounds.height / lineHeight)))
    const top = (bounds.height - lines.length * lineHeight) / 2
    return lines.map((text, at) => ({
      type: 'text',
      text,
      font,
      x: offsetFor(props.textAlign, bounds.width - look.measureText(text, font)),
      y: top + (at + 0.5) * lineHeight,
      color: resolveColor(isEnabled(node) ? props.color : 'muted', look.theme),
    }))
  },

  describe: ({ props }) => ({
    text: props.text,
    attributes: props.name ? { role: 'group', 'aria-label': props.name } : {},
  }),
}
