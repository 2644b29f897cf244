import { clamp, type Point } from '../geometry'
import { offsetFor } from '../layout/placement'
import type { Shape } from '../picture/shapes'
import { gapNear } from '../text/boundaries'
import { spanOf } from '../text/editing'
import { fontOf, lineHeightOf } from '../text/font'
import { breakLines } from '../text/lines'
import { highlight } from '../text/selecting'
import { resolveColor } from '../theme/theme'
import type { Look } from '../widgets/kind'
import { isEnabled, type Node } from '../widgets/node'
import type { LabelProps } from './label'

export function linesOf(props: LabelProps, width: number, { theme, measureText }: Look) {
  const font = fontOf(theme, props)
  return breakLines(props.text, props.wrap, (text) => measureText(text, font) <= Math.floor(width))
}

/** The lines that there is room for, each with its top left corner. */
function layOut({ props, bounds }: Node<LabelProps>, look: Look) {
  const font = fontOf(look.theme, props)
  const height = lineHeightOf(font)
  const widthOf = (text: string) => look.measureText(text, font)
  const shown = linesOf(props, bounds.width, look).slice(0, Math.max(1, Math.floor(bounds.height / height)))
  const top = (bounds.height - shown.length * height) / 2
  const lines = shown.map((line, at) => ({
    ...line,
    x: offsetFor(props.textAlign, bounds.width - widthOf(line.text)),
    y: top + at * height,
  }))
  return { font, height, widthOf, top, lines }
}

export function indexInLabel(node: Node<LabelProps>, { x, y }: Point, look: Look) {
  const { height, widthOf, top, lines } = layOut(node, look)
  // A drag along a line may stray a little above or below it.
  if (y < -height) return 0
  if (y > node.bounds.height + height) return node.props.text.length
  const line = lines[clamp(Math.floor((y - top) / height), 0, lines.length - 1)]
  const gap = gapNear(line.text, x - line.x, widthOf)
  // An ellipsis stands for the rest of its line.
  return gap === line.text.length ? line.end : line.start + gap
}

export function paintLabel(node: Node<LabelProps>, look: Look): Shape[] {
  const { font, height, widthOf, lines } = layOut(node, look)
  const color = resolveColor(isEnabled(node) ? node.props.color : 'muted', look.theme)
  const texts = lines.map(({ text, x, y }): Shape => ({ type: 'text', text, font, x, y: y + height / 2, color }))
  if (!node.state.editing) return texts

  const selected = spanOf(node.state.editing)
  const highlights = lines.flatMap(({ text, start, x, y }) => {
    const [left, right] = [selected.start, selected.end].map((index) => widthOf(text.slice(0, clamp(index - start))))
    return right > left ? highlight({ x: x + left, y, width: right - left, height }, look.theme) : []
  })
  return [...highlights, ...texts]
}
