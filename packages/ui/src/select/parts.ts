import { inset } from '../geometry'
import { type ListProps, list } from '../kinds/list'
import { box, type Icon } from '../picture/shapes'
import type { Kind } from '../widgets/kind'
import { type WidgetProps, widgetDefaults, widgetRules } from '../widgets/props'
import { callback, flag, text } from '../widgets/rules'
import { backdrop } from '../windows/layers'
import { paintShadow } from '../windows/paint-shadow'
import { paintRow, rowWidth } from './row-look'

export interface OptionProps extends WidgetProps {
  text: string
  twinId: string
  chosen: boolean
  active: boolean
  action?: () => void
}

const TICK: Icon = { path: 'M6 12.5l4 4 8-9' }

/** One row of an open select. */
export const option: Kind<OptionProps> = {
  name: 'option',
  defaults: { ...widgetDefaults, text: '', twinId: '', chosen: false, active: false },
  rules: { ...widgetRules, text, twinId: text, chosen: flag, active: flag, action: callback },

  widths: ({ props }, { look }) => ({ least: 0, natural: rowWidth(props.text, look) }),
  height: (_node, _width, { look }) => look.theme.controlHeight,

  paint({ props: { text, chosen, active }, bounds }, look) {
    const { colors, radius } = look.theme
    return [
      ...(active ? [box(inset(bounds), radius, colors.accent, { alpha: 0.18 })] : []),
      ...paintRow(
        { text, color: colors.text, icon: chosen ? TICK : undefined, iconColor: colors.accent },
        bounds,
        look,
      ),
    ]
  },

  describe: ({ props }) => ({
    text: props.text,
    attributes: { role: 'option', id: props.twinId, 'aria-selected': props.chosen },
  }),

  pointer(_node, { phase, primary, inside }, { notify }) {
    if (primary && inside && phase === 'up') notify('action')
  },
  activate: (_node, { notify }) => notify('action'),
}

/** Holds the options. The focus stays on the select. */
export const listbox: Kind<ListProps & { twinId: string }> = {
  ...list,
  name: 'listbox',
  defaults: { ...list.defaults, twinId: '', padding: 4, background: 'surface', border: 'border' },
  rules: { ...list.rules, twinId: text },
  isStop: () => false,
  paint: (node, look) => [...paintShadow(node, look), ...list.paint(node, look)],
  describe: ({ props }) => ({
    clips: true,
    attributes: { role: 'listbox', id: props.twinId, 'aria-label': props.name },
  }),
}

/** Lies under the options. A press on it closes them, and does nothing else. */
export const shield: Kind<(typeof backdrop)['defaults'] & { action?: () => void }> = {
  ...backdrop,
  rules: { ...backdrop.rules, action: callback },
  pointer(_node, { phase }, { notify }) {
    if (phase === 'down') notify('action')
  },
}
