import type { Point } from '../geometry'
import type { Look } from '../widgets/kind'
import type { Node } from '../widgets/node'
import type { WidgetProps } from '../widgets/props'

/** A part of a text, in UTF-16 units. */
export interface Span {
  readonly start: number
  readonly end: number
}

/** What is selected lies between the two, and the caret is the end that moves. */
export interface Selection {
  readonly anchor: number
  readonly caret: number
}

/** The state of the text that has the focus. It is replaced, and never changed. */
export interface Editing extends Selection {
  /** The widget's `text` when this was made. If they differ, code has changed it. */
  readonly committed: string
  /** What is shown, which takes in an input method's unfinished text. */
  readonly text: string
  readonly composing?: Span
  /** How far the text has moved to the left, in CSS pixels. */
  readonly scroll: number
}

export type TextNode = Node<
  WidgetProps & { text: string; fontSize?: number; readOnly?: boolean; change?: unknown; submit?: unknown }
>

/** What a kind whose text can be selected tells the editor. */
export interface TextSurface<Props extends WidgetProps> {
  /** Whether it is a line to type in. */
  readonly isField: boolean
  isSelectable(node: Node<Props>): boolean
  /** The gap between characters that is nearest to a point relative to the widget. */
  indexAt(node: Node<Props>, point: Point, look: Look): number
  /** The scroll nearest to the present one that shows the caret. */
  scrollFor?(node: Node<Props>, editing: Editing, look: Look): number
}

export const isSelectable = (node: Node | undefined): node is TextNode => node?.kind.text?.isSelectable(node) === true

export const isField = (node: Node | undefined): node is TextNode => node?.kind.text?.isField === true

export const spanOf = ({ anchor, caret }: Selection): Span => ({
  start: Math.min(anchor, caret),
  end: Math.max(anchor, caret),
})

export const caretAt = (index: number): Selection => ({ anchor: index, caret: index })

export const sameSelection = (a: Selection, b: Selection) => a.anchor === b.anchor && a.caret === b.caret

/** A space for each control character, so that every index stays where it was. */
export const oneLine = (text: string) => text.replace(/\p{Cc}/gu, ' ')

export const shownTextOf = (node: TextNode) => (node.kind.text?.isField ? oneLine(node.props.text) : node.props.text)
