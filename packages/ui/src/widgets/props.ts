import { either, flag, length, number, oneOf, type Rules, text } from './rules'

/** Where something sits in the room that it is given. */
export type Alignment = 'start' | 'center' | 'end' | 'stretch'

/** What every widget has. Sizes are in CSS pixels, and one that is left out comes from the content or the parent. */
export interface WidgetProps {
  /** With any of `x`, `y`, `right` and `bottom`, the widget leaves the flow and is placed from its parent's edges. */
  x?: number | 'center'
  y?: number | 'center'
  right?: number
  bottom?: number
  width?: number
  height?: number
  minWidth?: number
  maxWidth?: number
  minHeight?: number
  maxHeight?: number
  /** Its share of the room that the others in its row or column leave. */
  grow: number
  /** Overrides the parent's `align`. */
  alignSelf?: Alignment
  /** A hidden widget takes no room and no input, and hides its children. */
  visible: boolean
  /** A disabled widget is dimmed and does nothing, but still shields the scene. */
  enabled: boolean
  /** Whether the pointer goes through to what is behind. Its children decide for themselves. */
  passThrough: boolean
  /** Shown when the pointer rests on the widget, or the keyboard reaches it. A widget with one takes the pointer. */
  tooltip?: string
  /** What a screen reader calls it, where its text does not say enough. */
  name?: string
}

export const widgetDefaults: WidgetProps = { grow: 0, visible: true, enabled: true, passThrough: false }

export const alignment = oneOf('start', 'center', 'end', 'stretch')
const position = either(number, oneOf('center'))

export const widgetRules: Rules<WidgetProps> = {
  x: position,
  y: position,
  right: number,
  bottom: number,
  width: length,
  height: length,
  minWidth: length,
  maxWidth: length,
  minHeight: length,
  maxHeight: length,
  grow: length,
  alignSelf: alignment,
  visible: flag,
  enabled: flag,
  passThrough: flag,
  tooltip: text,
  name: text,
}
