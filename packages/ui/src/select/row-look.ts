import type { Size } from '../geometry'
import type { Icon, Shape } from '../picture/shapes'
import { ellipsize, LINE_BREAK } from '../text/fit-text'
import { fontOf } from '../text/font'
import type { Look } from '../widgets/kind'

interface Row {
  readonly text: string
  readonly color: number
  readonly icon: Icon | undefined
  readonly iconColor: number
  readonly alpha?: number
}

const marginsOf = ({ theme: { spacing, iconSize } }: Look) => ({ left: 1.5 * spacing, right: iconSize + 2 * spacing })

/** Of a select or an option: its text, and room for an icon at the right. */
export function rowWidth(text: string, look: Look) {
  const { left, right } = marginsOf(look)
  return Math.ceil(left + look.measureText(text.replace(LINE_BREAK, ' '), fontOf(look.theme)) + right)
}

export function paintRow({ text: whole, color, icon, iconColor, alpha }: Row, { width, height }: Size, look: Look) {
  const { left, right } = marginsOf(look)
  const { iconSize: size, spacing } = look.theme
  const font = fontOf(look.theme)
  const text = ellipsize(whole.replace(LINE_BREAK, ' '), (line) => look.measureText(line, font) <= width - left - right)
  const shapes: Shape[] = text ? [{ type: 'text', text, font, x: left, y: height / 2, color, alpha }] : []
  const corner = { x: width - spacing - size, y: (height - size) / 2 }
  if (icon) shapes.push({ type: 'icon', icon, size, ...corner, color: iconColor, alpha })
  return shapes
}
