import { clamp, inset } from '../geometry'
import { box, type Icon } from '../picture/shapes'
import { MOVING_KEYS, menuIdOf, moveByKey, searchAt } from '../select/menu'
import { paintRow, rowWidth } from '../select/row-look'
import { mix } from '../theme/color'
import { DISABLED_ALPHA, glowOf } from '../theme/states'
import type { Widget } from '../widgets/handles'
import type { Effects, Kind, Look } from '../widgets/kind'
import { isEnabled, type Node } from '../widgets/node'
import { type WidgetProps, widgetDefaults, widgetRules } from '../widgets/props'
import { callback, rule, text } from '../widgets/rules'

/** A select's properties. A screen reader calls it by its `name`, or else its `placeholder`, or else its `tooltip`. */
export interface SelectProps extends WidgetProps {
  /** Plain texts. The select keeps a copy: assign another array to change them. */
  options: readonly string[]
  /** The index of the chosen option. With one that no option has, such as -1, none is chosen. */
  value: number
  /** Shown while no option is chosen. */
  placeholder: string
  /** Called when the user chooses another option, and never for a change from code. */
  change?: (select: Select) => void
}

/** A handle on a select. */
export type Select = Widget<SelectProps>

const CHEVRON: Icon = { path: 'M7 10l5 5 5-5' }
const CHOOSING_KEYS = ['Enter', 'NumpadEnter', 'Space']

const texts = rule('an array of strings', (value) => Array.isArray(value) && [...value].every(text.test))

const chosenIn = ({ options, value }: SelectProps): string | undefined => options[value]

function toggle({ props: { options, value }, state }: Node<SelectProps>, { setMenu }: Effects<SelectProps>) {
  setMenu(state.menu || options.length === 0 ? undefined : { active: clamp(value, 0, options.length - 1) })
}

export function choose({ props }: Node<SelectProps>, value: number, { set, setMenu, notify }: Effects<SelectProps>) {
  setMenu(undefined)
  if (value === props.value) return
  set({ value })
  notify('change')
}

function paint(node: Node<SelectProps>, look: Look) {
  const { props, bounds, state } = node
  const { colors, radius } = look.theme
  const alpha = isEnabled(node) ? 1 : DISABLED_ALPHA
  const glow = glowOf(node)
  const chosen = chosenIn(props)
  const color = chosen === undefined ? colors.muted : colors.text
  const edge = state.menu ? colors.accent : mix(colors.border, colors.text, 2 * glow)
  return [
    box(inset(bounds), radius, mix(colors.control, colors.text, glow), { alpha }),
    box(inset(bounds), radius, edge, { alpha, outline: 1 }),
    ...paintRow(
      { text: chosen ?? props.placeholder, color, icon: CHEVRON, iconColor: colors.muted, alpha },
      bounds,
      look,
    ),
  ]
}

export const select: Kind<SelectProps> = {
  name: 'select',
  defaults: { ...widgetDefaults, options: Object.freeze([]), value: 0, placeholder: '' },
  rules: {
    ...widgetRules,
    options: texts,
    value: rule('a whole number', Number.isInteger),
    placeholder: text,
    change: callback,
  },
  focusable: true,

  settle(props) {
    if (!Object.isFrozen(props.options)) props.options = Object.freeze([...props.options])
  },

  // As wide as its widest option, so that choosing moves nothing.
  widths: ({ props }, { look }) => ({
    least: 2 * look.theme.controlHeight,
    natural: props.options.reduce(
      (most, text) => Math.max(most, rowWidth(text, look)),
      rowWidth(props.placeholder, look),
    ),
  }),
  height: (_node, _width, { look }) => look.theme.controlHeight,
  paint,

  describe(node) {
    const { props } = node
    const { menu } = node.state
    return {
      text: chosenIn(props) ?? props.placeholder,
      attributes: {
        role: 'combobox',
        'aria-label': props.name || props.placeholder || props.tooltip || 'Choice',
        'aria-expanded': menu !== undefined,
        'aria-controls': menu && menuIdOf(node, 'all'),
        'aria-activedescendant': menu && menuIdOf(node, menu.active),
        'aria-disabled': isEnabled(node) ? undefined : true,
      },
    }
  },

  pointer(node, { phase, primary, inside }, effects) {
    effects.setPressed(primary && inside && (phase === 'down' || phase === 'move'))
    if (primary && inside && phase === 'up') toggle(node, effects)
  },
  keys: [...CHOOSING_KEYS, ...MOVING_KEYS],
  key(node, event, effects) {
    const { menu } = node.state
    const isTyped = event.code === 'Space' && menu && searchAt(menu, event.time) !== ''
    const chooses = CHOOSING_KEYS.includes(event.code) && !isTyped
    if (event.repeat && (chooses || !menu)) return
    if (!menu || event.code === 'Escape') toggle(node, effects)
    else if (chooses) choose(node, menu.active, effects)
    else effects.setMenu(moveByKey(menu, node.props.options, event))
  },
  activate: toggle,
}
