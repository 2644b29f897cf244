import { inset } from '../geometry'
import { gapsBetween, startsOf } from '../layout/flow'
import { sum } from '../layout/share'
import { box, type Shape } from '../picture/shapes'
import { ellipsize, LINE_BREAK } from '../text/fit-text'
import { fontOf } from '../text/font'
import { mix, readableOn } from '../theme/color'
import { DISABLED_ALPHA, glowOf } from '../theme/states'
import { resolveColor, type Theme } from '../theme/theme'
import type { Look } from '../widgets/kind'
import { isEnabled, type Node } from '../widgets/node'
import type { ButtonProps } from './button'

/** One of the things that sit side by side in a button. */
interface Part {
  readonly width: number
  paint(x: number, middle: number, ink: number, alpha: number): Shape[]
}

const SWATCH_SIZE = 12
const SWATCH_RADIUS = 3

const swatchPart = (color: number): Part => ({
  width: SWATCH_SIZE,
  paint(x, middle, ink, alpha) {
    const chip = { x, y: middle - SWATCH_SIZE / 2, width: SWATCH_SIZE, height: SWATCH_SIZE }
    // The faint edge shows a chip that has the button's own colour.
    return [box(chip, SWATCH_RADIUS, color, { alpha }), box(chip, SWATCH_RADIUS, ink, { alpha: alpha / 4, outline: 1 })]
  },
})

function partsOf(props: ButtonProps, room: number, { theme, measureText }: Look) {
  const { icon, swatch } = props
  const { iconSize: size, spacing } = theme
  const parts: Part[] = []
  if (swatch !== undefined) parts.push(swatchPart(resolveColor(swatch, theme)))
  if (icon)
    parts.push({
      width: size,
      paint: (x, y, color, alpha) => [{ type: 'icon', icon, size, x, y: y - size / 2, color, alpha }],
    })

  const font = fontOf(theme, props)
  const left = room - sum(parts.map(({ width }) => width + spacing))
  const text = ellipsize(props.text.replace(LINE_BREAK, ' '), (line) => measureText(line, font) <= left)
  if (text)
    parts.push({
      width: measureText(text, font),
      paint: (x, y, color, alpha) => [{ type: 'text', text, font, x, y, color, alpha }],
    })
  return parts
}

/** With no text, a button is square. */
export function buttonWidth(props: ButtonProps, look: Look) {
  const { spacing, controlHeight } = look.theme
  const widths = partsOf(props, Number.POSITIVE_INFINITY, look).map(({ width }) => width)
  const margin = props.text ? 2 * spacing : spacing
  return Math.max(controlHeight, Math.ceil(sum(widths) + gapsBetween(widths.length, spacing)) + 2 * margin)
}

function colorsOf({ fill, variant, selected }: ButtonProps, theme: Theme) {
  const { control, border, text, accent } = theme.colors
  const solid = fill ?? (variant === 'primary' ? accent : undefined)
  if (solid === undefined)
    return selected
      ? { face: mix(control, accent, 0.16), edge: accent, ink: text }
      : { face: control, edge: border, ink: text }
  const face = resolveColor(solid, theme)
  return { face, edge: mix(face, text, 0.18), ink: readableOn(face), isSolid: true }
}

export function paintButton(node: Node<ButtonProps>, look: Look): Shape[] {
  const { props, bounds } = node
  const { radius, spacing, colors } = look.theme
  const { face, edge, ink, isSolid } = colorsOf(props, look.theme)
  const enabled = isEnabled(node)
  const alpha = enabled ? 1 : DISABLED_ALPHA
  const glow = glowOf(node)
  // A fill may have no contrast to spare, so it moves away from its text.
  const lit = isSolid ? mix(face, 0xffffff - ink, 2 * glow) : mix(face, ink, glow)
  const shapes: Shape[] = []

  if (isSolid && props.selected) {
    // A ring with a gap inside it stands out against any fill.
    shapes.push(box(inset(bounds), radius, colors.text, { alpha, outline: 2 }))
    shapes.push(box(inset(bounds, 4), Math.max(0, radius - 3), lit, { alpha }))
  } else if (isSolid || props.selected || props.variant !== 'quiet') {
    shapes.push(box(inset(bounds), radius, lit, { alpha }))
    shapes.push(box(inset(bounds), radius, mix(edge, colors.text, 2 * glow), { alpha, outline: 1 }))
  } else if (glow > 0) shapes.push(box(inset(bounds), radius, ink, { alpha: glow + 0.03 }))

  // The margins give way before the text is cut.
  const parts = partsOf(props, bounds.width - spacing, look)
  const widths = parts.map(({ width }) => width)
  const margin = Math.min(2 * spacing, (bounds.width - sum(widths) - gapsBetween(widths.length, spacing)) / 2)
  const starts = startsOf(widths, spacing, props.textAlign, bounds.width - 2 * margin)
  return [...shapes, ...parts.flatMap((part, at) => part.paint(margin + starts[at], bounds.height / 2, ink, alpha))]
}
