import { holdWhileDragged } from '../text/selecting'
import type { Widget } from '../widgets/handles'
import type { Kind } from '../widgets/kind'
import { isEnabled } from '../widgets/node'
import { type WidgetProps, widgetDefaults, widgetRules } from '../widgets/props'
import { callback, flag, length, text } from '../widgets/rules'
import { indexInTextbox, paintTextbox, scrollForCaret } from './textbox-look'

/** A textbox's properties. A screen reader calls it by its `name`, or else its `placeholder`, or else its `tooltip`. */
export interface TextboxProps extends WidgetProps {
  /** One line of plain text. An input method's unfinished text is no part of it. */
  text: string
  /** Shown while there is no text. */
  placeholder: string
  /** The theme's unless told. */
  fontSize?: number
  /** The text can be selected and copied, but only code can change it. */
  readOnly: boolean
  /** Called after each change that the user makes to the text. */
  change?: (textbox: Textbox) => void
  /** Called when the user presses Enter. */
  submit?: (textbox: Textbox) => void
}

/** A handle on a textbox. */
export type Textbox = Widget<TextboxProps>

/** In ems. It does not follow the text, so that typing moves nothing. */
const NATURAL_WIDTH = 14

export const textbox: Kind<TextboxProps> = {
  name: 'textbox',
  defaults: { ...widgetDefaults, text: '', placeholder: '', readOnly: false },
  rules: {
    ...widgetRules,
    text,
    placeholder: text,
    fontSize: length,
    readOnly: flag,
    change: callback,
    submit: callback,
  },
  focusable: true,

  widths: (_node, { look: { theme } }) => ({ least: theme.controlHeight, natural: NATURAL_WIDTH * theme.fontSize }),
  height: (_node, _width, { look }) => look.theme.controlHeight,
  paint: paintTextbox,

  describe(node) {
    const { name, placeholder, tooltip, readOnly } = node.props
    return {
      attributes: {
        'aria-label': name || placeholder || tooltip || 'Text',
        placeholder: placeholder || undefined,
        readonly: readOnly ? '' : undefined,
        disabled: isEnabled(node) ? undefined : '',
        autocomplete: 'off',
        // Enter must not submit a form that is around the ui.
        form: '',
      },
    }
  },

  pointer: holdWhileDragged,
  text: { isField: true, isSelectable: () => true, indexAt: indexInTextbox, scrollFor: scrollForCaret },
}
