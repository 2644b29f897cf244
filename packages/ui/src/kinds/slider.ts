import { clamp } from '../geometry'
import type { Widget } from '../widgets/handles'
import type { Effects, Kind } from '../widgets/kind'
import { isEnabled, type Node } from '../widgets/node'
import { type WidgetProps, widgetDefaults, widgetRules } from '../widgets/props'
import { callback, number, oneOf } from '../widgets/rules'
import { knobSizeIn, paintSlider } from './slider-look'

/** A slider's properties. A screen reader calls it by its `name`, or else its `tooltip`. */
export interface SliderProps extends WidgetProps {
  /** A whole number, kept from 0 to `steps`. */
  value: number
  /** The highest value. 10 unless told. */
  steps: number
  /** The pointer picks the `nearest` step, or rounds `down` as it does in Powder Toy. */
  rounding: 'nearest' | 'down'
  /** Called each time the user changes the value, and never for a change from code. */
  change?: (slider: Slider) => void
}

/** A handle on a slider. */
export type Slider = Widget<SliderProps>

/** In ems. */
const NATURAL_WIDTH = 12
/** The room at each end of Powder Toy's slider. */
const CLASSIC_MARGIN = 3

function valueAt({ props: { steps, rounding }, bounds }: Node<SliderProps>, x: number) {
  const margin = rounding === 'down' ? CLASSIC_MARGIN : knobSizeIn(bounds) / 2
  const exact = ((x - margin) * steps) / Math.max(1, bounds.width - 2 * margin)
  return rounding === 'down' ? Math.floor(exact) : Math.round(exact)
}

function slideTo({ props }: Node<SliderProps>, value: number, { set, notify }: Effects<SliderProps>) {
  const before = props.value
  set({ value })
  if (props.value !== before) notify('change')
}

const pageOf = (steps: number) => Math.ceil(steps / 10)

const distances: Record<string, (steps: number) => number> = {
  ArrowLeft: () => -1,
  ArrowDown: () => -1,
  ArrowRight: () => 1,
  ArrowUp: () => 1,
  PageDown: (steps) => -pageOf(steps),
  PageUp: pageOf,
  Home: (steps) => -steps,
  End: (steps) => steps,
}

export const slider: Kind<SliderProps> = {
  name: 'slider',
  defaults: { ...widgetDefaults, value: 0, steps: 10, rounding: 'nearest' },
  rules: { ...widgetRules, value: number, steps: number, rounding: oneOf('nearest', 'down'), change: callback },
  focusable: true,

  settle(props) {
    props.steps = clamp(Math.round(props.steps), 0, Number.MAX_SAFE_INTEGER)
    props.value = clamp(Math.round(props.value), 0, props.steps)
  },

  widths: (_node, { look: { theme } }) => ({ least: theme.controlHeight, natural: NATURAL_WIDTH * theme.fontSize }),
  height: (_node, _width, { look: { theme } }) => Math.max(theme.iconSize, theme.controlHeight - 8),
  paint: paintSlider,

  describe(node) {
    const { name, tooltip, value, steps } = node.props
    return {
      attributes: {
        role: 'slider',
        'aria-label': name || tooltip || 'Slider',
        'aria-valuemin': 0,
        'aria-valuemax': steps,
        'aria-valuenow': value,
        'aria-disabled': isEnabled(node) ? undefined : true,
      },
    }
  },

  pointer(node, { phase, x, mayScroll }, effects) {
    effects.setPressed(phase === 'down' || phase === 'move')
    // A finger that may be scrolling the list around it changes nothing until it lifts or goes sideways.
    const counts = phase === 'up' ? mayScroll : phase !== 'cancel' && !mayScroll
    if (counts) slideTo(node, valueAt(node, x), effects)
  },
  keys: Object.keys(distances),
  key: (node, { code }, effects) => slideTo(node, node.props.value + distances[code](node.props.steps), effects),
}
