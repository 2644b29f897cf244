import { clamp, inset, type Point } from '../geometry'
import { box, type Shape } from '../picture/shapes'
import { characterAt, gapNear } from '../text/boundaries'
import { type Editing, oneLine, type Span, spanOf } from '../text/editing'
import { ellipsize } from '../text/fit-text'
import { fontOf, lineHeightOf } from '../text/font'
import { fieldMarginOf, highlight } from '../text/selecting'
import { mix } from '../theme/color'
import { DISABLED_ALPHA } from '../theme/states'
import type { Theme } from '../theme/theme'
import type { Look } from '../widgets/kind'
import { isEnabled, type Node } from '../widgets/node'
import type { TextboxProps } from './textbox'

type TextboxNode = Node<TextboxProps>

const CARET_WIDTH = 1

function metricsOf({ props, bounds }: TextboxNode, { theme, measureText }: Look) {
  const font = fontOf(theme, props)
  const margin = fieldMarginOf(theme)
  return { font, margin, room: clamp(bounds.width - 2 * margin), widthOf: (text: string) => measureText(text, font) }
}

export function scrollForCaret(node: TextboxNode, { text, caret, scroll }: Editing, look: Look) {
  const { room, widthOf } = metricsOf(node, look)
  const x = widthOf(text.slice(0, caret))
  return clamp(clamp(scroll, Math.ceil(x - room), Math.floor(x)), 0, Math.ceil(widthOf(text) - room))
}

export function indexInTextbox(node: TextboxNode, { x }: Point, look: Look) {
  const { margin, widthOf } = metricsOf(node, look)
  const { text = '', scroll = 0 } = node.state.editing ?? {}
  return gapNear(text, x - margin + scroll, widthOf)
}

/** A well to type in. One that is read-only is flat. */
function paintFrame({ props, state, bounds }: TextboxNode, { colors, radius }: Theme, enabled: boolean) {
  const alpha = enabled ? 1 : DISABLED_ALPHA
  const face = props.readOnly ? colors.control : mix(colors.background, colors.surface, 0.55)
  const strength = (props.readOnly ? 0 : 0.16) + (enabled && (state.hovered || state.editing) ? 0.2 : 0)
  const edge = mix(colors.border, colors.text, strength)
  return [box(inset(bounds), radius, face, { alpha }), box(inset(bounds), radius, edge, { alpha, outline: 1 })]
}

/** The selection, the line under unfinished text, and the caret. */
function paintMarks(node: TextboxNode, editing: Editing, look: Look) {
  const { font, margin, room, widthOf } = metricsOf(node, look)
  const { colors } = look.theme
  const height = lineHeightOf(font)
  const y = (node.bounds.height - height) / 2
  const xOf = (index: number) => margin + clamp(widthOf(editing.text.slice(0, index)) - editing.scroll, 0, room)
  const across = ({ start, end }: Span) => ({ x: xOf(start), width: xOf(end) - xOf(start) })

  const marks: Shape[] = []
  if (editing.composing) marks.push(box({ ...across(editing.composing), y: y + height - 1, height: 1 }, 0, colors.text))
  if (editing.anchor !== editing.caret) marks.push(highlight({ ...across(spanOf(editing)), y, height }, look.theme))
  else if (!node.props.readOnly)
    marks.push(box({ x: xOf(editing.caret), y, width: CARET_WIDTH, height }, 0, colors.text))
  return marks
}

export function paintTextbox(node: TextboxNode, look: Look): Shape[] {
  const { props, state, bounds } = node
  const { font, margin, room, widthOf } = metricsOf(node, look)
  const { colors } = look.theme
  const enabled = isEnabled(node)
  const shapes = [
    ...paintFrame(node, look.theme, enabled),
    ...(state.editing ? paintMarks(node, state.editing, look) : []),
  ]
  const { text = oneLine(props.text), scroll = 0 } = state.editing ?? {}
  const line = { type: 'text', font, x: margin, y: bounds.height / 2, alpha: enabled ? 1 : DISABLED_ALPHA } as const

  if (text === '') {
    const hint = ellipsize(oneLine(props.placeholder), (part) => widthOf(part) <= room)
    return hint ? [...shapes, { ...line, text: hint, color: colors.muted }] : shapes
  }
  // Only what is in view, because a texture cannot be as wide as any text.
  const { start } = characterAt(text, scroll, widthOf)
  const { end } = characterAt(text, scroll + room, widthOf)
  const x = margin + widthOf(text.slice(0, start)) - scroll
  const clip = { x: margin - 1, y: 0, width: room + 2, height: bounds.height }
  return [...shapes, { ...line, text: text.slice(start, end), x, color: colors.text, clip }]
}
